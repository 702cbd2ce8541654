#include "views/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace nacre {
namespace {

/// On X11, text fields take keys of Emacs before the menus do: Ctrl+U would erase a value instead
/// of showing the source. This keeps a command's Ctrl+letter from them.
class CommandKeys final : public QObject
{
public:
    explicit CommandKeys(MainWindow& window) : QObject(&window), m_window(window)
    {
        connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* focused) {
            if (qobject_cast<QLineEdit*>(focused) || qobject_cast<QPlainTextEdit*>(focused))
                focused->installEventFilter(this);
        });
    }

    bool eventFilter(QObject*, QEvent* event) override
    {
        return (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress)
               && belongsToCommand(*static_cast<QKeyEvent*>(event));
    }

private:
    bool belongsToCommand(const QKeyEvent& key) const
    {
        const bool isLetter = key.key() >= Qt::Key_A && key.key() <= Qt::Key_Z;
        const bool editsText =
            QList<int>{Qt::Key_C, Qt::Key_V, Qt::Key_X, Qt::Key_Y, Qt::Key_Z}.contains(key.key());
        return key.modifiers() == Qt::ControlModifier && isLetter && !editsText
               && std::ranges::any_of(m_window.commands().all(), [&](const QAction* action) {
                      return action->shortcuts().contains(key.keyCombination());
                  });
    }

    MainWindow& m_window;
};

} // namespace

void installCommandKeys(MainWindow& window)
{
    new CommandKeys(window);
}

} // namespace nacre
