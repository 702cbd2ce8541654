#include "views/widgets/file_drop.h"

#include <QDropEvent>
#include <QMimeData>
#include <QWidget>

namespace nacre {
namespace {

class FileDropFilter : public QObject
{
public:
    FileDropFilter(QWidget& widget, std::function<void(const QString&)> take)
        : QObject(&widget), m_take(std::move(take))
    {}

protected:
    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove
            && event->type() != QEvent::Drop)
            return false;
        auto& drop = static_cast<QDropEvent&>(*event);
        const QList<QUrl> urls = drop.mimeData()->urls();
        if (urls.size() != 1 || !urls[0].isLocalFile() || isPackageName(urls[0].path()))
            return false;
        drop.setDropAction(Qt::CopyAction);
        drop.accept();
        if (event->type() == QEvent::Drop)
            m_take(urls[0].toLocalFile());
        return true;
    }

private:
    std::function<void(const QString&)> m_take;
};

} // namespace

bool isPackageName(const QString& path)
{
    return path.endsWith(".aasx", Qt::CaseInsensitive);
}

void acceptFileDrop(QWidget& widget, std::function<void(const QString&)> take)
{
    auto* filter = new FileDropFilter(widget, std::move(take));
    widget.setAcceptDrops(true);
    widget.installEventFilter(filter);
    for (QWidget* each : widget.findChildren<QWidget*>())
        each->installEventFilter(filter);
}

} // namespace nacre
