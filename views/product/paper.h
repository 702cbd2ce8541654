#pragma once

#include "views/extension/open_document.h"

namespace nacre {

class MainWindow;

/// Print, and the export of data sheets and QR labels.
void installPaperCommands(MainWindow& window);

// Each asks where to, and is about the product that `path` belongs to.
void exportDataSheet(OpenDocument& open, const Path& path);
void exportLabel(OpenDocument& open, const Path& path);

} // namespace nacre
