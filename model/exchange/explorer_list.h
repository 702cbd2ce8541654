#pragma once

#include "model/exchange/import_report.h"

// The CSV of the AASX Package Explorer: "typeName;idShort;value", and perhaps "valueType;category;
// descriptionEN;descriptionDE;semanticId".

namespace nacre::exchange {

bool isExplorerList(const tables::Sheet& sheet);
/// Adds its properties and collections to the submodel. One that is there gets the row's value.
void importExplorerList(Transaction& change, const Path& submodel, const tables::Sheet& sheet,
                        const ImportOptions& options, ImportReport& report);

} // namespace nacre::exchange
