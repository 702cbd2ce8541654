#include "model/authoring/quantity.h"

#include "model/metamodel/local_values.h"
#include "model/metamodel/xs_value.h"

#include <QRegularExpression>

namespace nacre::authoring {
namespace {

/// Empty for what is no number in the locale. Zeros in front mark a code.
QString storedNumber(QString typed, const QLocale& locale)
{
    static const QRegularExpression code(R"(\A0\d)");
    const QString stored = fromLocalText(typed.replace(u'−', u'-'), "xs:double", locale);
    return !code.match(typed).hasMatch() && xs::isValid(stored, u"xs:double") ? stored : QString();
}

} // namespace

Quantity Quantity::parse(const QString& typed, const QLocale& locale)
{
    static const QString number = R"([-+−]?\d(?:[\d.,]*\d)?)";
    static const QRegularExpression form(
        R"(\A()" + number + R"()(?:\s*(…|\.{2,3}|–|-|to|bis)\s*()" + number
        + R"())?\s*([\p{L}°%‰][^\s\d]{0,9}[23]?(?: [AD]C)?|(?<= )1/\p{L}+)?\z)");
    const QString text = typed.trimmed();
    const QRegularExpressionMatch match = form.match(text);
    const QString low = storedNumber(match.captured(1), locale);
    const QString high = storedNumber(match.captured(3), locale);
    const QString unit = match.captured(4);
    if (low.isEmpty())
        return {text};
    if (match.captured(2).isEmpty()) {
        const bool isCount = unit.isEmpty() && xs::isValid(low, u"xs:int");
        // A long row of digits is a code such as a GTIN, which a double would round.
        if (unit.isEmpty() && !isCount && xs::isValid(low, u"xs:integer"))
            return {text};
        return {low, isCount ? "xs:int" : "xs:double", unit};
    }
    // Without a unit, "2020-2024" or "10-30" may as well be a name.
    const bool isClear = !unit.isEmpty() || match.captured(2) != u"-";
    if (high.isEmpty() || !isClear || low.toDouble() > high.toDouble())
        return {text};
    return {low, "xs:double", unit, high};
}

} // namespace nacre::authoring
