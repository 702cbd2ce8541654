#pragma once

#include "model/base/result.h"
#include "model/compare/alignment.h"
#include "model/compare/attribute_merge.h"
#include "model/editing/transaction.h"

#include <QSet>

namespace nacre::compare {

class PackageMerge;

struct Merged {
    Snapshot snapshot; ///< Its nodes have the lineages of our side.
    /// What the two sides break only together: a name that both have given, a reference to what
    /// one has removed, or a value that does not fit the other's type.
    QList<Notice> troubles = {};
};

/// What the two sides are to each other. An instance has elements and files of its own, so an equal
/// value or file name is no sign that two things are one.
enum class Relation : std::uint8_t { Versions, InstanceAndType };

/// How their document differs from ours. Cheap to copy, and safe to use on any thread.
class Comparison
{
public:
    Comparison(const Snapshot& ours, const Snapshot& theirs);
    /// Both sides began with `base`. What only we have changed since is no change then.
    Comparison(const Snapshot& base, const Snapshot& ours, const Snapshot& theirs);
    Comparison(const Snapshot& ours, const Snapshot& theirs, Relation relation);
    Comparison(const Snapshot& base, const Snapshot& ours, const Snapshot& theirs,
               Relation relation);

    /// Our side, if the comparison was made without one.
    const Snapshot& base() const { return m_sides.base; }
    const Snapshot& ours() const { return m_sides.ours; }
    const Snapshot& theirs() const { return m_sides.theirs; }
    const QList<Change>& changes() const { return m_changes; }
    QSet<QString> keysWithoutConflict() const;

    /// Our side with the changes that have these keys. References follow what is renamed or moved,
    /// and an attachment comes with what uses it.
    Merged taking(const QSet<QString>& keys) const;

private:
    Merged merge(const Decision& decide, QList<Change>* changes = nullptr) const;

    Alignment m_alignment;
    ThreeWay<Snapshot> m_sides;
    std::shared_ptr<const PackageMerge> m_packages;
    QList<Change> m_changes;
    std::optional<Version> m_version; ///< If their side has moved on to a later one.
};

/// Makes the transaction's document equal to `result`, with as few edits as that takes.
void adopt(Transaction& change, const Snapshot& result);

} // namespace nacre::compare
