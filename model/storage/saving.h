#pragma once

#include "model/storage/file_formats.h"

namespace nacre {

/// The file appears whole or not at all. The notices say what the format could not hold.
Result<QList<Notice>> saveFile(const Snapshot& snapshot, const QString& path,
                               const FileFormat& format, const Progress& progress = {});

/// What a file of this format lacks of the document: attachments, or its signature.
QList<Notice> noticesOfSaving(const Snapshot& snapshot, const FileFormat& format);

/// One submodel with the concepts and attachments that it uses, as a document of its own.
Snapshot excerptOf(const Snapshot& snapshot, const Node& submodel);

} // namespace nacre
