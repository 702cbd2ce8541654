#include "model/authoring/quantity.h"

#include "model/metamodel/local_values.h"
#include "model/metamodel/xs_value.h"

#include <QRegularExpression>

namespace nacre::authoring {
namespace {

/// Empty for what is no number in the locale. Zeros in front mark a code.
QString storedNumber(QString typed, const QLocale& locale)
{
    static const QRegularExpression code(R"(\A[-+]?0\d)");
    const QString stored =
        fromLocalText(typed.replace(u'−', u'-').remove(' '), "xs:double", locale);
    return !code.match(typed).hasMatch() && xs::isValid(stored, u"xs:double") ? stored : QString();
}

/// Letters right after digits are more often a code, as in "316L", so only these count as a unit.
bool mayTouchNumber(const QString& unit)
{
    static const QRegularExpression usual(
        R"(\A(?:[mk]?(?:V|A|W|m|g|N)|[kMG]?Hz|[mk]?Wh|cm|µm|ms|Nm|bar|dB|%|°[CF]?)(?: ?[AD]C)?\z)");
    return usual.match(unit).hasMatch();
}

/// Without a unit, a number in a foreign form is a name such as the steel "1.4301", and a long one
/// is a code that a double would round.
Quantity bareNumber(const QString& text, const QString& stored, const QLocale& locale)
{
    if (stored == text && xs::isValid(stored, u"xs:int"))
        return {stored, "xs:int"};
    const bool isFraction = text.contains(locale.decimalPoint());
    return isFraction ? Quantity{stored, "xs:double"} : Quantity{text};
}

} // namespace

Quantity Quantity::parse(const QString& typed, const QLocale& locale)
{
    static const QString number = R"([-+−]?\d(?:[\d.,]*\d)?(?: \d{3}(?!\d))*(?:[eE][-+]?\d+)?)";
    static const QString unit = R"([\p{L}°%‰][^\s\d.…]{0,9}[23]?(?: [AD]C| \p{L})?|1/\p{L}+)";
    static const QRegularExpression form(R"(\A(?<low>)" + number + R"()(?:\s*(?<first>)" + unit
                                         + R"()??\s*(?<sign>…|\.{2,3}|–|-|to|bis)\s*(?<high>)"
                                         + number + R"())?(?<gap>\s*)(?<unit>)" + unit + R"()?\z)");
    const QString text = typed.trimmed();
    const QRegularExpressionMatch match = form.match(text);
    const QString low = storedNumber(match.captured("low"), locale);
    const QString high = storedNumber(match.captured("high"), locale);
    const QString last = match.captured("unit");
    const QString first = match.captured("first");
    const bool isCode = !last.isEmpty() && match.captured("gap").isEmpty() && !mayTouchNumber(last);
    if (low.isEmpty() || isCode || (!first.isEmpty() && first != last))
        return {text};
    if (match.captured("sign").isEmpty())
        return last.isEmpty() ? bareNumber(text, low, locale) : Quantity{low, "xs:double", last};
    // Without a unit, "2020-2024" or "10-30" may as well be a name.
    const bool isClear = !last.isEmpty() || match.captured("sign") != u"-";
    if (high.isEmpty() || !isClear || low.toDouble() > high.toDouble())
        return {text};
    return {low, "xs:double", last, high};
}

Quantity Quantity::parse(const QString& typed, const QString& unit, const QLocale& locale)
{
    if (unit.trimmed().isEmpty())
        return parse(typed, locale);
    // Any plain unit lets the numbers be read as those of a measure.
    Quantity quantity = parse(typed + " m", locale);
    if (quantity.unit != u"m")
        return {QString(typed + ' ' + unit).trimmed()};
    quantity.unit = unit.trimmed();
    return quantity;
}

} // namespace nacre::authoring
