#include "model/validation/grouping.h"

#include "model/base/tr.h"

#include <map>

namespace nacre {
namespace {

/// Low for what a reader of the product's data would miss, high for what is mere untidiness.
int urgencyRankOf(const Problem& problem)
{
    static const QStringList pressing{"value",          "missing-attachment", "template-missing",
                                      "template-empty", "template-value",     "template-range",
                                      "min-above-max",  "duplicate-id"};
    static const QStringList slight{"unresolved-reference", "unused-attachment",
                                    "template-surplus"};
    if (pressing.contains(problem.code))
        return 0;
    return problem.path.isEmpty() || slight.contains(problem.code) ? 2 : 1;
}

} // namespace

bool liesInConcept(const Problem& problem)
{
    return !problem.path.isEmpty() && problem.path.first().attr == Attr::ConceptDescriptions;
}

QList<ProblemGroup> groupsOf(const QList<Problem>& problems,
                             const std::function<bool(qsizetype)>& isWanted)
{
    // Several codes share a topic, and would otherwise be groups that look alike.
    std::map<std::pair<bool, std::string_view>, ProblemGroup> byTopic;
    for (qsizetype index = 0; index < problems.size(); ++index) {
        if (!isWanted(index))
            continue;
        const Problem& problem = problems[index];
        const bool inConcept = liesInConcept(problem);
        ProblemGroup& group = byTopic[{inConcept, problem.topic}];
        if (group.members.isEmpty()) {
            group.title =
                inConcept ? Tr::tr("In concepts: %1").arg(problem.title()) : problem.title();
            group.severity = problem.severity;
        }
        group.severity = std::min(group.severity, problem.severity);
        group.members.append(index);
    }
    QList<ProblemGroup> groups;
    for (auto& [topic, group] : byTopic)
        groups.append(std::move(group));
    std::ranges::stable_sort(groups, {}, [&](const ProblemGroup& group) {
        const Problem& first = problems[group.members.first()];
        return std::tuple(liesInConcept(first), group.severity, urgencyRankOf(first));
    });
    return groups;
}

} // namespace nacre
