#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// The documents with their covers, beside the one that is being read.
QWidget* makeDocumentShelf(OpenDocument& open, const Path& submodel);

} // namespace nacre
