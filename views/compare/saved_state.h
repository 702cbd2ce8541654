#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// What the document's file held when it was last read or written.
class SavedState : public QObject
{
    Q_OBJECT

public:
    /// Makes it on first use, which must come before the first edit.
    static SavedState& of(OpenDocument& open);

    /// Nothing for a document that has no file, or that was recovered and not yet saved.
    std::optional<Snapshot> snapshot;

private:
    explicit SavedState(OpenDocument& open);
};

/// Offers to combine the document with what another program has written into its file. False if
/// the user cancels, or has been told why that is impossible.
bool mergeWithChangedFile(OpenDocument& open);

} // namespace nacre
