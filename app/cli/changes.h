#pragma once

#include "model/compare/wording.h"
#include "model/storage/loading.h"

#include <QJsonObject>

// What the commands that compare documents share.

namespace nacre::cli {

/// An empty file, as git passes for a side that lacks the document, is an empty document.
Result<LoadedFile> openSide(const QString& path);
QJsonObject changeAsJson(const compare::Describer& describer, const compare::Comparison& comparison,
                         const compare::Change& change);

} // namespace nacre::cli
