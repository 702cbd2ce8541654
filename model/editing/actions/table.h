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

/// What the user would not expect of filled cells, and so has to be told.
struct TableRemarks {
    qsizetype leftOut = 0;          ///< Texts beyond the last column, or in one that takes none.
    QStringList keptLanguages = {}; ///< Those in which a cell that was written over keeps its text.

    /// Empty if there is nothing to say.
    QString message() const;
};

/// The languages of the texts that typing in `language` leaves alone.
QStringList otherLanguagesOf(NodeList texts, const QString& language);

/// Fills cells from `row` and `columns.first()` on, and adds the rows that it needs. An element
/// that an item lacks is modelled on that of another item.
TableRemarks fillTable(Transaction& change, const Path& list, qsizetype row,
                       const QStringList& columns, const QList<QStringList>& cells,
                       const DisplayOptions& display);

} // namespace nacre
