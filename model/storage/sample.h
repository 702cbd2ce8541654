#pragma once

#include "model/editing/snapshot.h"

namespace nacre {

/// The pump from resources/sample, as a package with its picture and documents.
Snapshot sampleDocument();

} // namespace nacre
