#pragma once

#include "model/editing/transaction.h"
#include "model/package/security/identity.h"

namespace nacre {

/// Puts the clear content in the place of each locked part that the key opens. The notices name
/// those that stay locked. Fails if it opens none.
Result<QList<Notice>> unlockParts(Transaction& change, const Identity& recipient);

} // namespace nacre
