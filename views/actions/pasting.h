#pragma once

#include "model/editing/actions/clip.h"
#include "views/extension/open_document.h"

namespace nacre {

/// Whether content of an encrypted file may go into this document. Asks unless that is encrypted
/// too, since its recovery file would hold the content within seconds.
bool mayTakeEncryptedContent(const OpenDocument& target);

/// Whether content may be written to a file without encryption. Asks if the document has one.
bool mayLeaveUnencrypted(const OpenDocument& open);
/// One undo step of that name. A banner tells if values have thereby changed their unit. False
/// if the user cancels.
bool pasteInto(OpenDocument& open, const QString& name, const Clip& clip,
               const Destination& destination);

} // namespace nacre
