#pragma once

#include "model/formats/json_document.h"
#include "model/formats/payload.h"

namespace nacre {

class Pieces;

/// Reads an environment of metamodel 3, or bare identifiables or elements: one, an array, or an API
/// page. With `pieces`, the root is that of their skeleton.
Result<Payload> readJson(JsonValue root, const Progress& progress = {}, Pieces* pieces = nullptr);

/// One object of a class that is `expected` or derives from it; the null node if it is none.
Node readJsonObject(JsonValue object, Class expected);

/// Any JSON as a Class::Foreign node.
Node readForeign(JsonValue value);

} // namespace nacre
