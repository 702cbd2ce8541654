#include "views/pages/overviews.h"

#include "model/base/tr.h"
#include "model/metamodel/traversal.h"
#include "views/extension/hooks.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QMenu>

namespace nacre {

QWidget* addButtonFor(OpenDocument& open, const Path& path)
{
    return addButtonFor(open, [path] { return path; });
}

QWidget* addButtonFor(OpenDocument& open, const std::function<Path()>& place)
{
    QToolButton* button = textButton("add", Tr::tr("Add…"), [] {});
    QObject::connect(button, &QToolButton::clicked, button, [&open, place, button] {
        QMenu* menu = passingMenu(open.widget());
        open.hooks().fillAddMenu(open, {place(), open.current().link}, *menu);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

DocumentOverview::DocumentOverview(OpenDocument& open)
{
    QLabel* counts = plainLabel();
    QWidget* add = addButtonFor(open, Path());
    columnOf({counts, add}, this)->setAlignment(add, Qt::AlignLeft);
    const auto refresh = [&open, counts] {
        const Node& environment = open.environment();
        counts->setText(Tr::tr("Shells: %L1\nSubmodels: %L2\nConcepts: %L3\nAttachments: %L4")
                            .arg(environment.list(Attr::AssetAdministrationShells).size())
                            .arg(environment.list(Attr::Submodels).size())
                            .arg(environment.list(Attr::ConceptDescriptions).size())
                            .arg(open.document().package().attachments().size()));
    };
    connect(&open, &OpenDocument::refreshed, this, refresh);
    refresh();
}

} // namespace nacre
