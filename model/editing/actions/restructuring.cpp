#include "model/editing/actions/restructuring.h"

#include "model/access_rules/rules_part.h"
#include "model/editing/deleted_item.h"
#include "model/editing/relinking.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

bool isShellLink(const Path& path)
{
    return path.size() == 2 && path[0].attr == Attr::AssetAdministrationShells
           && path[1].attr == Attr::Submodels;
}

bool isWithinAny(const Path& path, const QList<Path>& ancestors)
{
    return std::ranges::any_of(ancestors, [&](const Path& each) { return isWithin(path, each); });
}

/// Keeps `path` at its place when the list item `removed` goes.
void shiftAfterRemoval(Path& path, const Path& removed)
{
    const qsizetype depth = removed.size() - 1;
    if (path.size() > depth && isWithin(path, parentOf(removed))
        && path[depth].attr == removed.last().attr && path[depth].index > removed.last().index)
        --path[depth].index;
}

/// Removes the list items from the back, so that the paths of the others hold.
void removeItems(Transaction& change, QList<Path> items, Destination* follower = nullptr)
{
    std::ranges::sort(items, [](const Path& a, const Path& b) { return b < a; });
    items.erase(std::unique(items.begin(), items.end()), items.end());
    for (const Path& item : std::as_const(items)) {
        change.remove(item);
        if (!follower)
            continue;
        Path slot =
            follower->before ? follower->container / *follower->before : follower->container;
        shiftAfterRemoval(slot, item);
        if (follower->before)
            follower->before = slot.takeLast();
        follower->container = slot;
    }
}

/// A link to a submodel outside the file is an entry of its own.
const Path& linkOf(const SelectedItem& selected)
{
    return isShellLink(selected.path) ? selected.path : selected.link;
}

/// Whether the move concerns a shell's reference only, and leaves the submodel where it is.
bool movesLink(const Node& environment, const SelectedItem& selected,
               const Destination& destination)
{
    return isShellLink(selected.path)
           || (environment.at(selected.path).is(Class::Submodel)
               && (!selected.link.isEmpty() || !destination.container.isEmpty()));
}

/// Gives the link's place; empty if none was needed.
Path addLink(Transaction& change, Destination& shell, const Node& reference)
{
    const NodeList links = change.at(shell.container).list(Attr::Submodels);
    if (shell.container.isEmpty()
        || std::ranges::count(links, firstKeyValue(reference), firstKeyValue) > 0)
        return {};
    const qsizetype index = shell.before ? shell.before->index++ : links.size();
    Path link = shell.container / Step{Attr::Submodels, index};
    change.insert(link, reference);
    return link;
}

void retypeItems(Transaction& change, const Path& list, const Value& valueType)
{
    const NodeList items = change.at(list).list(Attr::Value);
    for (qsizetype index = 0; index < items.size(); ++index) {
        if (fieldOf(items[index].type(), Attr::ValueType))
            change.set(list / Step{Attr::Value, index}, Attr::ValueType, valueType);
    }
}

/// What deleting the entries takes away. A submodel goes only with the last link of a shell to it.
QList<Path> doomedBy(const Node& environment, const QList<SelectedItem>& selectedItems)
{
    QList<SelectedItem> doomed;
    QSet<Path> named;
    for (const SelectedItem& selected : selectedItems) {
        doomed.append({selected.isLinkedSubmodel() ? selected.link : selected.path});
        named.insert(doomed.last().path);
    }
    const Resolver resolver(environment);
    QSet<Path> ofDoomedLinks;
    QSet<Path> ofOtherLinks;
    for (Step shell{Attr::AssetAdministrationShells, 0}; environment.at(shell); ++shell.index) {
        for (Step link{Attr::Submodels, 0}; environment.at(shell).at(link); ++link.index) {
            const bool goes = named.contains({shell}) || named.contains({shell, link});
            const std::optional<Path> target = resolver.resolve(environment.at(shell).at(link));
            if (target && environment.at(*target).is(Class::Submodel))
                (goes ? ofDoomedLinks : ofOtherLinks).insert(*target);
        }
    }
    for (const Path& submodel : ofDoomedLinks - ofOtherLinks)
        doomed.append({submodel});
    QList<Path> paths;
    std::ranges::transform(outermost(doomed), std::back_inserter(paths), &SelectedItem::path);
    return paths;
}

