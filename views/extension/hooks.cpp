#include "views/extension/hooks.h"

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

void Hooks::fillAddMenu(OpenDocument& open, const SelectedItem& selected, QMenu& menu) const
{
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    std::for_each(addMenu.rbegin(), addMenu.rend(), [&](const auto& fill) {
        fill(open, selected, menu);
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

const DropHandler* Hooks::handlerFor(const Drop& drop, DropPriority highest) const
{
    const DropHandler* best = nullptr;
    for (const DropHandler& each : drops) {
        if (each.priority <= highest && (!best || each.priority > best->priority)
            && each.accepts(drop))
            best = &each;
    }
    return best;
}

} // namespace nacre
