#pragma once

#include "model/editing/actions/placement.h"
#include "model/editing/naming.h"

namespace nacre {

/// Adds a blank node of this kind, and gives its place. An empty list of collections stays one: it
/// gets a collection, which takes the node.
Path addBlankNode(Transaction& change, Destination destination, Class type, const IdGenerator& ids);

} // namespace nacre
