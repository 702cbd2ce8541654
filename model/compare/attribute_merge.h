#pragma once

#include "model/compare/change.h"

#include <optional>

namespace nacre::compare {

template <typename T>
struct ThreeWay {
    T base;
    T ours;
    T theirs;
};

/// Merges the attributes of one shell, submodel, concept or element, apart from its children.
class AttributeMerge
{
public:
    /// For a shell's reference to a submodel that only one side has: whether that submodel stays.
    using LinkRule = std::function<std::optional<bool>(const Node&)>;

    /// `subject` has the key and the places that its changes share.
    AttributeMerge(Change subject, const Decision& decide, LinkRule linkStays)
        : m_subject(std::move(subject)), m_decide(decide), m_linkStays(std::move(linkStays))
    {}

    /// Our node, with what was taken from theirs. The base may be null.
    Node merge(const ThreeWay<Node>& nodes);

private:
    Value mergeValue(const ThreeWay<Value>& values, const Field& field);
    Value mergeItems(const ThreeWay<Value>& lists);
    Node mergeItem(const ThreeWay<Node>& items);
    bool ask(Change::Kind kind, const Value& before, const Value& after, bool isConflict) const;

    Change m_subject; ///< Its field is the way to what is being merged.
    const Decision& m_decide;
    LinkRule m_linkStays;
};

/// For a merged list without items: it is empty or absent as a side without items has it.
Value listValueOf(const NodeList& items, const ThreeWay<Value>& sides);

} // namespace nacre::compare
