#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// A chart of one segment at a time.
QWidget* makeTimeSeriesPage(OpenDocument& open, const Path& submodel);

} // namespace nacre
