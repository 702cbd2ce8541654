#pragma once

#include "model/package/security/identity.h"

// AASX Package Explorer's own encryption: a compact JWE (RFC 7516) with RSA-OAEP-256 and
// A256CBC-HS512, around a JSON object whose member `file` is the package in Base64.

namespace nacre {

Result<QByteArray> decryptAasx2(const Identity& recipient, const QByteArray& token);

} // namespace nacre
