#pragma once

#include "model/compare/comparison.h"
#include "model/server/fetching_files.h"

namespace nacre::server {

/// What is to be done about one shell, submodel or concept.
struct Write {
    enum class Kind : std::uint8_t { Create, Change, Delete };

    Kind kind;
    Attr list;
    Node node;
    Path path = {};          ///< In the plan's `sent`.
    QList<Path> pieces = {}; ///< To change: the node itself, or the elements in it that differ.
    QList<FileSite> files =
        {}; ///< Those that the server must be checked for, with the document's values.

    /// Such as “Create Submodel “Nameplate” (urn:x)”.
    QString text() const;
};

/// How to make a server hold a document.
struct Plan {
    Snapshot after; ///< The document, with what it has dropped but the server keeps.
    Node sent;      ///< The document, with the server's own names for attachments that stay.
    QList<Write> writes = {};
    QList<Notice> notices = {};
};

/// The shells and submodels that the server holds, and the document no longer does.
NodeList droppedFrom(const Fetched& server, const Snapshot& document);
/// With `deletes`, what the document has dropped is deleted. A concept never is: others may use it.
Plan planFor(const Fetched& server, const Snapshot& document, bool deletes);
/// From what the server holds to what it will hold.
compare::Comparison previewOf(const Plan& plan, const Fetched& server);

/// The document, but with the server's state of all that the server has already.
struct Additions {
    Snapshot document;
    NodeList differing = {}; ///< The document's shells and submodels that this leaves out.
    QList<Notice> notices = {};
};
/// With `replaces`, only concepts keep the server's state.
Additions additionsTo(const Fetched& server, const Snapshot& ours, bool replaces);
/// Their changes since the base. A concept that both sides have added is the server's.
compare::Comparison rivalChanges(const Snapshot& base, const Snapshot& ours, const Fetched& server);
/// Fails if ids are missing or ambiguous, since a server goes by them.
Result<> checkIds(const Snapshot& document);
/// What real receivers refuse in the document, one line for each.
QStringList obstaclesIn(const Snapshot& document);
QString nameWithId(const Node& identifiable);

} // namespace nacre::server
