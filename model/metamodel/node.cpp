#include "model/metamodel/node.h"

#include <algorithm>
#include <atomic>
#include <stdexcept>

namespace nacre {
namespace {

template <typename T>
const T& alternativeOrEmpty(const Value& value)
{
    static const T empty;
    const T* held = std::get_if<T>(&value);
    return held ? *held : empty;
}

/// Fields lie in table order in memory, so their addresses rank them.
const Field* rankOf(Class type, Attr attr)
{
    const Field* field = fieldOf(type, attr);
    if (!field)
        throw std::logic_error((nameOf(type) + " has no " + nameOf(attr)).toStdString());
    return field;
}

std::span<const Member> withoutMisspellings(std::span<const Member> members)
{
    const bool hasMisspellings = !members.empty() && members.back().attr == Attr::Misspellings;
    return members.first(members.size() - (hasMisspellings ? 1 : 0));
}

} // namespace

Node::Node(Class type, std::vector<Member> members) : m_data(new Data)
{
    static std::atomic<std::uint64_t> lastLineage = 0;
    std::erase_if(members, [](const Member& member) { return isAbsent(member.value); });
    const auto rank = [type](const Member& member) { return rankOf(type, member.attr); };
    if (!std::ranges::is_sorted(members, {}, rank))
        std::ranges::sort(members, {}, rank);
    m_data->type = type;
    m_data->lineage = ++lastLineage;
    m_data->members = std::move(members);
}

Node::Node(Class type) : Node(type, {}) {}

Node::~Node() = default;

const Value& Node::value(Attr attr) const
{
    static const Value absent;
    for (const Member& member : members()) {
        if (member.attr == attr)
            return member.value;
    }
    return absent;
}

bool Node::has(Attr attr) const
{
    return !isAbsent(value(attr));
}

const QString& Node::text(Attr attr) const
{
    return alternativeOrEmpty<QString>(value(attr));
}

const Node& Node::child(Attr attr) const
{
    return alternativeOrEmpty<Node>(value(attr));
}

const NodeList& Node::list(Attr attr) const
{
    return alternativeOrEmpty<NodeList>(value(attr));
}

const Node& Node::at(Step step) const
{
    static const Node null;
    if (step.index < 0)
        return child(step.attr);
    const NodeList& items = list(step.attr);
    return step.index < items.size() ? items[step.index] : null;
}

const Node& Node::at(const Path& path) const
{
    const Node* node = this;
    for (const Step step : path)
        node = &node->at(step);
    return *node;
}

Node Node::with(Attr attr, Value value) const&
{
    return Node(*this).with(attr, std::move(value));
}

Node Node::with(Attr attr, Value value) &&
{
    const Field* rank = rankOf(type(), attr);
    // Changing data that nobody else holds cannot be observed, and saves the copy.
    m_data.detach();
    std::vector<Member>& held = m_data->members;
    const auto place = std::ranges::find_if(
        held, [&](const Member& member) { return rankOf(type(), member.attr) >= rank; });
    const bool present = place != held.end() && place->attr == attr;
    if (isAbsent(value)) {
        if (present)
            held.erase(place);
    } else if (present) {
        place->value = std::move(value);
    } else {
        held.insert(place, {attr, std::move(value)});
    }
    return std::move(*this);
}

Node Node::without(Attr attr) const
{
    return has(attr) ? with(attr, {}) : *this;
}

Node Node::withAppended(Attr attr, const Node& item) const
{
    NodeList items = list(attr);
    items.append(item);
    return with(attr, items);
}

Node Node::updated(const Path& path, const std::function<Node(Node)>& change) &&
{
    if (!at(path))
        throw std::logic_error("an edit names a place that does not exist");
    Node* node = this;
    for (const Step step : path) {
        node->m_data.detach();
        Value& held = std::ranges::find(node->m_data->members, step.attr, &Member::attr)->value;
        node = step.index < 0 ? &std::get<Node>(held) : &std::get<NodeList>(held)[step.index];
    }
    *node = change(std::move(*node));
    return std::move(*this);
}

std::uint64_t Node::lineage() const
{
    return m_data ? m_data->lineage : 0;
}

bool Node::operator==(const Node& other) const
{
    if (identity() == other.identity())
        return true;
    return m_data && other.m_data && type() == other.type()
           && std::ranges::equal(withoutMisspellings(members()),
                                 withoutMisspellings(other.members()));
}

bool isSame(const Value& a, const Value& b)
{
    if (isAbsent(a) || isAbsent(b) || a.index() != b.index())
        return isAbsent(a) && isAbsent(b);
    if (const auto* node = std::get_if<Node>(&a))
        return node->identity() == std::get<Node>(b).identity();
    if (const auto* items = std::get_if<NodeList>(&a))
        return std::ranges::equal(*items, std::get<NodeList>(b), {}, &Node::identity,
                                  &Node::identity);
    return a == b;
}

Value unlessEmpty(const QString& text)
{
    return text.isEmpty() ? Value() : Value(text);
}

Value unlessEmpty(const NodeList& list)
{
    return list.isEmpty() ? Value() : Value(list);
}

} // namespace nacre
