#pragma once

#include "model/editing/transaction.h"

namespace nacre {

struct FillReport {
    qsizetype changed = 0;       ///< Values that differ from before.
    QStringList mismatches = {}; ///< What the file holds that was not taken, and why.
};

/// Sets values from ValueOnly JSON. What the file does not mention stays as it is. With an empty
/// `submodel`, the file may also hold several submodels by name.
Result<FillReport> fillValues(Transaction& change, const Path& submodel, const QByteArray& json);
Result<FillReport> fillValuesFromFile(Transaction& change, const Path& submodel,
                                      const QString& path);

} // namespace nacre
