#pragma once

#include "model/base/result.h"

#include <QStringList>

namespace nacre {

/// A shell or submodel by idShort or id, then elements by idShort or by position from 0.
using NamePath = QStringList;

/// What a partner may see. It goes by names, so that it also fits other files of the same build.
///
/// The rule nearest to a thing decides. Submodels follow their shells, and whatever holds an
/// included thing goes along. Without anything to include, all that is not excluded goes.
struct ExtractionProfile {
    QList<NamePath> include = {};
    QList<NamePath> exclude = {};
    QStringList languages = {}; ///< Empty for all.

    static Result<ExtractionProfile> load(const QString& path);
    Result<> save(const QString& path) const;

    bool operator==(const ExtractionProfile&) const = default;
};

} // namespace nacre
