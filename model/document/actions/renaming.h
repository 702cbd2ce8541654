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

private:
    QMap<std::pair<std::uint64_t, Attr>, QString> m_lastGood; ///< By lineage.
};

} // namespace nacre
