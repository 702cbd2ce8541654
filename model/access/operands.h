#pragma once

#include "model/access_rules/rule_set.h"

#include <QDateTime>

// The values in a formula, with the casts and comparisons of the query language.

namespace nacre::access {

struct Operand {
    /// The kind of literal. Op::Field is a text that takes the type of what it is compared with.
    Op type;
    QString text; ///< Spelled as a literal of that kind.
};

Operand operandOf(const QDateTime& moment);
/// Applies a cast, or takes a part of a date.
Result<Operand> converted(const Operand& value, Op function);
Result<bool> compared(Op comparison, const Operand& left, const Operand& right);

} // namespace nacre::access
