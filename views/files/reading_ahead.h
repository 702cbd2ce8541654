#pragma once

#include "views/extension/hooks.h"

namespace nacre {

/// Starts to load a file now, so that this overlaps with building the window. The reader waits for
/// the end, and serves once.
FileReader readAhead(const QString& path);

} // namespace nacre
