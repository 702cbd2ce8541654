#pragma once

#include "model/editing/actions/attaching.h"
#include "views/extension/open_document.h"

namespace nacre {

// Files on their way into a document and out of it. Each tells the user of a failure.

/// Reads the files in the background; none if one cannot be read.
QList<LocalFile> readLocalFiles(QWidget* parent, const QStringList& paths);
/// The same for files that become attachments: large ones are spooled, unless the document is
/// encrypted. Use LocalFile::content() on them.
QList<LocalFile> readAttachments(const OpenDocument& open, const QStringList& paths);
enum class AfterAttaching : std::uint8_t { ShowElement, Stay };
/// One undo step; see attach() for what becomes of a file at each kind of destination.
void attachFiles(OpenDocument& open, const Destination& destination, const QStringList& paths,
                 AfterAttaching after = AfterAttaching::ShowElement);
QString pictureFilter();

/// Asks where to.
void savePart(QWidget* parent, const Part& part);
void savePartsAsZip(QWidget* parent, const QList<Attachment>& attachments, const QString& baseName);

/// Whether the name is that of a document or picture, which the system shows but never runs.
bool isSafeToOpen(const QString& fileName);
/// In the system's program for it, from a private copy. Anything unsafe can only be saved.
void openPart(OpenDocument& open, const Part& part);

bool isWebLink(const QString& text);
/// Does nothing unless it is a web link.
void openLink(const QString& text);

} // namespace nacre
