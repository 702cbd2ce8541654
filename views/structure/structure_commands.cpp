#include "model/authoring/concepts.h"
#include "model/base/tr.h"
#include "model/editing/actions/converting.h"
#include "model/editing/actions/creating.h"
#include "model/editing/actions/restructuring.h"
#include "model/metamodel/traversal.h"
#include "views/actions/deleting.h"
#include "views/actions/selection_text.h"
#include "views/tree/tree_panel.h"
#include "views/widgets/preferences.h"
#include "views/window/document_view.h"
#include "views/window/main_window.h"

#include <QTreeView>

namespace nacre {

namespace {

/// A move leaves its rows together, with the cursor on the last.
void selectMovedRows(const QTreeView& tree, qsizetype count)
{
    const QModelIndex last = tree.currentIndex();
    const QModelIndex first = last.siblingAtRow(last.row() + 1 - static_cast<int>(count));
    if (count > 1 && first.isValid())
        tree.selectionModel()->select(QItemSelection(first, last), QItemSelectionModel::Select);
}

void addMove(MainWindow& window, const Command& command, int direction)
{
    const auto destinationIn = [direction](const OpenDocument& open) {
        if (!hasSelection(open))
            return std::optional<Destination>();
        const QList<SelectedItem> selectedItems = outermost(open.selection());
        const std::optional<Destination> destination = neighbouringDestination(
            open.environment(), direction < 0 ? selectedItems.first() : selectedItems.last(),
            direction);
        const auto isSibling = [&](const SelectedItem& each) {
            return destinationAfter(each).container == destination->container;
        };
        return destination && std::ranges::all_of(selectedItems, isSibling) ? destination
                                                                            : std::nullopt;
    };
    window.commands().add(
        command,
        [&window, destinationIn](OpenDocument& open) {
            const QList<SelectedItem> selectedItems = open.selection();
            const Destination destination = *destinationIn(open);
            open.document().perform(
                Tr::tr("Move %1").arg(nameOfItems(open, selectedItems)),
                [&](Transaction& change) { moveItems(change, selectedItems, destination); });
            selectMovedRows(window.currentView()->tree().view(), outermost(selectedItems).size());
        },
        [destinationIn](const OpenDocument& open) { return destinationIn(open).has_value(); });
}

std::optional<Class> conversionOfCurrent(const OpenDocument& open)
{
    return hasSelection(open) ? conversionOf(open.environment(), open.current().path)
                              : std::nullopt;
}

void convertSelection(OpenDocument& open)
{
    const Class wanted = *conversionOfCurrent(open);
    const QList<SelectedItem> selectedItems = outermost(open.selection());
    const QString name =
        Tr::tr("Convert %1 to %2").arg(nameOfItems(open, selectedItems), labelOf(wanted));
    open.document().perform(name, [&](Transaction& change) {
        QList<Path> converted;
        for (const SelectedItem& selected : selectedItems) {
            if (conversionOf(change.environment(), selected.path) != wanted)
                continue;
            convertElement(change, selected.path, open.display().language);
            converted.append(selected.path);
        }
        authoring::carryConceptsAlong(change, open.environment(), converted, preferences::ids());
    });
}

bool lacksConcept(const OpenDocument& open)
{
    const Node& node = open.at(open.current().path);
    return node.is(Class::SubmodelElement) && !open.document().resolver().findConcept(node);
}

void describeMeaning(OpenDocument& open)
{
    const Path element = open.current().path;
    open.document().perform(
        Tr::tr("Create a concept for %1").arg(titleAt(open.environment(), element)),
        [&](Transaction& change) {
            change.focusOn(
                createConcept(change, element, preferences::ids(), open.display().language));
        });
}

} // namespace

void installStructureCommands(MainWindow& window)
{
    Commands& commands = window.commands();
    commands.add(
        {"edit.delete", Tr::tr("&Delete"), Menu::Edit, 10, Qt::Key_Delete, "delete", true},
        [](OpenDocument& open) { askAndDelete(open, QList(open.selection())); }, hasSelection);
    commands.add(
        {"edit.rename", Tr::tr("Re&name"), Menu::Edit, 20, Qt::Key_F2, "rename", true},
        [&window](OpenDocument&) { window.currentView()->tree().startRenaming(); },
        [&window](OpenDocument&) {
            return window.currentView()->tree().view().currentIndex().flags().testFlag(
                Qt::ItemIsEditable);
        });
    addMove(window,
            {"edit.moveUp", Tr::tr("Move Up"), Menu::Edit, 20, Qt::ALT | Qt::Key_Up, {}, true}, -1);
    addMove(
        window,
        {"edit.moveDown", Tr::tr("Move Down"), Menu::Edit, 20, Qt::ALT | Qt::Key_Down, {}, true},
        1);
    QAction* convert = commands.add(
        {"edit.convert", Tr::tr("Convert"), Menu::Edit, 20, {}, {}, true}, convertSelection,
        [](const OpenDocument& open) { return conversionOfCurrent(open).has_value(); });
    QObject::connect(&window, &MainWindow::currentRefreshed, convert, [&window, convert] {
        const std::optional<Class> type =
            window.current() ? conversionOfCurrent(*window.current()) : std::nullopt;
        convert->setText(type ? Tr::tr("Convert to %1").arg(labelOf(*type)) : Tr::tr("Convert"));
    });
    commands.add({"edit.createConcept",
                  Tr::tr("Create Concept"),
                  Menu::Edit,
                  20,
                  {},
                  "kinds/ConceptDescription",
                  true},
                 describeMeaning, lacksConcept);
}

} // namespace nacre
