#pragma once

#include "model/formats/json_document.h"
#include "model/formats/xml_document.h"

// A registry's descriptors look much like shells and submodels, but hold only their addresses.

namespace nacre {

/// A failure that names what it is, if the root is a descriptor, or an array or a page of them.
Result<> refuseDescriptors(JsonValue root);
Result<> refuseDescriptors(pugi::xml_node root);

} // namespace nacre
