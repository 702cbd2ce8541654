#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// A bill of material as a table and as a graph.
QWidget* makePartsPage(OpenDocument& open, const Path& submodel);

} // namespace nacre
