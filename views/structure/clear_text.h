#pragma once

#include "views/common/open_document.h"

namespace nacre {

/// Whether content of an encrypted file may go into this document. Asks unless that is encrypted
/// too, since its recovery file would hold the content within seconds.
bool mayTakeEncryptedContent(const OpenDocument& target);

} // namespace nacre
