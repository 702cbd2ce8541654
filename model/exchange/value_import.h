#pragma once

#include "model/base/progress.h"
#include "model/exchange/import_report.h"

namespace nacre::exchange {

/// Takes values from a workbook that exportValues() made, from a list of names, values and units,
/// or from a list of the Package Explorer. A cell that cannot be taken stops no other.
Result<ImportReport> importValues(Transaction& change, const tables::Workbook& book,
                                  const ImportOptions& options, const Progress& progress = {});

} // namespace nacre::exchange
