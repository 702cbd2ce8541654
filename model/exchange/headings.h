#pragma once

#include "model/tables/workbook.h"

#include <QMap>

namespace nacre::exchange {

/// The columns of an exported workbook, in their order.
enum class Column : std::uint8_t { Name, Language, Value, Unit, Required, Help, Path, Exported };

/// Where a sheet has them.
struct Headings {
    qsizetype row = -1; ///< Among the sheet's rows; -1 if none names a value and its name or path.
    QMap<Column, qsizetype> places = {};

    /// Knows Nacre's own headings and the usual others, in English and German.
    static Headings of(const tables::Sheet& sheet);
    qsizetype placeOf(Column column) const { return places.value(column, -1); }
};

} // namespace nacre::exchange
