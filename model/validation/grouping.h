#pragma once

#include "model/validation/problem.h"

namespace nacre {

/// Problems of one kind, either in the product's own data or in concepts.
struct ProblemGroup {
    QString title;            ///< No other group has it.
    Severity severity;        ///< Of its worst member.
    QList<qsizetype> members; ///< Positions among the problems.
};

bool liesInConcept(const Problem& problem);

/// The most important come first: the product's own data before concepts, and within each errors
/// before warnings, and values before names and references.
QList<ProblemGroup> groupsOf(const QList<Problem>& problems,
                             const std::function<bool(qsizetype)>& isWanted);

} // namespace nacre
