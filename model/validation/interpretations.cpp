#include "model/validation/interpretations.h"

#include "model/metamodel/patterns.h"

#include <QHash>
#include <QRegularExpression>
#include <QUrl>

namespace nacre {
namespace {

/// The text read with the given decimal sign, where the other one groups thousands.
QString numberInterpretation(const QString& text, QChar decimalSign)
{
    static const QString form =
        R"(\A([+-]?)([1-9]\d{0,2}(?:[%1'’\s\x{a0}\x{202f}]\d{3})+|\d*)(?:[%2](\d*))?([eE][+-]?\d+)?\z)";
    static const QRegularExpression withPoint(form.arg(",", "."));
    static const QRegularExpression withComma(form.arg(".", ","));
    static const QRegularExpression nonDigit("\\D");
    const QRegularExpressionMatch match =
        (decimalSign == u'.' ? withPoint : withComma).match(QString(text).replace(u'−', u'-'));
    if (match.capturedLength(2) + match.capturedLength(3) == 0)
        return {};
    return match.captured(1) + match.captured(2).remove(nonDigit)
           + (match.capturedLength(3) > 0 ? '.' + match.captured(3) : QString())
           + match.captured(4);
}

QStringList numberInterpretations(const QString& text, const xs::Type& type)
{
    static const QHash<QString, QString> specials{{"inf", "INF"},        {"+inf", "INF"},
                                                  {"infinity", "INF"},   {"-inf", "-INF"},
                                                  {"-infinity", "-INF"}, {"nan", "NaN"}};
    static const QRegularExpression zeroFraction(R"(\.0+\z)");
    QStringList interpretations{specials.value(text.toLower()), numberInterpretation(text, u','),
                                numberInterpretation(text, u'.')};
    if (type.family == xs::Family::Integer)
        interpretations.replaceInStrings(zeroFraction, {});
    return interpretations;
}

QString padded(const QString& digits)
{
    return digits.rightJustified(2, '0');
}

QStringList dateInterpretations(const QString& text)
{
    static const QRegularExpression yearFirst(R"(\A(\d{4})[-./](\d\d?)[-./](\d\d?)\z)");
    static const QRegularExpression compact(R"(\A(\d{4})(\d\d)(\d\d)\z)");
    static const QRegularExpression yearLast(R"(\A(\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4})\z)");
    const auto date = [](const QString& year, const QString& month, const QString& day) {
        return year + '-' + padded(month) + '-' + padded(day);
    };
    for (const QRegularExpression* form : {&yearFirst, &compact}) {
        if (const QRegularExpressionMatch match = form->match(text); match.hasMatch())
            return {date(match.captured(1), match.captured(2), match.captured(3))};
    }
    const QRegularExpressionMatch match = yearLast.match(text);
    if (!match.hasMatch())
        return {};
    QStringList interpretations{date(match.captured(4), match.captured(3), match.captured(1))};
    // With dots, the day comes first in every country.
    if (match.captured(2) != u".")
        interpretations.append(date(match.captured(4), match.captured(1), match.captured(3)));
    return interpretations;
}

QString timeInterpretation(const QString& text)
{
    static const QRegularExpression form(
        R"(\A(\d\d?)(:\d\d)(:\d\d(?:[.,]\d+)?)? ?(?:(Z|UTC|GMT)|([+-]\d\d):?(\d\d)?)?\z)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return {};
    QString zone = match.hasCaptured(4) ? "Z" : "";
    if (match.hasCaptured(5))
        zone = match.captured(5) + ':' + padded(match.captured(6));
    return padded(match.captured(1)) + match.captured(2)
           + (match.hasCaptured(3) ? match.captured(3).replace(',', '.') : ":00") + zone;
}

QStringList momentInterpretations(const QString& text, xs::Family family)
{
    static const QRegularExpression parts(R"(\A(.+?)(?:T|,? +)(\d\d?:.*)\z)");
    const QRegularExpressionMatch match = parts.match(text);
    QStringList dates = dateInterpretations(match.hasMatch() ? match.captured(1) : text);
    const QString time = timeInterpretation(match.captured(2));
    if (family == xs::Family::Date) {
        const QString midnight = "00:00:00";
        if (match.hasMatch() && !time.startsWith(midnight))
            return {};
        for (QString& date : dates)
            date += time.mid(midnight.size());
        return dates;
    }
    for (QString& date : dates)
        date += 'T' + time;
    return dates;
}

QString booleanInterpretation(const QString& text)
{
    static const QStringList yes{"true", "yes", "wahr", "ja"};
    static const QStringList no{"false", "no", "falsch", "nein"};
    if (yes.contains(text, Qt::CaseInsensitive))
        return "true";
    return no.contains(text, Qt::CaseInsensitive) ? "false" : "";
}

QStringList candidatesFor(const QString& text, const xs::Type& type)
{
    if (type.allows(text))
        return {text};
    if (type.isNumber())
        return numberInterpretations(text, type);
    switch (type.family) {
    case xs::Family::Boolean:
        return {booleanInterpretation(text)};
    case xs::Family::Date:
    case xs::Family::DateTime:
        return momentInterpretations(text, type.family);
    case xs::Family::Time:
        return {timeInterpretation(text)};
    case xs::Family::Duration:
        return {text.toUpper().replace(',', '.')};
    case xs::Family::Uri:
        return {text.contains("://") ? asUriReference(text) : QString()};
    case xs::Family::Hex:
        return {text.mid(text.startsWith("0x") ? 2 : 0).remove(' ')};
    default:
        return {};
    }
}

QString bareWord(const QString& text)
{
    static const QRegularExpression decoration(R"(\A.*[:#]|[^a-z0-9])");
    return text.toLower().remove(decoration);
}

} // namespace

QStringList interpretationsOf(const QString& text, const xs::Type& type)
{
    QStringList interpretations = candidatesFor(text.trimmed(), type);
    interpretations.removeIf(
        [&](const QString& each) { return each.isEmpty() || !type.allows(each); });
    interpretations.removeDuplicates();
    return interpretations;
}

bool hasOneInterpretation(const QString& text, const xs::Type& type)
{
    if (interpretationsOf(text, type).size() != 1)
        return false;
    if (type.family != xs::Family::Integer)
        return true;
    QStringList numbers = numberInterpretations(text.trimmed(), type);
    numbers.removeAll(QString());
    numbers.removeDuplicates();
    return numbers.size() == 1;
}

std::optional<Quantity> quantityOf(const QString& text, const xs::Type& type)
{
    // A digit in the unit is an exponent or the 1 of 1/min. Else it is a second number.
    static const QRegularExpression form(
        R"(\A([+\-−]?[\d.,]*\d)[\s\x{a0}]*)"
        R"(((?:(?<!\d)1/)?[\p{L}°%‰][\p{L}°%/·*²³ ]{0,10}(?:(?<=m)[23](?:/\p{L}+)?)?)\z)");
    const QRegularExpressionMatch match = form.match(text.trimmed());
    if (!type.isNumber() || !match.hasMatch() || !hasOneInterpretation(match.captured(1), type))
        return std::nullopt;
    return Quantity{interpretationsOf(match.captured(1), type).first(), match.captured(2)};
}

QString typeHolding(const Node& typed)
{
    const xs::Type* present = xs::typeNamed(typed.text(Attr::ValueType));
    QStringList candidates;
    if (present && present->isNumber())
        candidates = {"xs:integer", "xs:double"};
    else if (present
             && (present->family == xs::Family::Date || present->family == xs::Family::DateTime))
        candidates = {"xs:date", "xs:dateTime", "xs:gYearMonth", "xs:gYear"};
    for (const QString& name : std::as_const(candidates)) {
        const xs::Type& type = *xs::typeNamed(name);
        const auto holds = [&](Attr attr) {
            const QString& text = typed.text(attr);
            // “2.500” is a valid double, but may mean 2500.
            return text.isEmpty()
                   || (type.allows(text)
                       && (!present->isNumber() || present->allows(text)
                           || interpretationsOf(text, *present).isEmpty()));
        };
        if (std::ranges::all_of(std::array{Attr::Value, Attr::Min, Attr::Max}, holds))
            return name;
    }
    return "xs:string";
}

QString nearestLiteral(const QString& text, TextType type, Version version)
{
    static const QMultiHash<QString, QString> olderNames{{"globalreference", "ExternalReference"},
                                                         {"externalreference", "GlobalReference"},
                                                         {"langstring", "xs:string"},
                                                         {"datetimestamp", "xs:dateTime"},
                                                         {"daytimeduration", "xs:duration"},
                                                         {"yearmonthduration", "xs:duration"},
                                                         {"bool", "xs:boolean"},
                                                         {"real", "xs:double"},
                                                         {"real", "REAL_COUNT"},
                                                         {"integer", "INTEGER_COUNT"},
                                                         {"url", "IRI"},
                                                         {"type", "Template"},
                                                         {"template", "Type"},
                                                         {"asset", "GlobalReference"},
                                                         {"fragmentid", "FragmentReference"}};
    const QStringList& literals = ruleOf(type, version).literals;
    const QString word = bareWord(text);
    if (const auto same = std::ranges::find(literals, word, bareWord); same != literals.end())
        return *same;
    for (const QString& name : olderNames.values(word)) {
        if (literals.contains(name))
            return name;
    }
    return {};
}

QString nearestLanguageTag(const QString& text)
{
    static const QRegularExpression tag(R"(\A\W*([A-Za-z]{2,3})(?:[-_ ]([A-Za-z]{2}))?[\W_]*\z)");
    if (patterns::isLanguageTag(text.trimmed()))
        return text.trimmed();
    const QRegularExpressionMatch match = tag.match(text);
    return match.captured(1).toLower()
           + (match.hasCaptured(2) ? '-' + match.captured(2).toUpper() : QString());
}

QString asUriReference(const QString& text)
{
    static const QRegularExpression strayPercent("%(?![0-9A-Fa-f]{2})");
    QString uri = text.trimmed().replace('\\', '/').replace(strayPercent, "%25");
    uri = QUrl::toPercentEncoding(uri, "%#;/?:@&=+$,!*'()");
    return patterns::isUriReference(uri) ? uri : uri.replace('#', "%23").replace(':', "%3A");
}

QString shortened(const QString& text, qsizetype length)
{
    const QList<uint> characters = text.toUcs4().mid(0, length);
    const std::u32string start(characters.begin(), characters.end());
    return QString::fromStdU32String(start);
}

QString withoutIllegalCharacters(const QString& text)
{
    QString legal;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const QStringView pair = QStringView(text).mid(index, 2);
        if (text[index].isHighSurrogate() && pair.isValidUtf16()) {
            legal += pair;
            ++index;
        } else if (xs::isXmlText(pair.first(1))) {
            legal += text[index];
        }
    }
    return legal;
}

} // namespace nacre
