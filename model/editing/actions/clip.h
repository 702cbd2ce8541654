#pragma once

#include "model/base/progress.h"
#include "model/editing/actions/placement.h"
#include "model/editing/naming.h"
#include "model/metamodel/references.h"

namespace nacre {

/// Nodes on their way to another place, with all that they need there.
struct Clip {
    NodeList nodes;
    /// For each node, a model reference to where it came from; null if that is unknown.
    NodeList origins = {};
    /// The submodels of the shells among `nodes`, and the concepts that anything here uses.
    NodeList companions = {};
    QList<Attachment> attachments = {};
    /// True for what is moved or imported: ids change only where the document has them already.
    bool keepsIds = false;
};

Clip clipOf(const Snapshot& snapshot, const QList<SelectedItem>& selectedItems);
/// Every shell, and the submodels and concepts that no shell brings along.
Clip clipOfEverything(const Snapshot& snapshot);

// Once `progress` is cancelled, these two stop and leave a transaction that is to be dropped.

/// Gives the places of the clip's nodes. They get fresh ids and unique names, and the references
/// among them lead to the copies.
QList<Path> paste(Transaction& change, const Clip& clip, Destination destination,
                  const IdGenerator& ids, const Progress& progress = {});
/// Pastes a copy of each entry right after it.
void duplicate(Transaction& change, const QList<SelectedItem>& selectedItems,
               const IdGenerator& ids, const Progress& progress = {});

/// The clip's concepts that the target has with another unit. A paste keeps the target's.
QList<Notice> unitClashesOf(const Clip& clip, const Resolver& target);

} // namespace nacre
