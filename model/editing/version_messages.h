#pragma once

#include "model/editing/snapshot.h"
#include "model/metamodel/version_conflicts.h"

namespace nacre {

/// Where a conflict is, and what `version` objects to. A switch keeps the content as it is.
QString describeVersionConflict(const Node& environment, const VersionConflict& conflict,
                                Version version);

/// Why a file that has just been read counts as 3.1 or later though it names no version; else
/// empty. This is no fault of the file, and so is none of its notices.
QString describeGuessedVersion(const Snapshot& snapshot);

} // namespace nacre
