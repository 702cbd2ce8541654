#pragma once

#include "model/authoring/author.h"
#include "model/authoring/quantity.h"

namespace nacre::authoring {

/// Where a technical data submodel keeps its values. The newest template has them in an area within
/// a list of areas, which is added if there is none.
Path placeForTechnicalValues(Transaction& change, const Path& submodel, const Author& author);

/// Adds an element of a fitting type, and its concept. A concept of the document with that name and
/// unit is used before a new one is made.
Path addValue(Transaction& change, const Path& container, const QString& name,
              const Quantity& quantity, const Author& author);
/// The same in the place where a technical data submodel keeps its values.
Path addTechnicalValue(Transaction& change, const Path& submodel, const QString& name,
                       const Quantity& quantity, const Author& author);
/// Rows of name, value and perhaps unit. With more cells in a row, nothing is added.
Result<> addTechnicalValues(Transaction& change, const Path& submodel,
                            const QList<QStringList>& rows, const Author& author);

/// The names of the document's concepts that have a unit, to offer while a name is typed.
QStringList knownValueNames(const Node& environment, const QString& language);

} // namespace nacre::authoring
