#pragma once

#include "model/editing/snapshot.h"
#include "model/partner/extraction_profile.h"

#include <QSet>

namespace nacre {

struct Extraction {
    Snapshot snapshot;
    QList<Notice> notices = {}; ///< What may still leak, then what stays behind besides.
};

/// A new document with only the shells, submodels, elements and asset ids at `paths`, the concepts
/// and attachments that they use, and texts in `languages` (all, if that is empty).
///
/// Whatever could tell of the rest stays behind as well: references to it, and content that
/// cannot be selected, such as unknown members and what an upgrade or a fix has kept.
Extraction extract(const Snapshot& source, const QSet<Path>& paths, const QStringList& languages);
/// Fails if the profile takes nothing, or excludes something that is not there. With `allowed`,
/// nothing else leaves.
Result<Extraction> extract(const Snapshot& source, const ExtractionProfile& profile,
                           const std::optional<QSet<Path>>& allowed = {});

/// Fails if writing `target` would replace `source`.
Result<> requireOtherFile(const QString& source, const QString& target);

/// The primary tags, such as "en", of every text in the environment.
QStringList languagesOfAllTexts(const Node& environment);

} // namespace nacre
