#pragma once

#include "model/editing/snapshot.h"
#include "model/server/file_sites.h"

namespace nacre::server {

/// What a server holds, as a document.
struct Fetched {
    Snapshot snapshot;
    QList<Notice> notices = {};
    /// Each shell, submodel and concept as the server has sent it, by keyOf().
    QHash<QString, Node> originals = {};
    /// What the server calls each attachment, by FileSite::key(). The document may call it
    /// otherwise.
    QHash<QString, QString> fileValues = {};
    QSet<QString> emptySites = {}; ///< Those that name a file for which the server has no content.
};

/// The documents whose names for attachments are to be used, whatever the server has made of them.
struct Models {
    std::optional<Snapshot> base = {};
    Snapshot ours = {};
};

/// Downloads the attachments into the snapshot's package.
Result<> fetchFiles(Client& client, Fetched& fetched, const Models& models, double until);
bool hasContent(const Attachment* file, const QByteArray& bytes);

} // namespace nacre::server
