#pragma once

#include "model/compare/comparison.h"
#include "model/server/fetching_files.h"

namespace nacre::server {

// What a document becomes when it meets what the server holds.

/// Fails if ids are missing or ambiguous, since a server goes by them.
Result<> checkIds(const Snapshot& document);
/// What real receivers refuse in the document, one line for each.
QStringList obstaclesIn(const Snapshot& document);

/// The document, but with the server's state of all that the server has already.
struct Additions {
    Snapshot document;
    NodeList differing = {}; ///< The document's shells and submodels that this leaves out.
    QList<Notice> notices = {};
};
/// With `replaces`, only concepts keep the server's state.
Additions additionsTo(const Fetched& server, const Snapshot& ours, bool replaces);

/// Their changes since the base. A concept that both sides have added is the server's. Fails if the
/// document has taken an id that means something else on the server.
Result<compare::Comparison> rivalChanges(const Snapshot& base, const Snapshot& ours,
                                         const Fetched& server);
/// The document that a merge of those changes has given.
Result<Snapshot> documentOf(const compare::Merged& merged);

} // namespace nacre::server
