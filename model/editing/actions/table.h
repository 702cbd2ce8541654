#pragma once

#include "model/editing/actions/values.h"

// A list as a table: one row for each item, and for collections one column for each value in them.

namespace nacre {

/// A column is the way from an item to a value: idShorts and positions, with this between them.
constexpr QChar columnStep = u'\x1f';

/// One empty column if the items are values themselves. Nested collections and short lists are
/// spread over columns, as long as the table stays narrow enough to read.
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
