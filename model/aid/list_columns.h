#pragma once

#include "model/aid/datapoint_table.h"

namespace nacre::aid {

/// What a column of a list can mean: the table's columns, then those without a term of their own.
QList<Column> meaningsOf(Protocol protocol);

/// The row that names the columns, or -1.
qsizetype headerIn(const QList<QStringList>& rows, Protocol protocol);

/// For each heading, which may be empty, what it and the cells below it suggest. A column without
/// an id is left out.
QList<Column> guessColumns(const QStringList& headings, const QList<QStringList>& records,
                           Protocol protocol);

/// Whether the column's addresses are hexadecimal although they have no prefix.
bool isHexColumn(const QString& heading, const QList<QStringList>& records, qsizetype column);

} // namespace nacre::aid
