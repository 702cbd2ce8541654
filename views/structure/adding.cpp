#include "model/base/tr.h"
#include "model/editing/actions/blank_element.h"
#include "model/editing/naming.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/tree/tree_panel.h"
#include "views/widgets/icons.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"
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

void addBlank(MainWindow& window, OpenDocument& open, const Destination& destination, Class type)
{
    Path added;
    open.document().perform(Tr::tr("Add %1").arg(labelOf(type)), [&](Transaction& change) {
        added = addBlankNode(change, destination, type, preferences::ids());
    });
    // A page that has the focus stays, but the name to be typed is that of the new element.
    if (open.current().path != added)
        open.reveal(added);
    window.currentView()->tree().startRenaming();
}

void addKindActions(MainWindow& window, OpenDocument& open, const SelectedItem& selected,
                    QMenu& menu)
{
    const Node& container = open.at(selected.path);
    for (const Attr list : elementListsOf(container.type())) {
        if (!holdsVariables(list))
            continue;
        QMenu* variables = menu.addMenu(labelOf(container.type(), list));
        const Destination destination{selected.path, Step{list, container.list(list).size()}};
        for (const Class type : addableKinds()[0] + addableKinds()[1])
            variables->addAction(
                iconOf(type), labelOf(type), &open,
                [&window, &open, destination, type] { addBlank(window, open, destination, type); });
    }
    for (const QList<Class>& group : addableKinds()) {
        menu.addSeparator();
        for (const Class type : group) {
            const SelectedItem at = container.is(Class::Operation)
                                        ? SelectedItem{containerOf(selected.path), selected.link}
                                        : selected;
            const std::optional<Destination> destination =
                destinationFor(open.environment(), at, Node(type));
            if (destination)
                menu.addAction(iconOf(type), labelOf(type), &open,
                               [&window, &open, destination, type] {
                                   addBlank(window, open, *destination, type);
                               })
                    ->setObjectName("add." + nameOf(type));
        }
    }
}

} // namespace

void installAdding(MainWindow& window)
{
    window.hooks().addMenu.emplace_back(
        [&window](OpenDocument& open, const SelectedItem& selected, QMenu& menu) {
            addKindActions(window, open, selected, menu);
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
            const auto destinationIn = [type](const OpenDocument& open) {
                return destinationFor(open.environment(), open.current(), Node(type));
            };
            commands.add(
                {"insert." + nameOf(type),
                 labelOf(type),
                 Menu::Insert,
                 group,
                 {},
                 "kinds/" + nameOf(type)},
                [&window, destinationIn, type](OpenDocument& open) {
                    addBlank(window, open, *destinationIn(open), type);
                },
                [destinationIn](const OpenDocument& open) {
                    return destinationIn(open).has_value();
                });
        }
        ++group;
    }
}

} // namespace nacre
