#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// Asks first if type or unit disagree, or if the property is mapped already.
void mapDatapoint(OpenDocument& open, const Path& datapoint, const Path& property);
void askWhereToMap(OpenDocument& open, const Path& datapoint);
void mapWholeInterface(OpenDocument& open, const Path& assetInterface);
/// Dragging a datapoint onto a property maps it.
DropHandler datapointDrops();

} // namespace nacre
