#pragma once

#include "model/base/progress.h"
#include "model/compare/comparison.h"
#include "model/editing/naming.h"
#include "model/storage/loading.h"

namespace nacre::compare {

/// A product type, each state of it cut out of its document.
struct TypeChange {
    Snapshot now;
    /// The state that the instances were made of. Without it Nacre cannot tell their own values
    /// from outdated ones, so it only adds what they lack.
    std::optional<Snapshot> before = {};
};

struct InstanceUpdate {
    QString name;
    Comparison comparison;
    QSet<QString> taken;
    QList<Change> kept = {}; ///< Where the instance has, or may have, something of its own.
    QList<Notice> troubles = {};
};

/// The shell in `earlier` that is the same type as the one in `now`, cut out. Nothing if it has
/// none.
std::optional<Snapshot> earlierStateOf(const Snapshot& now, const Snapshot& earlier);
/// Forwards the type's changes to each shell of the document whose `derivedFrom` names it.
QList<InstanceUpdate> updateInstances(Transaction& change, const TypeChange& type,
                                      const IdGenerator& ids, const Progress& progress = {});

/// One file's instances, with the type's changes made but not yet saved.
struct FileUpdate {
    Origin origin;
    Snapshot before;
    Snapshot after;
    QList<InstanceUpdate> instances;
    QList<Notice> notices = {};

    bool hasChanges() const { return before != after; }
    /// Fails for a file that would lose something by being written over, such as its signature.
    Result<> mayBeSaved() const;
    /// The notices say what the format could not hold.
    Result<QList<Notice>> save() const;
};
/// Whether it is JSON or XML of another kind, which just lies in a folder of instances.
bool isStrayFile(const QString& path);
Result<FileUpdate> updateFile(const QString& path, const TypeChange& type, const IdGenerator& ids);

} // namespace nacre::compare
