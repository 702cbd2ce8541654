#pragma once

namespace nacre {

class OpenDocument;

/// Repairs all that a receiver would refuse, after a preview and as one undo step.
void prepareForHandover(OpenDocument& open);

} // namespace nacre
