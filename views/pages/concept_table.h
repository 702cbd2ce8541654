#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// The page of the tree's group of concepts: all of them, with unit and definition.
QWidget* makeConceptTable(OpenDocument& open);

} // namespace nacre
