#include "model/validation/repairing.h"

#include "model/editing/relinking.h"
#include "model/metamodel/labels.h"
#include "model/validation/validator.h"

namespace nacre {
namespace {

/// Whether an earlier fix of this round has replaced what the problem was found in.
bool isOvertaken(const Problem& problem, const Node& before, const Node& now)
{
    const Node& was = before.at(problem.path);
    const Node& is = now.at(problem.path);
    return !is || is.lineage() != was.lineage()
           || (problem.attr && is.text(*problem.attr) != was.text(*problem.attr));
}

QList<Problem> withLastResorts(QList<Problem> problems)
{
    for (Problem& problem : problems)
        problem.fixes.removeIf(
            [&](const Fix& fix) { return !fix.isLastResort || !problem.isError(); });
    return problems;
}

} // namespace

QList<Repair> applyFixes(Transaction& change, QList<Problem> problems, const IdGenerator& ids)
{
    problems.removeIf([](const Problem& problem) { return problem.fixes.isEmpty(); });
    // From the end and from the inside, so that no removal shifts a path that is still to come.
    std::ranges::stable_sort(problems, std::greater(), &Problem::path);

    const Node before = change.environment();
    const Resolver resolver(before);
    QList<Repair> repairs;
    bool renames = false;
    const Problem* previous = nullptr;
    bool isGone = false;
    for (const Problem& problem : std::as_const(problems)) {
        // Two fixes of one field were made for the same old value; only the first still fits.
        const bool sameNode = previous && previous->path == problem.path;
        if ((sameNode && (isGone || (problem.attr && previous->attr == problem.attr)))
            || isOvertaken(problem, before, change.environment()))
            continue;
        const Fix& fix = problem.fixes.first();
        const auto siblings = [&] {
            return problem.path.isEmpty()
                       ? 0
                       : change.at(parentOf(problem.path)).list(problem.path.last().attr).size();
        };
        const qsizetype siblingsBefore = siblings();
        const std::size_t editsBefore = change.undoEdits().size();
        fix.apply({change, problem.path, ids, resolver});
        isGone = siblings() < siblingsBefore;
        previous = &problem;
        if (change.undoEdits().size() == editsBefore)
            continue;
        renames = renames || fix.renames;
        repairs.append(
            {idShortPathOf(before, problem.path), problem.code, problem.message, fix.label});
    }
    if (renames)
        relink(change, before);
    std::ranges::reverse(repairs);
    return repairs;
}

QList<Repair> repairAll(Transaction& change, const RepairOptions& options)
{
    // Real files settle within ten rounds; the limit only guards against fixes that fight.
    constexpr int mostRounds = 32;
    Validator validator(options.checks);
    QList<Repair> repairs;
    for (int round = 0; round < mostRounds; ++round) {
        const QList<Problem> problems = validator.validate(change.snapshot());
        QList<Problem> early;
        QList<Problem> late;
        for (const Problem& problem : problems) {
            if (options.wants ? options.wants(problem) : problem.isFixable(Fix::Use::Automatic))
                (problem.fixes.value(0).comesLate ? late : early).append(problem);
        }
        QList<Repair> done = applyFixes(change, std::move(early), options.ids);
        if (done.isEmpty())
            done = applyFixes(change, std::move(late), options.ids);
        if (done.isEmpty() && options.checks.handover)
            done = applyFixes(change, withLastResorts(problems), options.ids);
        if (done.isEmpty())
            break;
        repairs += done;
    }
    return repairs;
}

Node fitForReceivers(const Node& environment, Version version, const IdGenerator& ids)
{
    Transaction scratch({environment, {Syntax::Json, version}});
    const auto wants = [](const Problem& problem) {
        // A concept that does not come along can be named only from outside.
        const bool leadsNowhere = problem.code == u"unresolved-reference";
        return problem.isFixable(leadsNowhere ? Fix::Use::OnRequest : Fix::Use::Automatic);
    };
    repairAll(scratch,
              {{.handover = Handover{.isPackage = false, .keepsVersion = true}}, ids, wants});
    return scratch.environment();
}

} // namespace nacre
