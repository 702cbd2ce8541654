#pragma once

#include "model/editing/snapshot.h"

namespace nacre {

/// How much a document holds.
struct Summary {
    qsizetype shells;
    qsizetype submodels;
    qsizetype elements; ///< At every depth.
    qsizetype concepts;
    qsizetype attachments;
};

Summary summaryOf(const Snapshot& snapshot);

} // namespace nacre
