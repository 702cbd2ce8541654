#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// For the page of an interfaces submodel: the ways to fill each of its interfaces with datapoints.
QWidget* makeInterfaceRows(OpenDocument& open, const Path& submodel);

} // namespace nacre
