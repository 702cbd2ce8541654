#include "views/compare/saved_state.h"

#include "model/base/tr.h"
#include "views/compare/preview.h"
#include "views/extension/notices.h"
#include "views/widgets/job.h"
#include "views/window/main_window.h"

namespace nacre {

/// Undoing a merge also forgets what the file holds, unless it has been written since.
class SavedState::MergeStep : public QUndoCommand
{
public:
    MergeStep(SavedState& state, const Snapshot& file)
        : m_state(state), m_saves(state.m_saves), m_version(++state.m_newestVersion), m_file(file)
    {}

    void undo() override { redo(); }
    void redo() override
    {
        if (m_saves != m_state.m_saves)
            return;
        std::swap(m_version, m_state.m_knownVersion);
        std::swap(m_file, m_state.snapshot);
        emit m_state.m_document.fileStateChanged();
    }

private:
    SavedState& m_state;
    int m_saves;
    int m_version;
    std::optional<Snapshot> m_file;
};

SavedState::SavedState(OpenDocument& open) : QObject(&open), m_document(open.document())
{
    const auto remember = [this] {
        if (m_document.isModified() || m_document.origin().path.isEmpty())
            return;
        snapshot = m_document.snapshot();
        m_knownVersion = m_newestVersion;
        ++m_saves;
    };
    connect(&open.document(), &Document::fileStateChanged, this, remember);
    remember();
}

SavedState& SavedState::of(OpenDocument& open)
{
    auto* present = open.findChild<SavedState*>();
    return present ? *present : *new SavedState(open);
}

bool SavedState::hasOutsideChanges() const
{
    return m_knownVersion != m_newestVersion || m_document.origin().hasChangedOnDisk();
}

void SavedState::adoptMerge(const QString& title, const Snapshot& merged, const LoadedFile& file)
{
    // The document now knows the file's content, but is in no state that was saved.
    m_document.markSaved(file.origin, m_document.revision() - 1);
    m_document.undoStack().beginMacro(title);
    m_document.perform(title, [&](Transaction& change) { compare::adopt(change, merged); });
    m_document.undoStack().push(new MergeStep(*this, file.snapshot));
    m_document.undoStack().endMacro();
}

bool mergeWithChangedFile(OpenDocument& open)
{
    Document& document = open.document();
    const std::optional<LoadedFile> theirs =
        MainWindow::of(open).readDocument(document.origin().path);
    if (!theirs)
        return false;
    SavedState& saved = SavedState::of(open);
    const QString title = Tr::tr("Merge with the Changed File");
    const compare::Comparison comparison =
        runJob(open.widget(), title, [&, ours = document.snapshot()](const Progress&) {
            return saved.snapshot ? compare::Comparison(*saved.snapshot, ours, theirs->snapshot)
                                  : compare::Comparison(ours, theirs->snapshot);
        });
    const QString explanation = saved.snapshot ? QString() : explanationWithoutBase();
    const std::optional<compare::Merged> merged = askWhatToMerge(
        open, comparison,
        {title, explanation, Tr::tr("In the file"), Tr::tr("Merge"), saved.snapshot.has_value()});
    if (!merged)
        return false;
    saved.adoptMerge(title, merged->snapshot, *theirs);
    announceNotices(open, Tr::tr("It is done, with remarks."), merged->troubles);
    return true;
}

} // namespace nacre
