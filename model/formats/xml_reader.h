#pragma once

#include "model/formats/payload.h"
#include "model/formats/xml_document.h"

namespace nacre {

class Pieces;

/// Reads an environment of metamodel 3, or bare identifiables or elements: one, or a list. Only
/// local names count. With `pieces`, the root is that of their skeleton.
Result<Payload> readXml(pugi::xml_node root, const Progress& progress = {},
                        Pieces* pieces = nullptr);

/// Any element as a Class::Foreign node. Namespaces other than `ownNamespace` are recorded.
Node readForeign(pugi::xml_node element, std::string_view ownNamespace);

} // namespace nacre
