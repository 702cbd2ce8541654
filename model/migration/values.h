#pragma once

#include "model/migration/remarks.h"
#include "model/templates/slot.h"

namespace nacre::migration {

/// The element with the kind and value type of the slot. A value that changes keeps its original,
/// and one that could be read in several ways keeps its type.
Node withValueFor(const Node& element, const Slot& slot, Remarks& remarks);

} // namespace nacre::migration
