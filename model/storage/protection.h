#pragma once

#include "model/package/security/signing.h"
#include "model/storage/loading.h"

// Documents in signed and encrypted files.

namespace nacre {

struct Verification;

/// A package is signed first and then encrypted. Either may be left out.
struct Protection {
    std::optional<Signing> signing = {};
    QList<Certificate> recipients = {};
};

struct ProtectedSave {
    QList<Notice> notices;
    /// For Document::setSignedOriginal(); null if the file has no signature.
    std::shared_ptr<const SignedOriginal> signedOriginal;
};

/// Fails if the present signatures allow no further one.
Result<> requireRoomForSignature(const Verification& earlier);

/// Writes an AASX. A signed package keeps its signatures beside the new one, unless it has a
/// change that they do not allow. What is to be encrypted stays in memory until it is.
Result<ProtectedSave> saveProtected(const Snapshot& snapshot, const QString& path,
                                    const Protection& protection, const Progress& progress = {});
/// The same for a package as it is spelled, of whatever generation.
Result<> saveProtected(const std::shared_ptr<const ZipArchive>& package, const QString& path,
                       const Protection& protection, const Progress& progress = {});

bool isEncryptedFile(const QString& path);
Result<QByteArray> decryptFile(const QString& path, const Identity& recipient);
/// The content exists in memory only.
Result<LoadedFile> loadEncryptedFile(const QString& path, const Identity& recipient);

/// The zip in a file, without reading its payload.
Result<std::shared_ptr<const ZipArchive>> openPackageFile(const QString& path);

} // namespace nacre
