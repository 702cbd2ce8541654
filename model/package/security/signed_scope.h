#pragma once

#include "model/package/security/manifest.h"
#include "model/package/security/policy.h"

namespace nacre {

/// Takes out of a manifest of the whole package what the policy lets change, in the ways of Table
/// 16 of the specification. The references have no digests yet.
QList<ManifestReference> narrowedTo(const SigningPolicy& policy, QList<ManifestReference> manifest,
                                    const StrictPackage& package);

} // namespace nacre
