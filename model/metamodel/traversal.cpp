#include "model/metamodel/traversal.h"

#include <array>

namespace nacre {
namespace {

void visitNodes(const Node& node, const NodeVisitor& visit, Path& path)
{
    visit(path, node);
    forEachChild(node, [&](Step step, const Node& child) {
        path.append(step);
        visitNodes(child, visit, path);
        path.removeLast();
    });
}

void visitReferables(const Node& node, const NodeVisitor& visit, Path& path)
{
    if (node.is(Class::Referable))
        visit(path, node);
    forEachChild(node, [&](Step step, const Node& child) {
        if (!child.is(Class::Referable) && child.type() != Class::OperationVariable)
            return;
        path.append(step);
        visitReferables(child, visit, path);
        path.removeLast();
    });
}

} // namespace

void forEachNode(const Node& node, const NodeVisitor& visit, Path path)
{
    visitNodes(node, visit, path);
}

void forEachReferable(const Node& node, const NodeVisitor& visit, Path path)
{
    visitReferables(node, visit, path);
}

Node transformed(const Node& node, const std::function<Node(const Node&)>& change)
{
    Node result = node;
    for (const Member& member : node.members()) {
        if (member.attr >= Attr::Foreign)
            break;
        if (const auto* child = std::get_if<Node>(&member.value)) {
            if (const Node after = transformed(*child, change);
                after.identity() != child->identity())
                result = std::move(result).with(member.attr, after);
        } else if (const auto* items = std::get_if<NodeList>(&member.value)) {
            NodeList after;
            after.reserve(items->size());
            for (const Node& item : *items) {
                if (Node kept = transformed(item, change))
                    after.append(std::move(kept));
            }
            if (!std::ranges::equal(after, *items, {}, &Node::identity, &Node::identity))
                result = std::move(result).with(member.attr, unlessEmpty(after));
        }
    }
    return change(result);
}

Node withOwnLineage(const Node& node)
{
    return transformed(node, [](const Node& each) {
        return each.is(Class::Referable)
                   ? Node(each.type(), {each.members().begin(), each.members().end()})
                   : each;
    });
}

std::span<const Attr> elementListsOf(Class type)
{
    static const auto lists = [] {
        std::array<std::vector<Attr>, classCount> byClass;
        for (std::size_t each = 0; each < classCount; ++each) {
            for (const Field& field : fieldsOf(static_cast<Class>(each))) {
                if (field.shape == Shape::List
                    && (isA(field.target, Class::SubmodelElement) || holdsVariables(field.attr)))
                    byClass[each].push_back(field.attr);
            }
        }
        return byClass;
    }();
    return lists[static_cast<std::size_t>(type)];
}

Attr environmentListOf(Class identifiable)
{
    return std::ranges::find(fieldsOf(Class::Environment), identifiable, &Field::target)->attr;
}

bool holdsVariables(Attr list)
{
    return list == Attr::InputVariables || list == Attr::OutputVariables
           || list == Attr::InoutputVariables;
}

QList<Step> elementStepsOf(const Node& container)
{
    QList<Step> steps;
    for (const Attr list : elementListsOf(container.type())) {
        for (Step step{list, 0}; step.index < container.list(list).size(); ++step.index) {
            if (elementAt(container, step).is(Class::SubmodelElement))
                steps.append(step);
        }
    }
    return steps;
}

const Node& elementAt(const Node& container, Step step)
{
    const Node& item = container.at(step);
    return holdsVariables(step.attr) ? item.child(Attr::Value) : item;
}

Path elementPath(const Path& container, Step step)
{
    return holdsVariables(step.attr) ? container / step / Attr::Value : container / step;
}

Path listItemOf(const Path& element)
{
    return !element.isEmpty() && element.last().index < 0 ? parentOf(element) : element;
}

Path containerOf(const Path& element)
{
    return parentOf(listItemOf(element));
}

Path enclosingReferable(const Node& environment, const Path& path)
{
    qsizetype length = 0;
    const Node* node = &environment;
    for (qsizetype depth = 0; depth < path.size(); ++depth) {
        node = &node->at(path[depth]);
        if (node->is(Class::Referable))
            length = depth + 1;
    }
    return path.first(length);
}

qsizetype countElements(const Node& node)
{
    qsizetype count = 0;
    forEachReferable(node, [&](const Path& path, const Node& each) {
        count += !path.isEmpty() && each.is(Class::SubmodelElement) ? 1 : 0;
    });
    return count;
}

} // namespace nacre
