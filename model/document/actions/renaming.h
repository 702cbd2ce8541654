#pragma once

#include "model/document/transaction.h"

namespace nacre {

/// Sets ids and idShorts as a user types them, slips included. While one is empty or another's,
/// references keep the last good one, and they follow once it is good again.
class Renamer
{
public:
    static bool handles(Attr attr) { return attr == Attr::Id || attr == Attr::IdShort; }

    void rename(Transaction& change, const Path& node, Attr attr, const Value& value);
    /// Call after other edits, such as fixes, that may have ended a slip of the state `before`.
    void settle(Transaction& change, const Node& before) const;

private:
    struct Slip {
        Path node;
        Attr attr = Attr::Id;
        Value typed;
        QString lastGood;
    };

    QList<Slip> slipsIn(const Node& environment) const;
    Node withoutSlips(const Node& environment) const;
    void relinkFrom(Transaction& change, const Node& intended) const;

    QMap<std::pair<std::uint64_t, Attr>, Slip> m_slips; ///< By lineage; Undo can bring one back.
};

} // namespace nacre
