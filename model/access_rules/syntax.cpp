#include "model/access_rules/syntax.h"

#include "model/access_rules/fields.h"
#include "model/base/tr.h"

#include <QDate>
#include <QRegularExpression>

#include <cmath>

namespace nacre::access {
namespace {

QString faultOfText(const Expression& expression)
{
    static const QStringList globals{"LOCALNOW", "UTCNOW", "CLIENTNOW", "ANONYMOUS"};
    const QString& text = expression.text;
    if (expression.op == Op::Global && !globals.contains(text))
        return Tr::tr("Expected %1, but found “%2”.").arg(globals.join(", "), text.left(40));
    if (expression.op == Op::Field && !isField(text))
        return Tr::tr("“%1” is no field of the query language, such as $sm#idShort.")
            .arg(text.left(200));
    if (isBetween(expression.op, Op::Boolean, Op::Time) && !isLiteral(expression.op, text))
        return Tr::tr("“%1” is no value for %2.").arg(text.left(40), jsonNameOf(expression.op));
    return {};
}

QString faultOfOperands(const Expression& expression)
{
    const Op op = expression.op;
    const std::size_t count = expression.operands.size();
    const auto allAre = [&](Op first, Op last, Op other) {
        return std::ranges::all_of(expression.operands, [&](const Expression& each) {
            return isBetween(each.op, first, last) || each.op == other;
        });
    };
    if (isBetween(op, Op::And, Op::Or) && count < 2)
        return Tr::tr("%1 needs at least two conditions.").arg(textNameOf(op));
    if (op == Op::Match && (count == 0 || !allAre(Op::Match, Op::Regex, Op::Boolean)))
        return Tr::tr("$match holds only comparisons and further $match.");
    if (isBetween(op, Op::Equal, Op::Regex) && count != 2)
        return Tr::tr("%1 compares exactly two values.").arg(textNameOf(op));
    if (isBetween(op, Op::Contains, Op::Regex) && !allAre(Op::Text, Op::Reference, Op::ToText))
        return Tr::tr("%1 works on texts only.").arg(textNameOf(op));
    return {};
}

} // namespace

QString formulaTooDeep()
{
    return Tr::tr("The formula is nested more than %1 levels deep.").arg(formulaDepth);
}

Expression checked(Expression expression)
{
    checkedText(expression.text, expression.offset);
    if (const QString fault = faultOfText(expression) + faultOfOperands(expression);
        !fault.isEmpty())
        throw SyntaxError{fault, expression.offset};
    return expression;
}

QString checkedText(const QString& text, Offset offset)
{
    if (!isRuleText(text))
        throw SyntaxError{Tr::tr("A text in a rule cannot hold line breaks or control characters."),
                          offset};
    return text;
}

bool isRuleText(const QString& text)
{
    return std::ranges::none_of(text, [](QChar each) { return each < u' '; });
}

bool isLiteral(Op kind, const QString& text)
{
    static const QString time = R"(([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?(\.\d+)?)";
    static const QRegularExpression number(R"(\A[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?\z)");
    static const QRegularExpression hex(R"(\A16#[0-9A-F]+\z)");
    static const QRegularExpression timeOfDay(R"(\A)" + time + R"(\z)");
    static const QRegularExpression dateTime(R"(\A\d{4}-\d\d-\d\dT?)" + time
                                             + R"((Z|[+-]\d\d:\d\d)?\z)");
    switch (kind) {
    case Op::Boolean:
        return text == u"true" || text == u"false";
    case Op::Number:
        return number.match(text).hasMatch() && std::isfinite(text.toDouble());
    case Op::Hex:
        return hex.match(text).hasMatch();
    case Op::Time:
        return timeOfDay.match(text).hasMatch();
    case Op::DateTime:
        return dateTime.match(text).hasMatch()
               && QDate::fromString(text.left(10), Qt::ISODate).isValid();
    default:
        return false;
    }
}

} // namespace nacre::access
