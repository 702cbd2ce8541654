#pragma once

#include "views/extension/open_document.h"

namespace nacre {

class MainWindow;

/// Files dropped on a shell or on its documents become documents of VDI 2770.
void installDocumentDrops(MainWindow& window);

/// Shows what is assumed about each file, and then adds them as one undo step.
void addDocuments(OpenDocument& open, const Path& place, const QStringList& paths);
/// The same, with files that the user chooses.
void askForDocuments(OpenDocument& open, const Path& place);

} // namespace nacre
