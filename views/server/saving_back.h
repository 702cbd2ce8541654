#pragma once

#include "model/editing/snapshot.h"
#include "model/server/connection.h"

namespace nacre {

class OpenDocument;

/// Merges with what others have done, shows what is to be written, and writes it. False unless
/// all has arrived. With a base, only what has changed since counts as ours.
bool saveToServer(OpenDocument& open, const server::Connection& connection,
                  const std::optional<Snapshot>& base);

} // namespace nacre
