#pragma once

#include "model/base/envelope.h"
#include "model/package/security/identity.h"

namespace nacre {

/// Whether a file begins like CMS in DER, PEM or S/MIME form, or like an `.aasx2`.
bool looksEncrypted(const QByteArray& start);
/// For a reader that meets such a file without a key.
Failure needsDecrypting();

/// CMS AuthEnvelopedData with AES-256-GCM, in DER. Each recipient can open it alone.
Result<QByteArray> encryptFor(const QList<Certificate>& recipients, const QByteArray& plain);

enum class Plaintext : std::uint8_t { AasFile, AnyFile };

/// The key alone counts, so its certificate may have been renewed. Where the cipher cannot notice
/// a change or a wrong key, as with CBC, only a sound package or payload is given; any other file
/// only if the envelope names the key's very certificate.
Result<QByteArray> decryptWith(const Identity& recipient, const QByteArray& encrypted,
                               Plaintext expected = Plaintext::AasFile);

} // namespace nacre
