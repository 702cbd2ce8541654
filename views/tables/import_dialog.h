#pragma once

#include "model/tables/workbook.h"
#include "views/extension/open_document.h"

namespace nacre {

/// Shows what the table would change, and then makes that one undo step. `name` is that of its
/// file.
void importTable(OpenDocument& open, const Path& submodel, const tables::Workbook& book,
                 const QString& name);

} // namespace nacre
