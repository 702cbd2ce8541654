#pragma once

#include "model/base/progress.h"
#include "model/product/element.h"
#include "model/tables/workbook.h"
#include "model/templates/library.h"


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

/// What the hidden column holds: the version of this format, and the fingerprints of value and unit.
QStringList exportMarkOf(const QString& value, const QString& unit);

/// A workbook with a row for each value of these submodels, for somebody without Nacre to fill in.
Result<> exportValues(const product::Source& source, const TemplateLibrary& library, const QList<Path>& submodels,
                      const QString& path, const Progress& progress = {});

} // namespace nacre::exchange
