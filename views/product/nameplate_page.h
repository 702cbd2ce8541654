#pragma once

#include "views/extension/open_document.h"

namespace nacre {

QWidget* makeNameplatePage(OpenDocument& open, const Path& submodel);

} // namespace nacre
