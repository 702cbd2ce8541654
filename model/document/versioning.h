#pragma once

#include "model/document/snapshot.h"
#include "model/metamodel/version_fit.h"

namespace nacre {

/// Where a misfit is, and what `version` objects to. A switch keeps the content as it is.
QString describeMisfit(const Node& environment, const Misfit& misfit, Version version);

/// Why a file that has just been read counts as 3.1 or later though it names no version; else
/// empty. This is no fault of the file, and so is none of its notices.
QString describeGuessedVersion(const Snapshot& snapshot);

} // namespace nacre
