#pragma once

#include "model/base/progress.h"
#include "model/exchange/headings.h"
#include "model/product/element.h"
#include "model/templates/library.h"

namespace nacre::exchange {

/// What the hidden column holds: the version of this format, and the fingerprints of value and
/// unit.
QStringList exportMarkOf(const QString& value, const QString& unit);

/// A workbook with a row for each value of these submodels, for somebody without Nacre to fill in.
Result<> exportValues(const product::Source& source, const TemplateLibrary& library,
                      const QList<Path>& submodels, const QString& path,
                      const Progress& progress = {});

} // namespace nacre::exchange
