#pragma once

#include "model/package/aasx.h"
#include "model/package/zip_writer.h"

namespace nacre {

/// The entries of the signed package with the parts of `package`, if the policy of each signature
/// allows the difference. It reads no large part, and takes for granted that the signatures hold.
std::optional<QList<ZipItem>> amendedEntries(const SignedOriginal& original,
                                             const Package& package);

} // namespace nacre
