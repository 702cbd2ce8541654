#pragma once

#include "model/metamodel/node.h"

#include <functional>
#include <optional>

namespace nacre::compare {

/// The lists in which a node holds shells, submodels, concepts or elements. An operation's
/// variables count as its attributes.
QList<Attr> childListsOf(Class type);
/// Equal for equal nodes. `ignored` is left out of the node itself, not of what it holds.
std::size_t contentHashOf(const Node& node, std::optional<Attr> ignored = {});

/// Pairs the items of two lists, by one rule after the other. Each rule sees what is still single.
class Pairing
{
public:
    /// An item with an empty key stays single.
    using Key = std::function<QString(const Node&)>;
    using Test = std::function<bool(const Node&, const Node&)>;

    Pairing(NodeList left, NodeList right);

    /// Items that share a key pair in their order.
    void by(const Key& key) { byKey(key, false); }
    /// Only where a key occurs once on each side.
    void byUnique(const Key& key) { byKey(key, true); }
    /// Goes on from both ends and from each pair, for as long as the next two pass the test.
    void byNeighbourhood(const Test& test);
    /// Containers of one kind that share at least half of what they hold, the most alike first.
    /// With a `group`, only those that share its key, and with a `test`, only those that pass it.
    void bySimilarity(const Key& group = {}, const Test& test = {});
    /// Marks the pairs from the `first` on that pass the test: each may be two different things.
    void doubt(qsizetype first, const Test& test);

    const QList<std::pair<Node, Node>>& pairs() const { return m_pairs; }
    /// The left item of each marked pair.
    const NodeList& doubtful() const { return m_doubtful; }
    NodeList singleLeft() const { return singlesOf(m_left, m_rightOf); }
    NodeList singleRight() const { return singlesOf(m_right, m_leftOf); }

private:
    static NodeList singlesOf(const NodeList& items, const QList<qsizetype>& partners);
    bool isDone() const { return m_pairs.size() == std::min(m_left.size(), m_right.size()); }
    void byKey(const Key& key, bool mustBeUnique);
    void join(qsizetype left, qsizetype right);

    const NodeList m_left;
    const NodeList m_right;
    QList<qsizetype> m_rightOf; ///< For each left item; -1 while it is single.
    QList<qsizetype> m_leftOf;
    QList<std::pair<Node, Node>> m_pairs;
    NodeList m_doubtful;
};

} // namespace nacre::compare
