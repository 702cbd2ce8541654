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
    /// Whether the file holds work of another program that the document lacks, since it was never
    /// merged or the merge was undone.
    bool hasOutsideChanges() const;
    /// Makes `merged` the document's state, and `file` what it is held against, as one undo step.
    void adoptMerge(const QString& title, const Snapshot& merged, const LoadedFile& file);

private:
    class MergeStep;

    explicit SavedState(OpenDocument& open);

    Document& m_document;
    int m_saves = 0;
    // The versions of the file that were merged are numbered.
    int m_newestVersion = 0;
    int m_knownVersion = 0;
};

/// Offers to combine the document with what another program has written into its file. False if
/// the user cancels, or has been told why that is impossible.
bool mergeWithChangedFile(OpenDocument& open);

} // namespace nacre
