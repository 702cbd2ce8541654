#pragma once

#include "model/authoring/author.h"
#include "model/tables/cell_reader.h"

namespace nacre::exchange {

struct ImportOptions {
    authoring::Author author;
    /// Takes the rows that name no place. Without it, that is the only submodel, or the only
    /// technical data, or else a new submodel.
    Path submodel = {};
    QString sheet = {};
    tables::Conventions conventions = {};
    /// Whether a cell replaces a value that the document has changed since the export.
    bool overwrites = false;
};

struct ValueChange {
    QString place; ///< The cell.
    QString address;
    QString before;
    QString after;
    bool isNew = false;
};

struct ImportReport {
    QList<ValueChange> changes = {};
    QList<Failure> faults = {}; ///< The cells that were not taken.
    QList<Notice> notices = {};
    // Which options would settle some of the faults.
    bool asksForDecimalSign = false;
    bool asksForDateOrder = false;
    bool hasConflicts = false;
};

} // namespace nacre::exchange
