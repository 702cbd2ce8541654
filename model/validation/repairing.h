#pragma once

#include "model/validation/report.h"

namespace nacre {

/// One fix that was applied, for the preview and for `nacre-cli fix`.
struct Repair {
    QString place; ///< The idShort path before the fix.
    QString code;
    QString problem;
    QString fix;
};

/// Applies the first fix of each problem. The problems must be those of the transaction's present
/// state. A fix whose node an earlier one has removed is skipped.
QList<Repair> applyFixes(Transaction& change, QList<Problem> problems, const IdGenerator& ids);

struct RepairOptions {
    Checks checks = {};
    IdGenerator ids = {};
    /// Which problems to fix; by default those with an automatic fix.
    std::function<bool(const Problem&)> wants = {};
};

/// Validates and fixes until nothing is left to fix, since one fix can uncover the next problem.
/// For a handover, the errors that are then left get their last resort.
QList<Repair> repairAll(Transaction& change, const RepairOptions& options = {});

/// For content that Nacre makes: repairs all that the metamodel or a receiver refuses.
Node fitForReceivers(const Node& environment, Version version, const IdGenerator& ids = {});

} // namespace nacre
