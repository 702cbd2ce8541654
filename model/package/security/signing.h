#pragma once

#include "model/package/security/identity.h"
#include "model/package/security/policy.h"
#include "model/package/zip_writer.h"

namespace nacre {

struct Signing {
    Identity signer;
    bool allowsFurtherSignatures = true;
    SigningPolicy policy = {};
};

/// The entries of a package with one more signature, which covers every part and relationship
/// that its policy does not leave open. Earlier signatures hold on if they allow further ones.
Result<QList<ZipItem>> withSignature(QList<ZipItem> items, const Signing& signing,
                                     const Progress& progress = {});

} // namespace nacre
