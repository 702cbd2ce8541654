#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// The total of each footprint, and a bar for each phase.
QWidget* makeCarbonPage(OpenDocument& open, const Path& submodel);

} // namespace nacre
