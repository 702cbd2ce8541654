#pragma once

#include "model/metamodel/node.h"
#include "model/partner/extraction_profile.h"

#include <QSet>

namespace nacre {

/// The shells, submodels, elements and specific asset ids of one environment that go to a partner.
struct Share {
    QSet<Path> paths = {}; ///< With each element, also those that hold it.
    QStringList unmatchedIncludes = {};
    QStringList unmatchedExcludes = {};
    /// Submodels that stay, since they share an id which both a wanted and another shell links to.
    QList<Path> undecided = {};
};

Share shareOf(const Node& environment, const ExtractionProfile& profile);
/// The reverse. It names what goes, so that a container which is ticked in part lets nothing new
/// through later.
ExtractionProfile profileOf(const Node& environment, const QSet<Path>& paths);

/// Ticks or unticks something with all that it holds. A shell takes its submodels along, except
/// those that another ticked shell needs.
void setTicked(const Node& environment, QSet<Path>& paths, const Path& path, bool isTicked);
/// Those of `paths` that go without some of what they hold.
QSet<Path> tickedInPart(const Node& environment, const QSet<Path>& paths);

/// "Data/Limits" as a path; an id stays whole, though it has slashes.
NamePath parseNamePath(const Node& environment, const QString& text);
/// The elements and specific asset ids directly in the shell, submodel or element at `path`.
QList<Path> selectablesAt(const Node& environment, const Path& path);

} // namespace nacre
