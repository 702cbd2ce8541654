#pragma once

#include "model/product/element.h"

namespace nacre {

class OpenDocument;

/// The present state, with the index that the document keeps anyway.
product::Source sourceOf(const OpenDocument& open);

} // namespace nacre
