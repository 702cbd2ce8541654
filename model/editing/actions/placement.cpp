#include "model/editing/actions/placement.h"

#include "model/editing/naming.h"
#include "model/editing/originals.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

bool fitsList(const Node& list, const Node& node)
{
    const Class kind =
        classNamed(list.text(Attr::TypeValueListElement)).value_or(Class::SubmodelElement);
    const bool typesMatter = list.has(Attr::ValueTypeListElement) && node.has(Attr::ValueType);
    return node.is(kind)
           && (!typesMatter || node.text(Attr::ValueType) == list.text(Attr::ValueTypeListElement));
}

/// An empty list takes on the kind of its first item.
Node adaptedTo(const Node& container, const Node& firstItem)
{
    if (!container.is(Class::SubmodelElementList) || !container.list(Attr::Value).isEmpty()
        || (container.has(Attr::TypeValueListElement) && fitsList(container, firstItem)))
        return container;
    return container.with(Attr::TypeValueListElement, nameOf(firstItem.type()))
        .with(Attr::ValueTypeListElement, firstItem.value(Attr::ValueType));
}

/// The slot in `list` that the destination means, which it then leaves behind.
Path takeSlot(const Transaction& change, Destination& destination, const Path& holder, Attr list)
{
    if (destination.before && destination.before->attr == list && holder == destination.container)
        return holder / Step{list, destination.before->index++};
    return holder / Step{list, change.at(holder).list(list).size()};
}

} // namespace

bool canHold(const Node& container, const Node& node)
{
    if (container.type() == Class::Environment)
        return node.is(Class::Identifiable);
    if (container.type() == Class::AssetAdministrationShell)
        return node.is(Class::Submodel);
    const std::span<const Attr> lists = elementListsOf(container.type());
    if (lists.empty() || !node.is(Class::SubmodelElement))
        return false;
    if (container.type() == Class::SubmodelElementList)
        return container.list(Attr::Value).isEmpty() || fitsList(container, node);
    return holdsVariables(lists.front())
           || node.is(fieldOf(container.type(), lists.front())->target);
}

bool canHoldAll(Node container, const NodeList& nodes)
{
    if (!nodes.isEmpty() && canHold(container, nodes.first()))
        container = adaptedTo(container, nodes.first());
    return !nodes.isEmpty() && std::ranges::all_of(nodes, [&](const Node& each) {
        return canHold(container, each)
               && (!container.is(Class::SubmodelElementList) || fitsList(container, each));
    });
}

Destination destinationAfter(const SelectedItem& selected)
{
    const Path item = selected.isLinkedSubmodel() ? selected.link : listItemOf(selected.path);
    return {parentOf(item), Step{item.last().attr, item.last().index + 1}};
}

std::optional<Destination> destinationFor(const Node& environment, const SelectedItem& selected,
                                          const Node& node)
{
    if (canHold(environment.at(selected.path), node))
        return Destination{selected.path};
    // A list of collections takes no other element itself, but its items do.
    const Node& list = environment.at(selected.path);
    if (const Step last{Attr::Value, list.list(Attr::Value).size() - 1};
        list.is(Class::SubmodelElementList) && last.index >= 0
        && list.at(last).is(Class::SubmodelElementCollection) && canHold(list.at(last), node))
        return Destination{selected.path / last};
    for (SelectedItem outer = selected; !outer.path.isEmpty();) {
        const Destination after = destinationAfter(outer);
        if (canHold(environment.at(after.container), node))
            return after;
        outer = {after.container,
                 after.container.size() == 1 && outer.path.size() > 1 ? selected.link : Path()};
    }
    return std::nullopt;
}

Node withNameFor(Class container, Node node, const QSet<QString>& taken, Version version)
{
    if (!node.is(Class::Referable))
        return node;
    const QString name = node.text(Attr::IdShort);
    if (container == Class::SubmodelElementList && version == Version::V30) {
        if (!node.has(Attr::DisplayName))
            node = withFormerName(node, name);
        return node.without(Attr::IdShort);
    }
    if (!name.isEmpty())
        return std::move(node).with(Attr::IdShort, uniqueName(name, taken));
    if (container == Class::SubmodelElementList || container == Class::Environment)
        return node;
    const QString shown = textIn(node.list(Attr::DisplayName), "en");
    return node.with(
        Attr::IdShort,
        uniqueName(shown.isEmpty() ? defaultNameOf(node.type()) : toIdShort(shown), taken));
}

Path place(Transaction& change, Destination& destination, Node node)
{

    const bool isIdentifiable = node.is(Class::Identifiable);
    const Path holder = isIdentifiable ? Path() : destination.container;
    const Class holderType = change.at(holder).type();
    QSet<QString> taken;
    if (node.is(Class::SubmodelElement)) {
        taken = namesIn(change.at(holder));
        change.replace(holder, adaptedTo(change.at(holder), node));
    }
    node = withNameFor(holderType, std::move(node), taken, change.version());

    if (isIdentifiable) {
        Path path = takeSlot(change, destination, holder, environmentListOf(node.type()));
        change.insert(path, node);
        if (!destination.container.isEmpty() && node.is(Class::Submodel))
            change.insert(takeSlot(change, destination, destination.container, Attr::Submodels),
                          build::referenceTo(node));
        return path;
    }
    const Attr list =
        destination.before ? destination.before->attr : elementListsOf(holderType).front();
    const Path item = takeSlot(change, destination, holder, list);
    change.insert(item, holdsVariables(list) ? Node(Class::OperationVariable, {{Attr::Value, node}})
                                             : node);
    return elementPath(holder, item.last());
}

QList<SelectedItem> outermost(QList<SelectedItem> selectedItems)
{
    std::ranges::sort(selectedItems,
                      [](const SelectedItem& a, const SelectedItem& b) { return a.path < b.path; });
    QList<SelectedItem> kept;
    for (const SelectedItem& selected : std::as_const(selectedItems)) {
        if (!selected.path.isEmpty()
            && (kept.isEmpty() || !isWithin(selected.path, kept.last().path)))
            kept.append(selected);
    }
    return kept;
}

} // namespace nacre
