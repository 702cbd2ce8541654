#pragma once

#include "model/templates/library.h"

namespace nacre {

/// Every template that comes with Nacre. It stands above the folders, since any of them may add
/// one.
const QList<TemplatePtr>& builtInTemplates();
/// `first`, then the built-in ones, then the user's.
TemplateLibrary usersLibrary(const QList<TemplatePtr>& first = {});
/// The library with all its checks, and after it the guides for older versions of the built-in
/// templates. They are kept apart, so that a strict validation fails a file for them only if asked.
TemplateLibrary withAllGuides(const TemplateLibrary& library);

} // namespace nacre
