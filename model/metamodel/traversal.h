#pragma once

#include "model/metamodel/node.h"

namespace nacre {

/// Calls `visit(Step, const Node&)` for each node of the metamodel that `node` holds directly.
template <typename Visit>
void forEachChild(const Node& node, Visit&& visit)
{
    for (const Member& member : node.members()) {
        if (member.attr >= Attr::Foreign)
            return;
        if (const auto* child = std::get_if<Node>(&member.value)) {
            visit(Step{member.attr}, *child);
        } else if (const auto* items = std::get_if<NodeList>(&member.value)) {
            for (qsizetype index = 0; index < items->size(); ++index)
                visit(Step{member.attr, index}, (*items)[index]);
        }
    }
}

using NodeVisitor = std::function<void(const Path&, const Node&)>;

/// Visits `node`, which lies at `path`, and everything below it, parents first.
void forEachNode(const Node& node, const NodeVisitor& visit, Path path = {});
/// The same for shells, submodels, concepts and submodel elements only, and faster.
void forEachReferable(const Node& node, const NodeVisitor& visit, Path path = {});

/// Rebuilds the tree from what `change` makes of each node, children first. Whatever it returns
/// unchanged stays shared; an item for which it returns the null node is removed.
Node transformed(const Node& node, const std::function<Node(const Node&)>& change);
/// A copy that views and references can tell from the original, down to its last element.
Node withOwnLineage(const Node& node);

/// The lists in which a class holds submodel elements. An operation's hold OperationVariables.
std::span<const Attr> elementListsOf(Class type);
/// The environment's list for shells, submodels or concepts.
Attr environmentListOf(Class identifiable);

/// Whether the list wraps each element into an OperationVariable.
bool holdsVariables(Attr list);
/// The places of a container's elements, in order.
QList<Step> elementStepsOf(const Node& container);
/// The element that `step` leads to, and its path, looking through an OperationVariable.
const Node& elementAt(const Node& container, Step step);
Path elementPath(const Path& container, Step step);
/// The list item that holds the element at `path`: the element itself, or its OperationVariable.
Path listItemOf(const Path& element);
/// The submodel or element that holds the element at `path`.
Path containerOf(const Path& element);
/// The innermost shell, submodel, concept or element that `path` lies in.
Path enclosingReferable(const Node& environment, const Path& path);

/// Submodel elements at every depth below `node`.
qsizetype countElements(const Node& node);

} // namespace nacre
