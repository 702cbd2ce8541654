#pragma once

#include "model/base/progress.h"
#include "views/extension/open_document.h"

namespace nacre {

/// As OpenDocument::performAsJob(), for an action that can stop halfway. Gives false after Cancel,
/// which leaves the document as it was.
bool runEditJob(OpenDocument& open, const QString& name,
                const std::function<void(Transaction&, const Progress&)>& action);

} // namespace nacre
