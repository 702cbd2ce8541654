#include "model/access/operands.h"

#include "model/access_rules/syntax.h"
#include "model/base/tr.h"
#include "model/metamodel/xs_value.h"

#include <QRegularExpression>

namespace nacre::access {
namespace {

QDateTime momentOf(QString literal)
{
    constexpr qsizetype dateLength = 10;
    if (!literal.contains('T'))
        literal.insert(dateLength, 'T');
    return QDateTime::fromString(literal, Qt::ISODateWithMs);
}

/// Empty unless the digits are a whole number of 64 bits.
QString inBase(int base, const QString& digits, int presentBase)
{
    bool fits = false;
    const qulonglong number = digits.toULongLong(&fits, presentBase);
    return fits ? QString::number(number, base) : QString();
}

QString spelledAs(Op type, const Operand& value)
{
    const QString text = value.text.trimmed();
    if (type == Op::Time && isLiteral(Op::DateTime, text))
        return momentOf(text).time().toString(Qt::ISODateWithMs);
    if (type == Op::DateTime && QDate::fromString(text, Qt::ISODate).isValid() && text.size() == 10)
        return text + "T00:00";
    if (type == Op::Boolean && value.type == Op::Number)
        return text.toDouble() == 0 ? "false" : "true";
    if (type == Op::Boolean && (text == u"0" || text == u"1"))
        return text == u"0" ? "false" : "true";
    if (type == Op::Number && value.type == Op::Boolean)
        return text == u"true" ? "1" : "0";
    if (type == Op::Number && value.type == Op::Hex)
        return inBase(10, text.mid(3), 16);
    if (type != Op::Hex || text.startsWith(u"16#"))
        return text;
    return "16#" + (value.type == Op::Number ? inBase(16, text, 10) : text).toUpper();
}

Result<Operand> castTo(Op type, const Operand& value)
{
    if (type == Op::Text || type == value.type)
        return Operand{type, value.text};
    if (const QString text = spelledAs(type, value); isLiteral(type, text))
        return Operand{type, text};
    return Failure{Tr::tr("“%1” is no value for %2.").arg(value.text.left(40), jsonNameOf(type))};
}

std::partial_ordering orderOfNumbers(const QString& left, const QString& right)
{
    // Long serial numbers differ in digits that a double drops.
    const std::partial_ordering exact = xs::typeNamed(u"xs:integer")->compare(left, right);
    return exact == std::partial_ordering::unordered ? left.toDouble() <=> right.toDouble() : exact;
}

std::partial_ordering orderOf(Op type, const QString& left, const QString& right)
{
    if (type == Op::Number)
        return orderOfNumbers(left, right);
    if (type == Op::Hex) {
        const qsizetype width = std::max(left.size(), right.size());
        return left.mid(3)
                   .rightJustified(width, '0')
                   .compare(right.mid(3).rightJustified(width, '0'))
               <=> 0;
    }
    if (type == Op::Time || type == Op::DateTime) {
        const QString day = type == Op::Time ? "2000-01-01T" : "";
        const QDateTime first = momentOf(day + left);
        const QDateTime second = momentOf(day + right);
        if (!first.isValid() || !second.isValid())
            return std::partial_ordering::unordered;
        return second.msecsTo(first) <=> 0;
    }
    return left.compare(right) <=> 0;
}

/// The type in which two values are compared; none if they have none in common.
std::optional<Op> commonTypeOf(const Operand& left, const Operand& right)
{
    if (left.type == right.type)
        return left.type == Op::Field ? Op::Text : left.type;
    const auto& [first, second] = std::minmax(
        left, right, [](const Operand& a, const Operand& b) { return a.type < b.type; });
    // The standard's examples compare the present moment with "09:00", with and without quotes.
    if (first.type == Op::DateTime)
        return isLiteral(Op::Time, second.text) ? Op::Time : Op::DateTime;
    return second.type == Op::Field ? std::optional(first.type) : std::nullopt;
}

Result<bool> textsCompared(Op comparison, const QString& text, const QString& part)
{
    if (comparison == Op::Contains)
        return text.contains(part);
    if (comparison != Op::Regex)
        return comparison == Op::StartsWith ? text.startsWith(part) : text.endsWith(part);
    const QRegularExpression pattern(part);
    if (!pattern.isValid())
        return Failure{Tr::tr("“%1” is no regular expression.").arg(part)};
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.isValid())
        return Failure{Tr::tr("The formula takes too many steps.")};
    return match.hasMatch();
}

bool meets(Op comparison, std::partial_ordering order, bool hasOrder)
{
    if (comparison == Op::Unequal)
        return order != 0;
    if (order == 0)
        return comparison != Op::Greater && comparison != Op::Less;
    return hasOrder
           && (order > 0 ? isBetween(comparison, Op::Greater, Op::AtLeast)
                         : isBetween(comparison, Op::Less, Op::AtMost));
}

} // namespace

Operand operandOf(const QDateTime& moment)
{
    return {Op::DateTime, moment.toOffsetFromUtc(moment.offsetFromUtc()).toString(Qt::ISODate)};
}

Result<Operand> converted(const Operand& value, Op function)
{
    static const QHash<Op, Op> casts{{Op::ToText, Op::Text},
                                     {Op::ToNumber, Op::Number},
                                     {Op::ToHex, Op::Hex},
                                     {Op::ToBoolean, Op::Boolean},
                                     {Op::ToTime, Op::Time}};
    Result<Operand> cast = castTo(casts.value(function, Op::DateTime), value);
    if (!cast || function < Op::DayOfWeek)
        return cast;
    const QDate date = QDate::fromString(cast->text.left(10), Qt::ISODate);
    const int part = function == Op::DayOfWeek    ? date.dayOfWeek() % 7
                     : function == Op::DayOfMonth ? date.day()
                     : function == Op::Month      ? date.month()
                                                  : date.year();
    return Operand{Op::Number, QString::number(part)};
}

Result<bool> compared(Op comparison, const Operand& left, const Operand& right)
{
    if (comparison >= Op::Contains)
        return textsCompared(comparison, left.text, right.text);
    const auto mismatch = [&] {
        return Failure{Tr::tr("“%1” and “%2” cannot be compared.")
                           .arg(left.text.left(40), right.text.left(40))};
    };
    const std::optional<Op> type = commonTypeOf(left, right);
    if (!type)
        return comparison == Op::Equal ? Result(false) : mismatch();
    const Result<Operand> first = castTo(*type, left);
    const Result<Operand> second = castTo(*type, right);
    if (!first || !second)
        return comparison <= Op::Unequal ? Result(comparison == Op::Unequal) : mismatch();
    const std::partial_ordering order = orderOf(*type, first->text, second->text);
    if (order == std::partial_ordering::unordered)
        return mismatch();
    return meets(comparison, order, *type != Op::Boolean);
}

} // namespace nacre::access
