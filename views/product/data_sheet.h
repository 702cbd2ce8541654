#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// Technical data, with a filter and the definition of the current row.
QWidget* makeDataSheet(OpenDocument& open, const Path& submodel);

} // namespace nacre
