#pragma once

#include "model/compare/sibling_pairing.h"

#include <QHash>
#include <QSet>

// Finds which nodes of two environments are the same thing, and says so by giving them one lineage.
// Everything that follows can then go by lineages alone.

namespace nacre::compare {

class Alignment
{
public:
    explicit Alignment(Renames renames = Renames::ByValue) : m_renames(renames) {}

    /// `other`, with its content unchanged. Each node that continues one of `model` has that one's
    /// lineage, or is that very node if they are equal. All others have new lineages.
    Node align(const Node& model, const Node& other);
    /// The same for what two aligned sides have both added to their base under one name.
    Node alignAdditions(const Node& base, const Node& ours, const Node& theirs);

    /// The node's lineage, or that of the element of another kind which it continues.
    std::uint64_t identityOf(const Node& node) const
    {
        return m_aliases.value(node.lineage(), node.lineage());
    }
    bool hasAliases() const { return !m_aliases.isEmpty(); }
    /// The identities that may each stand for two things, of which one has replaced the other.
    const QSet<std::uint64_t>& doubts() const { return m_doubts; }

private:
    using Partners = QHash<const void*, Node>; ///< The model's node, by the identity of the other.
    Node rebuilt(const Node& node, const Partners& partners, bool keepsOthers);

    Renames m_renames;
    QHash<std::uint64_t, std::uint64_t> m_aliases;
    QSet<std::uint64_t> m_doubts;
};

} // namespace nacre::compare
