#pragma once

#include "views/extension/hooks.h"
#include "views/extension/open_document.h"

namespace nacre {

// Each asks what it needs to, runs the hooks, and writes in the background. False if the user
// has cancelled or has been told of a failure.

bool saveDocument(OpenDocument& open);
bool saveDocumentAs(OpenDocument& open);
/// Writes `snapshot` and leaves the document with its own file. The first format is the default.
bool exportSnapshot(OpenDocument& open, const Snapshot& snapshot, const QString& baseName,
                    const QList<const FileFormat*>& formats);
/// The same for a job whose target is settled.
bool runSaveJob(OpenDocument& open, SaveJob job);

/// A suggestion for askForTarget(): in the folder of the document's file, if it has one.
QString besideFileOf(const Document& document, const QString& fileName);
/// The document's file name without its suffix, or for a new one the name of its first shell.
QString baseNameOf(const Document& document);

} // namespace nacre
