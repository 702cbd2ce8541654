#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// What the document, or a part of it, is held against.
struct Counterpart {
    QString title;
    Snapshot snapshot;
    /// Gives the document's side, and is asked again after each edit. Nothing once that is gone.
    std::function<std::optional<Snapshot>(const OpenDocument&)> ourPart = {};
    bool isEncrypted = false;
    QList<Notice> remarks = {};
};

/// A window beside the document, in which their changes are taken one by one, each an undo step.
void showComparison(OpenDocument& open, const QString& ourTitle, const Counterpart& other);

} // namespace nacre
