#pragma once

#include "model/base/file_stamp.h"
#include "model/storage/file_formats.h"

namespace nacre {

/// The file that a document came from or was last saved to.
struct Origin {
    QString path; ///< Empty for a document that has no file yet.
    const FileFormat* format = &aasxFormat;
    QList<Notice> notices = {}; ///< What was odd about the file.
    Upgrade upgrade = {};
    FileStamp stamp = {}; ///< When the file was read or written.
    /// The document must then not reach the disk in the clear unless the user asks for that.
    bool isEncrypted = false;

    /// Whether Save must act as Save As, since the file is upgraded, damaged or encrypted.
    bool isProtected() const;
    /// Whether saving would overwrite what another program has written since.
    bool hasChangedOnDisk() const;
};

struct LoadedFile {
    Snapshot snapshot;
    Origin origin = {};
};

/// Goes by the content, whatever the file is called. Attachments stay in the file until needed.
Result<LoadedFile> loadFile(const QString& path, const Progress& progress = {});
/// The origin has no path.
Result<LoadedFile> loadBytes(const QByteArray& bytes);

} // namespace nacre
