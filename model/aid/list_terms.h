#pragma once

#include "model/aid/datapoint_table.h"

// The terms of a datapoint beyond its table, so that a list can carry all of them.

namespace nacre::aid {

/// One for each plain term, with an id such as "aid:forms/modv_timeout", and one for the others.
const QList<Column>& termColumns();

/// The terms that no column holds, such as lists and schemas, as AAS JSON. Empty if there are none.
QString otherTermsOf(const Node& datapoint);
/// The null node unless the text is what otherTermsOf() writes.
Node readOtherTerms(const QString& json);
Node withOtherTerms(const Node& datapoint, const QString& json);

/// In UTF-8 with a byte-order mark. The table's columns come first, then those of termColumns()
/// that are needed. No cell begins as a formula would.
QByteArray toCsv(const Node& assetInterface, QChar separator = u',');

} // namespace nacre::aid
