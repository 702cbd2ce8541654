#pragma once

#include "model/tables/workbook.h"

namespace nacre::tables {

/// What a workbook's number format makes of a number. It never rounds.
class NumberFormat
{
public:
    NumberFormat() = default;
    /// `code` is empty for the formats that are built into every spreadsheet.
    NumberFormat(int id, const QString& code);

    Cell cellOf(double number, bool countsFrom1904) const;

private:
    enum class Look : std::uint8_t { Number, Percentage, Date, Time, DateTime, Duration };
    Cell digitsOf(double number) const;
    Cell momentOf(double serial, bool countsFrom1904) const;

    Look m_look = Look::Number;
    qsizetype m_leastDigits = 0;
    qsizetype m_leastDecimals = 0;
    QString m_mask; ///< Of a code such as "000-000", whose zeros take the digits.
    // What the format shows around the digits: the start of a serial number, or a unit.
    QString m_before;
    QString m_after;
};

/// With the 15 digits that a spreadsheet keeps, and an exponent only if very large or small.
QString numberText(double number);

} // namespace nacre::tables
