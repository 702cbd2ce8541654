#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// Whether the node is a list with something to put into columns.
bool suitsTable(const Node& node);

/// The list as a table, with the buttons for its rows.
QWidget* makeListTable(OpenDocument& open, const Path& list);
/// The table alone, as one field among those of a form.
QWidget* makeInlineListTable(OpenDocument& open, const Path& list);

} // namespace nacre
