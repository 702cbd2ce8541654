#pragma once

#include "model/exchange/import_report.h"
#include "model/exchange/value_form.h"

namespace nacre::exchange {

/// Takes the rows of a sheet that has a value in each, with its path or its name. A row with
/// neither a path nor a section above it goes to what `usualSubmodel` gives.
void importValueRows(Transaction& change, const tables::Sheet& sheet, const Headings& headings,
                     const std::function<Path()>& usualSubmodel, const ImportOptions& options,
                     ImportReport& report, const Progress& progress);

} // namespace nacre::exchange
