#pragma once

#include "model/package/security/manifest.h"
#include "model/package/security/verification.h"

namespace nacre {

/// What checking one signature has found.
struct CheckedSignature {
    SignatureReport report;
    QList<ManifestReference> manifest = {}; ///< Empty unless SignedInfo holds.
    QStringList certificateParts = {};
};

/// What a signature says of itself, whether it holds or not.
struct SignatureClaims {
    QList<ManifestReference> manifest;
    std::optional<SigningPolicy> policy;
};

/// Empty for a signature that cannot be read.
SignatureClaims claimsOf(const StrictPackage& package, const QString& partName);

/// Fails only when it is cancelled. Leaves the report's allowances to the caller.
Result<CheckedSignature> checkSignature(const StrictPackage& package, const QString& partName,
                                        const TrustList& trust, const Progress& progress);

} // namespace nacre
