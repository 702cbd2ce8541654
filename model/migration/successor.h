#pragma once

#include "model/templates/library.h"

namespace nacre::migration {

/// The newest template that has replaced the submodel's. Null if there is none. It reads no
/// template's content, so it is quick.
TemplatePtr successorOf(const Node& submodel, const TemplateLibrary& library);
/// The submodels that have a successor.
QList<Path> outdatedSubmodels(const Node& environment, const TemplateLibrary& library);
/// The built-in template of which this one is a release, by name. Empty if there is none.
QString familyOf(const Template& release, const TemplateLibrary& library);

} // namespace nacre::migration
