#pragma once

#include "model/editing/transaction.h"

namespace nacre {

/// Sets an id or idShort while the user types it, and lets references follow. On the way the text
/// may be empty or equal to another node's. References then keep the last valid one.
class Renamer
{
public:
    static bool handles(Attr attr) { return attr == Attr::Id || attr == Attr::IdShort; }

    void rename(Transaction& change, const Path& node, Attr attr, const Value& value);
    /// Call after another edit, such as a fix. If it has made a typed id or idShort valid, the
    /// references that were waiting for that follow now.
    void settle(Transaction& change, const Node& before) const;

private:
    /// A typed id or idShort that is empty or not unique.
    struct InvalidKey {
        Path node;
        Attr attr = Attr::Id;
        Value typed;
        QString lastGood;
    };

    QList<InvalidKey> invalidKeysIn(const Node& environment) const;
    Node withLastValidKeys(const Node& environment) const;
    void relinkFrom(Transaction& change, const Node& intended) const;

    QMap<std::pair<std::uint64_t, Attr>, InvalidKey>
        m_invalidKeys; ///< By lineage; Undo can bring one back.
};

} // namespace nacre
