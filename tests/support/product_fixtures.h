#pragma once

#include "model/editing/snapshot.h"

namespace nacre::test {

/// A shell "Valve" in the oldest generation of the templates: "Plate", "Ratings" and "Papers".
Snapshot oldValve();

} // namespace nacre::test
