#pragma once

#include "model/document/snapshot.h"

#include <QSet>

namespace nacre {

struct Extraction {
    Snapshot snapshot;
    QList<Notice> notices = {}; ///< What had to stay behind besides.
};

/// A new document with only the shells, submodels and elements at `paths`, the concepts and
/// attachments that they use, and texts in `languages` (all, if that is empty).
///
/// Whatever could tell of the rest stays behind as well: references to it, and content that
/// cannot be selected, such as unknown members and what an upgrade or a fix has kept.
Extraction extract(const Snapshot& source, const QSet<Path>& paths, const QStringList& languages);

/// The primary tags, such as "en", of every text in the environment.
QStringList languagesOfAllTexts(const Node& environment);

} // namespace nacre
