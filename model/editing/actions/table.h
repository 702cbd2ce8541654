#pragma once

#include "model/editing/actions/values.h"

// A list as a table: one row for each item, and for collections one column for each child name.

namespace nacre {

/// The child names of the list's collections; one empty name if the items are values themselves.
QStringList tableColumnsOf(const Node& list);
/// The element in that cell, if the item has it.
std::optional<Path> tableCell(const Node& environment, const Path& list, qsizetype row,
                              const QString& column);

/// Adds an item like the last one, without its values.
void appendTableRow(Transaction& change, const Path& list);
/// Sets a cell. An element that the item lacks is modelled on that of another item.
void setTableCell(Transaction& change, const Path& list, qsizetype row, const QString& column,
                  const QString& text, const DisplayOptions& display);
/// Fills cells from `row` and `columns.first()` on, and adds the rows that it needs.
void fillTable(Transaction& change, const Path& list, qsizetype row, const QStringList& columns,
               const QList<QStringList>& cells, const DisplayOptions& display);

} // namespace nacre
