#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// The product at a glance, and each submodel with a line about it.
QWidget* makeShellPage(OpenDocument& open, const Path& shell);

} // namespace nacre
