#pragma once

#include "model/formats/json_document.h"
#include "model/metamodel/names.h"

namespace nacre {

/// The one class of the `family` that the members of an object without `modelType` allow.
/// None if they allow several.
std::optional<Class> inferClass(JsonValue object, Class family);

} // namespace nacre
