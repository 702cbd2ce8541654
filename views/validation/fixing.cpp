#include "views/validation/fixing.h"

#include "model/base/tr.h"
#include "model/validation/repairing.h"
#include "views/validation/problem_advisor.h"
#include "views/validation/repair_preview.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

#include <QMenu>

namespace nacre {
namespace {

/// Those of the problems that the document still has, as they are now.
QList<Problem> stillPresent(OpenDocument& open, const QList<Problem>& problems)
{
    finishTyping();
    const ProblemAdvisor& advisor = ProblemAdvisor::of(open);
    QList<Problem> present = advisor.findings()->problems;
    if (!advisor.isUpToDate())
        present = runJob(open.widget(), Tr::tr("Checking the document"),
                         [snapshot = open.document().snapshot(), checks = advisor.checks()](
                             const Progress&) { return summarised(validate(snapshot, checks)); });
    QSet<std::pair<Path, QString>> wanted;
    for (const Problem& problem : problems)
        wanted.insert({problem.path, problem.message});
    QList<Problem> found;
    std::ranges::copy_if(
        std::as_const(present), std::back_inserter(found),
        [&](const Problem& each) { return wanted.contains({each.path, each.message}); });
    return found;
}

void applyChosenFix(OpenDocument& open, const Problem& shown, qsizetype choice)
{
    QList<Problem> present = stillPresent(open, {shown});
    present.removeIf([&](const Problem& each) { return each.attr != shown.attr; });
    if (present.isEmpty() || choice >= present.first().fixes.size())
        return;
    Problem problem = present.first();
    problem.fixes = {problem.fixes[choice]};
    Transaction change(open.document().snapshot());
    if (applyFixes(change, {problem}, preferences::ids()).isEmpty())
        open.say(Tr::tr("The fix does not apply here."));
    else
        open.commitFixes(problem.fixes.first().label, change);
}

void previewAndCommit(OpenDocument& open, const std::function<QList<Repair>(Transaction&)>& repair)
{
    Transaction change(open.document().snapshot());
    const QList<Repair> repairs = runJob(open.widget(), Tr::tr("Working out the fixes"),
                                         [&](const Progress&) { return repair(change); });
    if (repairs.isEmpty())
        showInformation(open.widget(), Tr::tr("Nothing here can be fixed without your decision."),
                        Tr::tr("Choose a fix for each problem, or correct it in its field."));
    else if (confirmRepairs(open.widget(), Tr::tr("Fix Problems"), {}, repairs))
        open.commitFixes(Tr::tr("Fix problems (%L1)").arg(repairs.size()), change);
}

} // namespace

QString fixLabelOf(const Problem& problem)
{
    if (problem.fixes.isEmpty())
        return {};
    return problem.isFixable(Fix::Use::OnRequest) ? problem.fixes.first().label : Tr::tr("Choose…");
}

void fixProblem(OpenDocument& open, const Problem& problem)
{
    if (problem.isFixable(Fix::Use::OnRequest)) {
        applyChosenFix(open, problem, 0);
    } else if (!problem.fixes.isEmpty()) {
        QMenu* menu = passingMenu(open.widget());
        addFixActions(open, problem, *menu);
        menu->popup(QCursor::pos());
    }
}

void addFixActions(OpenDocument& open, const Problem& problem, QMenu& menu)
{
    for (qsizetype choice = 0; choice < problem.fixes.size(); ++choice)
        menu.addAction(plainMenuText(problem.fixes[choice].label), &open,
                       [&open, problem, choice] { applyChosenFix(open, problem, choice); });
}

void fixProblems(OpenDocument& open, const QList<Problem>& problems)
{
    QList<Problem> fixable = stillPresent(open, problems);
    fixable.removeIf([](const Problem& each) { return !each.isFixable(Fix::Use::OnRequest); });
    previewAndCommit(open, [&, ids = preferences::ids()](Transaction& change) {
        return applyFixes(change, fixable, ids);
    });
}

void fixAllProblems(OpenDocument& open)
{
    finishTyping();
    const RepairOptions options{ProblemAdvisor::of(open).checks(), preferences::ids()};
    previewAndCommit(open, [&](Transaction& change) { return repairAll(change, options); });
}

} // namespace nacre
