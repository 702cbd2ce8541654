#pragma once

#include "model/base/progress.h"
#include "model/base/result.h"

namespace nacre {

class ZipArchive;

/// Some programs read a zip from its table of contents, and others from its first byte on. Fails
/// with the reason if they could find different entries, names or content in this one.
Result<> checkZipIsUnambiguous(const ZipArchive& archive, const Progress& progress = {});

} // namespace nacre
