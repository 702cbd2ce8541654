#pragma once

#include "model/aid/datapoint_table.h"

namespace nacre::aid {

/// A table of datapoints from a spreadsheet, before its columns have a meaning.
struct RegisterList {
    QList<QStringList> rows;    ///< Without empty ones.
    qsizetype header = -1;      ///< The row that names the columns; those above it are titles.
    QList<Notice> notices = {}; ///< That the encoding had to be guessed.

    /// Finds encoding, separator and header by itself.
    static Result<RegisterList> read(const QByteArray& csv, Protocol protocol);

    qsizetype width() const;
    /// For each of its columns the one that its heading suggests, or one without an id.
    QList<Column> guessColumns(Protocol protocol) const;
    /// The rows below the header, without repeats of it.
    QList<QStringList> records() const;
};

/// Takes out rows such as a total, with a notice for each. A list in which no row has an address
/// stays whole.
QList<Notice> dropRowsWithoutAddress(QList<QStringList>& records, const QList<Column>& columns);

/// In UTF-8 with a byte-order mark. No cell begins as a formula would.
QByteArray toCsv(const Node& assetInterface, QChar separator = u',');

} // namespace nacre::aid
