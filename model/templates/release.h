#pragma once

#include "model/metamodel/node.h"

// The IDTA publishes corrections of a template, such as 3.0.1, under the id and version of 3.0.

namespace nacre {

/// The most exact version that the template states, or that the path of its file does.
QString releaseOf(const Node& submodel, const QString& filePath);

/// Whether the file's name marks it as a sample, or as the twin for another metamodel.
bool isSideEdition(const QString& filePath);

/// The parts of a template's name in the store, such as "Nameplate-3.0.1-5be2a1".
struct StoredName {
    QString title;
    QString release; ///< May be empty.
    QString hash;    ///< Of its id and meaning, so the same in all its releases.

    static StoredName of(const Node& submodel, const QString& filePath);
    /// A name of another form is all title.
    static StoredName parse(const QString& name);
    QString toString() const;
};

} // namespace nacre
