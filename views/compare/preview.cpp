#include "views/compare/preview.h"

#include "model/base/tr.h"
#include "views/compare/comparison_view.h"
#include "views/extension/notices.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/widgets.h"

#include <QDialog>

namespace nacre {

bool runComparisonDialog(QWidget* parent, const QString& title, const QString& explanation,
                         ComparisonView* view, const QString& acceptText,
                         const std::function<void()>& beforeClosing)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    layOutDialog(dialog, explanation, view, dialogButtons(&dialog, acceptText));
    resizeInText(dialog, 160, 36);
    view->setFocus();
    const bool isAccepted = dialog.exec() == QDialog::Accepted;
    if (beforeClosing)
        beforeClosing();
    return isAccepted;
}

bool previewChange(OpenDocument& open, const QString& title, const QString& explanation,
                   const QList<Notice>& remarks, const Transaction& change)
{
    auto* view = new ComparisonView(Tr::tr("Before"), Tr::tr("After"), open.display());
    view->listMeaningsLast();
    view->setComparison(
        runJob(open.widget(), title, [&, before = open.document().snapshot()](const Progress&) {
            return compare::Comparison(before, change.snapshot());
        }));
    view->setRemarks(remarks);
    if (!runComparisonDialog(open.widget(), title, explanation, view, Tr::tr("Apply")))
        return false;
    open.document().commit(title, change);
    announceNotices(open, Tr::tr("It is done, with remarks."), remarks);
    return true;
}

QString explanationWithoutBase()
{
    return Tr::tr(
        "Nacre cannot tell which side has changed what, so your own edits are listed too.");
}

std::optional<compare::Merged>
askWhatToMerge(OpenDocument& open, const compare::Comparison& comparison, const MergeWords& words)
{
    auto* view = new ComparisonView(Tr::tr("Yours"), words.theirTitle, open.display());
    QSet<QString> keys = words.ticksAtFirst ? comparison.keysWithoutConflict() : QSet<QString>();
    view->setTicked(keys);
    view->setComparison(comparison);
    const QString explanation =
        words.explanation + ' '
        + Tr::tr("What is ticked is taken. In a conflict your side stays, unless you tick theirs.");
    if (!runComparisonDialog(open.widget(), words.title, explanation.trimmed(), view,
                             words.acceptText, [&] { keys = view->ticked(); }))
        return std::nullopt;
    return runJob(open.widget(), words.title,
                  [&](const Progress&) { return comparison.taking(keys); });
}

} // namespace nacre
