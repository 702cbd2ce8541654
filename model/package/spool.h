#pragma once

#include "model/base/progress.h"
#include "model/package/part_content.h"

namespace nacre {

/// Up to this size, a file is not worth spooling.
constexpr qint64 largestUnspooledFile = qint64{32} << 20;

/// The file's present bytes, in a temporary file that only this user can read and that goes with
/// the last copy of the content. It is a zip, so saving copies it without packing it again.
Result<PartContent> spoolFile(const QString& path, const Progress& progress = {});
/// Whether it comes from spoolFile(), and so from no package.
bool isSpooled(const PartContent& content);

} // namespace nacre
