#include "views/common/hooks.h"

#include <QMenu>
#include <QMimeData>
#include <QUrl>

namespace nacre {

QStringList Drop::files() const
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

void Hooks::fillAddMenu(OpenDocument& open, const Entry& entry, QMenu& menu) const
{
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    std::for_each(addMenu.rbegin(), addMenu.rend(), [&](const auto& fill) {
        fill(open, entry, menu);
        menu.addSeparator();
    });
}

FileReader Hooks::readerFor(const QString& path, const FileReader& usual) const
{
    for (const auto& offer : readers) {
        if (FileReader reader = offer(path))
            return reader;
    }
    if (usual)
        return usual;
    return [path](const Progress& progress) { return loadFile(path, progress); };
}

bool Hooks::perform(const Drop& drop) const
{
    const DropHandler* handler = handlerFor(drop);
    if (handler)
        handler->perform(drop);
    return handler != nullptr;
}

const DropHandler* Hooks::handlerFor(const Drop& drop) const
{
    const auto found = std::find_if(drops.rbegin(), drops.rend(),
                                    [&](const DropHandler& each) { return each.accepts(drop); });
    return found == drops.rend() ? nullptr : &*found;
}

} // namespace nacre
