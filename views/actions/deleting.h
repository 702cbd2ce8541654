#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// One undo step. If references would break, first tells the user which, and asks.
void askAndDelete(OpenDocument& open, const QList<SelectedItem>& selectedItems);

} // namespace nacre
