#pragma once

#include "model/base/progress.h"
#include "model/tables/workbook.h"

namespace nacre::tables {

/// The most that a cell holds.
constexpr qsizetype longestCellText = 32'767;

struct FormCell {
    enum class Look : std::uint8_t { Plain, Quiet, Heading, TextInput, NumberInput, DateInput };
    Cell cell = {}; ///< A text, a number or a date. A text never becomes a formula.
    Look look = Look::Plain;
    int indent = 0;
    QStringList choices = {}; ///< Its drop-down.
    bool takesOthers = true;  ///< Whether it may hold what is not among them.
};

struct FormColumn {
    QString heading;
    double width;                                ///< In characters; 0 hides the column.
    FormCell::Look look = FormCell::Look::Plain; ///< Of the rows that the user adds.
};

/// A sheet for people to fill in.
struct Form {
    QString title;
    QString instructions;
    QList<FormColumn> columns;
    QList<QList<FormCell>> rows = {};
    int printedColumns = 0; ///< From the left; 0 for all.
};

/// As .xlsx. The file appears whole or not at all.
Result<> saveForm(const Form& form, const QString& path, const Progress& progress = {});

} // namespace nacre::tables
