#pragma once

#include "views/common/hooks.h"

namespace nacre {

/// Starts to load a file now, so that this overlaps with building the window. The reader waits for
/// the end, and serves once.
FileReader readAhead(const QString& path);

} // namespace nacre
