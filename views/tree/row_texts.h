#pragma once

#include "views/extension/open_document.h"
#include "views/tree/tree_rows.h"

namespace nacre {

QString rowName(const TreeRow& row, const TreeRow& parent, const OpenDocument& open);
/// The value with its unit, or whatever else tells the row from its neighbours.
QString rowValue(const TreeRow& row, const TreeRow& parent, const OpenDocument& open);
QString rowToolTip(const TreeRow& row, const TreeRow& parent, const OpenDocument& open);

} // namespace nacre