/// A reference to a deleted item of a list would lead to the next one, or to one that is added
/// later. So it gets a position that stays empty, where the validator finds it.
void detachFromItems(Transaction& change, const QList<Path>& items)
{
    const Node before = change.environment();
    const Resolver resolver(before);
    const QSet<Path> doomed(items.begin(), items.end());
    for (const Path& usage : findUsages(before, items)) {
        Path item = resolver.resolve(before.at(usage)).value_or(Path());
        while (!item.isEmpty() && !doomed.contains(item))
            item.removeLast();
        // Older tools begin with the shell, so the item's key is found by what it leads to.
        const NodeList& keys = before.at(usage).list(Attr::Keys);
        for (qsizetype index = 1; index < keys.size(); ++index) {
            if (resolver.resolve(build::modelReference(keys.first(index + 1))) == item) {
                change.set(usage / Step{Attr::Keys, index}, Attr::Value,
                           positionOfDeletedItem.toString());
                break;
            }
        }
    }
}

} // namespace

void setAttribute(Transaction& change, const Path& node, Attr attr, const Value& value)
{
    if (attr == Attr::IdShort || attr == Attr::Id) {
        const Node before = change.environment();
        change.set(node, attr, value);
        relink(change, before);
        return;
    }
    change.set(node, attr, value);
    if (isAbsent(value))
        return;
    if (attr == Attr::ValueTypeListElement)
        retypeItems(change, node, value);
    // AASd-109: a list and all its items have one value type.
    else if (attr == Attr::ValueType && change.at(parentOf(node)).is(Class::SubmodelElementList))
        setAttribute(change, parentOf(node), Attr::ValueTypeListElement, value);
}

QList<Path> referencesBrokenBy(const Node& environment, const QList<SelectedItem>& selectedItems)
{
    const QList<Path> doomed = doomedBy(environment, selectedItems);
    QList<Path> usages = findUsages(environment, doomed);
    usages.removeIf(
        [&](const Path& path) { return isShellLink(path) || isWithinAny(path, doomed); });
    return usages;
}

void deleteItems(Transaction& change, const QList<SelectedItem>& selectedItems)
{
    const Node before = change.environment();
    const QList<Path> doomed = doomedBy(before, selectedItems);
    QList<Path> items;
    std::ranges::transform(doomed, std::back_inserter(items), listItemOf);
    const auto isSubmodel = [&](const Path& path) { return before.at(path).is(Class::Submodel); };
    if (std::ranges::any_of(doomed, isSubmodel)) {
        for (const Path& usage : findUsages(before, doomed)) {
            if (isShellLink(usage) && !isWithinAny(usage, doomed))
                items.append(usage);
        }
    }
    QList<Path> ofLists = doomed;
    ofLists.removeIf([&](const Path& path) {
        return !before.at(parentOf(path)).is(Class::SubmodelElementList);
    });
    if (!ofLists.isEmpty())
        detachFromItems(change, ofLists);
    removeItems(change, items);
    // A rule that went on naming what is deleted would open whatever takes that name.
    if (!ofLists.isEmpty() || access::rulesPartOf(change.package()))
        relink(change, before);
}

bool canMove(const Node& environment, const QList<SelectedItem>& selectedItems,
             const Destination& destination)
{
    NodeList nodes;
    for (const SelectedItem& selected : outermost(selectedItems)) {
        if (isWithin(destination.container, selected.path))
            return false;
        nodes.append(environment.at(selected.path));
    }
    return canHoldAll(environment.at(destination.container), nodes);
}

void moveItems(Transaction& change, const QList<SelectedItem>& selectedItems,
               Destination destination)
{
    const Node before = change.environment();
    const QList<SelectedItem> moved = outermost(selectedItems);
    QList<Path> items;
    QList<bool> linkOnly;
    for (const SelectedItem& selected : moved) {
        linkOnly.append(movesLink(before, selected, destination));
        if (const Path item = linkOnly.last() ? linkOf(selected) : listItemOf(selected.path);
            !item.isEmpty())
            items.append(item);
    }
    removeItems(change, items, &destination);
    for (qsizetype index = 0; index < moved.size(); ++index) {
        const SelectedItem& selected = moved[index];
        const Node& node = before.at(selected.path);
        if (!linkOnly[index]) {
            change.focusOn(place(change, destination, node));
            continue;
        }
        const Path link = addLink(change, destination,
                                  linkOf(selected).isEmpty() ? build::referenceTo(node)
                                                             : before.at(linkOf(selected)));
        change.focusOn(isShellLink(selected.path) ? link : selected.path);
    }
    relink(change, before);
}

std::optional<Destination> neighbouringDestination(const Node& environment,
                                                   const SelectedItem& selected, int direction)
{
    if (selected.path.isEmpty())
        return std::nullopt;
    Destination destination = destinationAfter(selected);
    Step& slot = *destination.before;
    slot.index += direction < 0 ? -2 : 1;
    if (slot.index < 0 || slot.index > environment.at(destination.container).list(slot.attr).size())
        return std::nullopt;
    return destination;
}

} // namespace nacre
