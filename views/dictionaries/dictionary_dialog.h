#pragma once

namespace nacre {

class OpenDocument;

/// Searches as the user types, shows what a hit would add, and adds it as one undo step.
void insertFromDictionary(OpenDocument& open);

} // namespace nacre
