#pragma once

#include "model/base/result.h"

#include <QStringList>

namespace nacre {

/// The cells of a CSV file or of the clipboard, before they have a meaning.
struct TextTable {
    QList<QStringList> rows;       ///< Without empty ones.
    QList<Notice> notices = {};    ///< That the encoding had to be guessed.
    QList<qsizetype> numbers = {}; ///< Of each row, from 1, as a spreadsheet counts them.

    /// Finds the separator, and the encoding unless one is named.
    static Result<TextTable> read(const QByteArray& bytes, const QString& encoding = {});

    qsizetype width() const;
};

qsizetype filledCellsIn(const QStringList& row);

} // namespace nacre
