#pragma once

#include "model/authoring/author.h"
#include "model/series/mapping.h"

namespace nacre::series {

struct MatchedColumn {
    qsizetype place;
    QString heading; ///< Unique: a second "Name" is "Name#2", and one without any has its letter.
    QString target = {};
    QString doubt = {}; ///< Why it has no target, if there is more to say than that nothing fits.
};

/// A table with one product in each row, and what its columns mean.
struct MatchedTable {
    tables::Sheet sheet; ///< With the products' rows alone.
    QList<MatchedColumn> columns = {};
    QList<Notice> notices = {};

    /// The choices, with every column's target among them.
    Mapping completed(Mapping mapping) const;
};

/// Finds the sheet and the row with the headings, and matches these with the master's elements by
/// address, semanticId or label.
Result<MatchedTable> matchColumns(const Snapshot& master, const tables::Workbook& book,
                                  const Mapping& mapping, const authoring::Author& author);

} // namespace nacre::series
