#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// What people call a shell, submodel, concept or element, in the content language. It differs from
/// the labels of its neighbours as far as their names or contents do.
QString readableLabelOf(const OpenDocument& open, const Path& path);

} // namespace nacre
