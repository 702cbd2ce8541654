#pragma once

#include "model/tables/workbook.h"

#include <QLocale>

#include <set>

namespace nacre::tables {

enum class DecimalSign : std::uint8_t { Unknown, Point, Comma };
enum class DateOrder : std::uint8_t { Unknown, DayFirst, MonthFirst };

/// How a table spells what could be read in two ways: "1.234" and "01/02/2024".
struct Conventions {
    DecimalSign decimal = DecimalSign::Unknown;
    DateOrder dates = DateOrder::Unknown;
};

// By the words of the command line and of saved mappings: "point", "comma", "day-first" and
// "month-first", or nothing for unknown.
std::optional<Conventions> conventionsNamed(const QString& decimal, const QString& dates);
QString nameOf(DecimalSign sign);
QString nameOf(DateOrder order);

/// Turns cells into values of the xs: types. Where the user has chosen no convention, it follows
/// the table's clear cells if they all agree, and else refuses the ambiguous ones.
class CellReader
{
public:
    explicit CellReader(Conventions chosen = {}) : m_chosen(chosen) {}

    /// Show it every cell before reading the first.
    void learnFrom(const Cell& cell, const QString& valueType);
    // Whether a cell that it was shown depends on a choice that is still open.
    bool asksForDecimalSign() const;
    bool asksForDateOrder() const;

    /// In its stored form; empty for an empty cell. A number may be followed by `unit`.
    Result<QString> read(const Cell& cell, const QString& valueType,
                         const QString& unit = {}) const;
    /// For a text such as "1,5 … 3 kg", whose type is not known. Fails if its numbers are
    /// ambiguous.
    Result<QLocale> localeOf(const Cell& cell) const;

private:
    DecimalSign decimalSign() const;
    DateOrder dateOrder() const;
    Result<QString> readNumber(const QString& text) const;
    Result<QString> readDate(const QString& text) const;
    Result<QString> readTyped(const Cell& cell, const QString& valueType,
                              const QString& unit) const;

    Conventions m_chosen;
    // What the cells have shown. Unknown stands for an ambiguous one.
    std::set<DecimalSign> m_signs;
    std::set<DateOrder> m_orders;
};

} // namespace nacre::tables
