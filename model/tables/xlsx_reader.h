#pragma once

#include "model/tables/workbook.h"

namespace nacre::tables {

/// A formula counts by its stored result. A merged cell's value stands in each row that it covers.
Result<Workbook> readXlsx(const QByteArray& bytes);
Failure tooManyCells();

} // namespace nacre::tables
