#pragma once

#include "model/editing/transaction.h"

namespace nacre {

/// The parts of the AASX file for a snapshot. A part whose name in its source was not valid gets a
/// plain one, and each File value or picture that means the part follows it.
Result<OpcContainer> layOutPackage(const Snapshot& snapshot, const Progress& progress = {});

/// Gives the parts names that need no escaping of spaces or signs. The values that mean them
/// follow, and record what they were.
void givePlainNames(Transaction& change, const QStringList& partNames);

} // namespace nacre
