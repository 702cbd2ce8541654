#pragma once

namespace nacre {

class OpenDocument;

/// Shows the document's rules as a matrix and as text. All changes become one undo step.
void editAccessRules(OpenDocument& open);

} // namespace nacre
