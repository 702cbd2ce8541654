#pragma once

#include "views/extension/open_document.h"

namespace nacre {

class ProjectPanel;

/// For the page of a link or of what it links: who owns the value, and the way to the other side.
/// Null for a page that cannot have a link.
QWidget* makeLinkBanner(OpenDocument& open, const Path& path, ProjectPanel& panel);

} // namespace nacre
