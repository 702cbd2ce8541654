#include "model/base/tr.h"
#include "views/widgets/icons.h"
#include "views/window/main_window.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace nacre {

void installToolBar(MainWindow& window)
{
    QToolBar* bar = window.addToolBar(Tr::tr("Tool bar"));
    bar->setObjectName("toolBar");
    bar->setAccessibleName(bar->windowTitle());
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    const auto add = [&](const QString& id) {
        QAction* action = window.commands().find(id);
        bar->addAction(action);
        return static_cast<QToolButton*>(bar->widgetForAction(action));
    };
    for (const QStringList& group : {QStringList{"file.new", "file.open", "file.save"},
                                     {"edit.undo", "edit.redo"},
                                     {"view.back", "view.forward"}}) {
        std::ranges::for_each(group, add);
        bar->addSeparator();
    }
    add("insert.add")->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    auto* space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(space);
    QToolButton* palette = add("view.palette");
    palette->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    palette->defaultAction()->setIconText(
        Tr::tr("Search or command (%1)")
            .arg(palette->defaultAction()->shortcut().toString(QKeySequence::NativeText)));
}

} // namespace nacre
