#pragma once

#include "views/extension/open_document.h"

// Each asks what it needs, and makes one undo step.

namespace nacre {

void encryptParts(OpenDocument& open);
void decryptParts(OpenDocument& open);

} // namespace nacre
