#pragma once

#include "model/editing/snapshot.h"

namespace nacre {

/// A kind of file that Nacre writes. Dialogs, menus and the command line all read this table.
struct FileFormat {
    /// May add notices, such as what the format cannot hold.
    using Writer = Result<> (*)(const Snapshot&, QIODevice&, const Progress&, QList<Notice>&);

    const char* name;   ///< On the command line.
    const char* suffix; ///< With its dot.
    const char* label;  ///< Untranslated; see displayName().
    bool holdsAttachments;
    Writer write;

    QString displayName() const;
};

extern const FileFormat aasxFormat;
extern const FileFormat jsonFormat;
extern const FileFormat xmlFormat;

/// Whether the document is a signed package without a change, which saving as AASX copies.
bool keepsSignature(const Snapshot& snapshot);
/// Whether the document differs from its signed file, but only as the signers have allowed. Saving
/// then keeps the signatures too.
bool amendsSignedFile(const Snapshot& snapshot);

/// Takes out, with a notice, each attachment that can neither be unpacked nor be copied into a
/// valid package, such as one with a password.
Snapshot withoutUnwritableParts(Snapshot snapshot, QList<Notice>& notices);

/// The formats that Nacre also opens, so that a document can live in them.
QList<const FileFormat*> documentFormats();

// Null if none of `formats` fits. The longest suffix wins.
const FileFormat* formatNamed(const QString& name, const QList<const FileFormat*>& formats);
const FileFormat* formatOfPath(const QString& path, const QList<const FileFormat*>& formats);

} // namespace nacre
