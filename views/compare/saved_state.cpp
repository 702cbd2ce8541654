#include "views/compare/saved_state.h"

#include "model/base/tr.h"
#include "views/compare/preview.h"
#include "views/extension/notices.h"
#include "views/widgets/job.h"
#include "views/window/main_window.h"

namespace nacre {

SavedState::SavedState(OpenDocument& open) : QObject(&open)
{
    const auto remember = [this, &document = open.document()] {
        if (!document.isModified() && !document.origin().path.isEmpty())
            snapshot = document.snapshot();
    };
    connect(&open.document(), &Document::fileStateChanged, this, remember);
    remember();
}

SavedState& SavedState::of(OpenDocument& open)
{
    auto* present = open.findChild<SavedState*>();
    return present ? *present : *new SavedState(open);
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
    const QString explanation = saved.snapshot ? QString()
                                               : Tr::tr("Nacre cannot tell which side has changed "
                                                        "what, so your own edits are listed too.");
    const std::optional<compare::Merged> merged = askWhatToMerge(
        open, comparison,
        {title, explanation, Tr::tr("In the file"), Tr::tr("Merge"), saved.snapshot.has_value()});
    if (!merged)
        return false;
    document.perform(title, [&](Transaction& change) { compare::adopt(change, merged->snapshot); });
    // The document now knows the file's content, but is in no state that was saved.
    document.markSaved(theirs->origin, document.revision() - 1);
    saved.snapshot = theirs->snapshot;
    announceNotices(open, Tr::tr("It is done, with remarks."), merged->troubles);
    return true;
}

} // namespace nacre
