#pragma once

#include "model/base/progress.h"
#include "model/dictionaries/collector.h"

class QIODevice;

namespace nacre::dictionaries {

// Each gives false for content of another kind, and then collects nothing.

/// A dictionary file or a units file.
Result<bool> readEclassXml(QIODevice& device, Collector& into, const Progress& progress = {});
/// Any of the tables, which is told by its headings.
Result<bool> readEclassCsv(QIODevice& device, Collector& into, const Progress& progress = {});
/// An `.xls` file.
Result<bool> readCddExport(const QString& path, Collector& into);
bool readCddSheet(const QList<QStringList>& rows, Collector& into);

} // namespace nacre::dictionaries
