#pragma once

#include "model/package/opc.h"

namespace nacre {

/// The part that readOpc() takes a relationship to mean, as spelled in its file. May be null.
const Part* findTargetOf(const Relationship& link, const OpcContainer& container);

} // namespace nacre
