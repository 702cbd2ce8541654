#pragma once

#include "model/editing/actions/clip.h"

#include <QSet>

namespace nacre {

/// The shells that have a reference to the submodel at `submodel`.
QList<Path> shellsLinkingTo(const Node& environment, const Path& submodel);

/// For an import: only the shells, submodels, elements and asset ids at `paths`. Unlike an export,
/// it hides nothing, so what is taken stays whole.
Clip clipOfTicked(const Snapshot& source, const QSet<Path>& paths);

} // namespace nacre
