#include "model/base/tr.h"
#include "model/document/actions/creating.h"
#include "model/document/naming.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/common/icons.h"
#include "views/common/preferences.h"
#include "views/common/widgets.h"
#include "views/tree/tree_panel.h"
#include "views/window/document_view.h"
#include "views/window/main_window.h"

#include <QApplication>
#include <QMenu>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace nacre {

namespace {

/// The common kinds first, in groups.
const QList<QList<Class>>& addableKinds()
{
    static const QList<QList<Class>> groups{
        {Class::Property, Class::MultiLanguageProperty, Class::Range, Class::File,
         Class::SubmodelElementCollection, Class::SubmodelElementList},
        {Class::Entity, Class::ReferenceElement, Class::RelationshipElement,
         Class::AnnotatedRelationshipElement, Class::Blob, Class::Operation,
         Class::BasicEventElement, Class::Capability},
        {Class::Submodel, Class::AssetAdministrationShell, Class::ConceptDescription}};
    return groups;
}

void addBlank(MainWindow& window, OpenDocument& open, const Spot& spot, Class type)
{
    const Node node = blankNodeFor(open.at(spot.container), type, preferences::ids());
    open.document().perform(Tr::tr("Add %1").arg(labelOf(type)),
                            [&](Transaction& change) { add(change, spot, node); });
    window.currentView()->tree().startRenaming();
}

void addKindActions(MainWindow& window, OpenDocument& open, const Entry& entry, QMenu& menu)
{
    const Node& container = open.at(entry.path);
    for (const Attr list : elementListsOf(container.type())) {
        if (!holdsVariables(list))
            continue;
        QMenu* variables = menu.addMenu(labelOf(container.type(), list));
        const Spot spot{entry.path, Step{list, container.list(list).size()}};
        for (const Class type : addableKinds()[0] + addableKinds()[1])
            variables->addAction(iconOf(type), labelOf(type), &open, [&window, &open, spot, type] {
                addBlank(window, open, spot, type);
            });
    }
    for (const QList<Class>& group : addableKinds()) {
        menu.addSeparator();
        for (const Class type : group) {
            const Entry at =
                container.is(Class::Operation) ? Entry{containerOf(entry.path), entry.link} : entry;
            const std::optional<Spot> spot = spotFor(open.environment(), at, Node(type));
            if (spot)
                menu.addAction(
                        iconOf(type), labelOf(type), &open,
                        [&window, &open, spot, type] { addBlank(window, open, *spot, type); })
                    ->setObjectName("add." + nameOf(type));
        }
    }
}

} // namespace

void installAdding(MainWindow& window)
{
    window.hooks().addMenu.emplace_back(
        [&window](OpenDocument& open, const Entry& entry, QMenu& menu) {
            addKindActions(window, open, entry, menu);
        });
    Commands& commands = window.commands();
    const auto offerAdding = [&window](OpenDocument& open) {
        QMenu* menu = passingMenu(open.widget());
        open.hooks().fillAddMenu(open, open.current(), *menu);
        const QTreeView& tree = window.currentView()->tree().view();
        const QRect row = tree.visualRect(tree.currentIndex()).intersected(tree.viewport()->rect());
        const auto* pointed = qobject_cast<QToolButton*>(QApplication::widgetAt(QCursor::pos()));
        const bool isClicked =
            pointed && pointed->defaultAction() == window.commands().find("insert.add");
        menu->popup(isClicked ? pointed->mapToGlobal(pointed->rect().bottomLeft())
                              : tree.viewport()->mapToGlobal(row.bottomLeft()));
        const QList<QAction*> actions = menu->actions();
        menu->setActiveAction(*std::ranges::find(actions, false, &QAction::isSeparator));
    };
    commands.add({"insert.add", Tr::tr("&Add…"), Menu::Insert, 0, {}, "add"}, offerAdding)
        ->setShortcuts({Qt::CTRL | Qt::Key_I, Qt::Key_Insert});

    for (int group = 1; const QList<Class>& kinds : addableKinds()) {
        for (const Class type : kinds) {
            const auto spotIn = [type](const OpenDocument& open) {
                return spotFor(open.environment(), open.current(), Node(type));
            };
            commands.add(
                {"insert." + nameOf(type),
                 labelOf(type),
                 Menu::Insert,
                 group,
                 {},
                 "kinds/" + nameOf(type)},
                [&window, spotIn, type](OpenDocument& open) {
                    addBlank(window, open, *spotIn(open), type);
                },
                [spotIn](const OpenDocument& open) { return spotIn(open).has_value(); });
        }
        ++group;
    }
}

} // namespace nacre
