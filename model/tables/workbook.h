#pragma once

#include "model/base/result.h"
#include "model/formats/text_table.h"

#include <functional>

namespace nacre::tables {

/// What Nacre refuses to read, of all sheets together.
constexpr qsizetype mostCells = 5'000'000;

struct Cell {
    enum class Kind : std::uint8_t {
        Text,       ///< As it was typed. All cells of a CSV file are this.
        Number,     ///< With a decimal point, and the zeros and words that its format shows.
        Percentage, ///< The number that stands before the percent sign.
        Moment,     ///< A date, a time or both, in their xs: form.
        Fault,      ///< The text says why the cell has no value.
    };
    QString text = {};
    Kind kind = Kind::Text;

    bool isEmpty() const { return QStringView(text).trimmed().isEmpty(); }
};

struct Row {
    qsizetype number = 0; ///< From 1.
    QList<Cell> cells = {};

    /// Empty beyond the row's ends.
    Cell at(qsizetype column) const { return cells.value(column); }
    /// On one line, without spaces around it. Empty for a fault.
    QString wordsAt(qsizetype column) const;
    qsizetype filledCells() const;
};

struct Sheet {
    QString name = {};    ///< Empty for CSV.
    QList<Row> rows = {}; ///< Without empty ones.
    bool isHidden = false;

    qsizetype width() const;
    /// Such as "Pumps!C7".
    QString placeOf(const Row& row, qsizetype column) const;
    TextTable texts() const;
};

/// The cells of an .xlsx workbook, a CSV file or the clipboard, before they have a meaning.
struct Workbook {
    QList<Sheet> sheets; ///< Those with rows; at least one.
    QList<Notice> notices = {};

    /// Goes by the content. `encoding` is for text, and is found if none is named.
    static Result<Workbook> read(const QByteArray& bytes, const QString& encoding = {});
    static Result<Workbook> load(const QString& path, const QString& encoding = {});

    /// The sheet of that name. Without a name, the first visible one that `score` rates best; a
    /// notice then names the others.
    Result<Sheet> choose(const QString& name, const std::function<qsizetype(const Sheet&)>& score,
                         QList<Notice>& remarks) const;
    QStringList sheetNames() const;
};

/// Whether the file's ending is that of a workbook or of CSV.
bool isTableName(const QString& path);
/// "A" for 0, and "AA" for 26.
QString columnLetters(qsizetype column);

} // namespace nacre::tables
