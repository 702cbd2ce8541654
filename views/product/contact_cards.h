#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// A card for each contact, which can be exported as a vCard.
QWidget* makeContactCards(OpenDocument& open, const Path& submodel);

} // namespace nacre
