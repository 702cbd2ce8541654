#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// For the page of a concept: who uses it, and so changes with it. Null for any other page.
QWidget* makeConceptUsers(OpenDocument& open, const Path& path);

} // namespace nacre
