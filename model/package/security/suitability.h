#pragma once

#include "model/package/security/certificate.h"

// What a certificate may be used for (RFC 5280, sections 4.2.1.3 and 4.2.1.12).

namespace nacre {

bool keyUsageAllowsSigning(const Certificate& certificate);
/// Whether its extended key usage, if it has one, takes in documents, mail or code.
bool purposeAllowsSigning(const Certificate& certificate);

// What to tell the user before a certificate is used. Empty if nothing speaks against it.

/// `chain` begins with the signer.
QList<Notice> doubtsAboutSigner(const QList<Certificate>& chain);
QList<Notice> doubtsAboutRecipient(const Certificate& recipient);

} // namespace nacre
