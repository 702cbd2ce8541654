#pragma once

#include "model/editing/snapshot.h"

#include <QRandomGenerator>

namespace nacre::test {

/// A small package with the faults that real files have, in random combination. Each shell,
/// submodel, concept and element has a description of its own, by which a test can find it again.
Snapshot faultyDocument(QRandomGenerator& random);

} // namespace nacre::test
