#pragma once

namespace nacre {

class OpenDocument;

/// Asks for the address of each interface that feeds a property, and connects. A banner then
/// offers a snapshot and a recording.
void goLive(OpenDocument& open);

} // namespace nacre
