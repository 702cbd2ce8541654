#pragma once

#include "model/access_rules/rule_set.h"

// What the readers of both notations share. Others use notations.h.

namespace nacre::access {

/// Thrown within a reader, and caught by readRules().
struct SyntaxError {
    QString cause;
    Offset offset;
};

/// JSON needs two levels for each one of a formula, and must hold whatever the text can.
constexpr int formulaDepth = 64;
QString formulaTooDeep();

/// Throws unless the expression has the text, and the number and kinds of operands, that it needs.
Expression checked(Expression expression);
/// Throws for a text with a line break or another control character.
QString checkedText(const QString& text, Offset offset);
bool isRuleText(const QString& text);
/// Whether the text is spelled as a literal of that kind.
bool isLiteral(Op kind, const QString& text);

RuleSet parseText(const QByteArray& utf8);
Result<RuleSet> parseJson(const QByteArray& utf8);

} // namespace nacre::access
