#pragma once

#include "model/editing/naming.h"
#include "model/tables/cell_reader.h"

#include <QMap>

namespace nacre::series {

// Besides the address of an element, a column can have one of these targets.
constexpr QStringView fileTarget = u"File";
constexpr QStringView pictureTarget = u"Picture";

/// What the user has chosen about a table. It can be kept in a file.
struct Mapping {
    /// By heading: an address, perhaps with "@de", "@min" or "@max" after it. An empty one leaves
    /// the column out. Other columns are matched by their headings.
    QMap<QString, QString> targets = {};
    /// {kind}, {name}, {uuid} and any {Heading} are filled in.
    QString idPattern = IdGenerator::defaultPattern;
    QString sheet = {};
    QString language = {}; ///< Of texts whose column names none. Empty for the usual one.
    tables::Conventions conventions = {};

    static Result<Mapping> load(const QString& path);
    Result<> save(const QString& path) const;
};

} // namespace nacre::series
