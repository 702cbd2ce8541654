#pragma once

#include "model/base/progress.h"
#include "model/editing/actions/placement.h"
#include "model/editing/naming.h"

namespace nacre {

/// A file from the user's disk, read whole so that it cannot change or vanish before saving.
struct LocalFile {
    QString name;
    QString contentType;
    QByteArray bytes; ///< Empty if the file is spooled.
    PartContent spooled = {};

    /// Into memory.
    static Result<LocalFile> read(const QString& path);
    /// A large file goes into a private temporary one, so this is not for encrypted documents.
    static Result<LocalFile> readOrSpool(const QString& path, const Progress& progress = {});

    PartContent content() const { return spooled.archive() ? spooled : PartContent(bytes); }
};

/// Whether attach() has a use for the file at this node.
bool takesFiles(const Node& node);
/// A File or Blob takes the file as its value, and a container gets a new File element. A shell
/// takes a picture as its own, and anything else into a submodel "Documents". For a Blob, the file
/// must be in memory.
void attach(Transaction& change, Destination destination, const LocalFile& file,
            const IdGenerator& ids);

/// Gives the name of the new part.
QString addAttachment(Transaction& change, const LocalFile& file);
/// The users' content types follow.
void replaceAttachment(Transaction& change, const QString& partName, const LocalFile& file);
/// The users' values follow.
void renameAttachment(Transaction& change, const QString& partName, const QString& fileName);
/// Makes the part the package's thumbnail; with an empty name, there is none.
void setThumbnail(Transaction& change, const QString& partName);

/// The File elements and pictures that use each attachment, by part name.
QHash<QString, QList<Path>> attachmentUsers(const Snapshot& snapshot);
/// The shell's own picture; for a lone shell, else the package's thumbnail. May be null.
const Attachment* pictureOf(const Node& shell, const Snapshot& snapshot);
/// The content of a Blob, under a name that suits its type.
Part partOfBlob(const Node& blob);

} // namespace nacre
