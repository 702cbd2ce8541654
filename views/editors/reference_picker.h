#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// Whether references in this attribute say what something means, and so name a concept by its id.
bool namesConcept(Attr attr);

/// Lets the user search the document for a target, or type an id from outside it.
/// Gives the null node if the user cancels.
Node pickReference(OpenDocument& open, Attr attr, const Node& present);

} // namespace nacre
