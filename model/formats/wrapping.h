#pragma once

#include "model/formats/payload.h"

// For files that hold less than an environment.

namespace nacre {

/// Puts shells, submodels and concepts into an environment, and all else into a new submodel.
Payload wrapIntoEnvironment(const NodeList& items, const Dialect& dialect);

/// An empty submodel for elements that came without one. The same elements get the same id.
Node submodelFor(const NodeList& elements);
Notice noticeOfNewSubmodel(const Node& submodel);

} // namespace nacre
