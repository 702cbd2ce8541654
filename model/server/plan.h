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
    /// Those that the server must be checked for, with the document's values.
    QList<FileSite> files = {};
    Node seen = {}; ///< As the server has sent it.

    QString text() const;
};

/// How to make a server hold a document.
struct Plan {
    Snapshot after; ///< The document, with what it has dropped but the server keeps.
    Node sent;      ///< The document, with the server's own names for attachments that stay.
    QList<Write> writes = {};
    QList<Notice> notices = {};
};

/// The shells and submodels that the server holds, and the document neither holds nor lists.
NodeList droppedFrom(const Fetched& server, const Snapshot& document);
/// With `deletes`, what the document has dropped is deleted. A concept never is: others may use it.
Plan planFor(const Fetched& server, const Snapshot& document, bool deletes);
/// From what the server holds to what it will hold.
compare::Comparison previewOf(const Plan& plan, const Fetched& server);

} // namespace nacre::server
