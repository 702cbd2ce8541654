#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// Asks where the selected type's instances are, shows what would change in them, and changes it.
void askToUpdateInstances(OpenDocument& open);

} // namespace nacre
