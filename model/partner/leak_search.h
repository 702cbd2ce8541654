#pragma once

#include "model/editing/snapshot.h"

#include <QSet>

namespace nacre {

/// Searches a finished export for the values and ids of all in `source` that is not among `paths`,
/// and gives a notice for each that it finds. It looks into texts, Blobs and attachments, and into
/// the entries of an attached zip.
QList<Notice> findLeaks(const Snapshot& source, const QSet<Path>& paths, const Snapshot& exported);

/// Whether the notice is one of those.
bool isLeak(const Notice& notice);

} // namespace nacre
