#pragma once

#include "model/compare/comparison.h"
#include "views/extension/open_document.h"

namespace nacre {

class ComparisonView;

/// A dialog around the view. False if the user cancels.
bool runComparisonDialog(QWidget* parent, const QString& title, const QString& explanation,
                         ComparisonView* view, const QString& acceptText,
                         const std::function<void()>& beforeClosing = {});
/// Shows what the transaction would change, and makes it one undo step if the user accepts.
bool previewChange(OpenDocument& open, const QString& title, const QString& explanation,
                   const QList<Notice>& remarks, const Transaction& change);

struct MergeWords {
    QString title;
    QString explanation;
    QString theirTitle;
    QString acceptText;
    bool ticksAtFirst = true;
};
QString explanationWithoutBase();
/// Lets the user tick which of their changes to take. Those without a conflict are ticked already.
std::optional<compare::Merged>
askWhatToMerge(OpenDocument& open, const compare::Comparison& comparison, const MergeWords& words);

} // namespace nacre
