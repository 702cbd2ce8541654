#include "model/tables/cell_reader.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/local_values.h"
#include "model/metamodel/xs_value.h"

#include <QDate>
#include <QRegularExpression>

namespace nacre::tables {
namespace {

const QStringList& decimalNames()
{
    static const QStringList names{{}, "point", "comma"};
    return names;
}

const QStringList& orderNames()
{
    static const QStringList names{{}, "day-first", "month-first"};
    return names;
}

/// The one that all clear cells agree on.
template <typename Convention>
Convention agreedAmong(std::set<Convention> seen)
{
    seen.erase(Convention::Unknown);
    return seen.size() == 1 ? *seen.begin() : Convention::Unknown;
}

/// Empty if the text is no number with that decimal sign.
QString numberWith(DecimalSign sign, const QString& text)
{
    static const QString form =
        R"(\A([-+]?)([1-9]\d{0,2}(?:[%1 '’]\d{3})+|\d*)(?:[%2](\d+))?([eE][-+]?\d+)?\z)";
    static const QRegularExpression withPoint(form.arg(",", "."));
    static const QRegularExpression withComma(form.arg(".", ","));
    const QRegularExpressionMatch match =
        (sign == DecimalSign::Comma ? withComma : withPoint).match(text);
    if (match.capturedLength(2) + match.capturedLength(3) == 0)
        return {};
    const QString whole = match.captured(2).removeIf([](QChar c) { return !c.isDigit(); });
    return match.captured(1).remove('+') + (whole.isEmpty() ? "0" : whole)
           + (match.capturedLength(3) > 0 ? '.' + match.captured(3) : "") + match.captured(4);
}

/// Nothing if the text reads the same with either sign, or is no number.
std::optional<DecimalSign> signShownBy(const QString& text)
{
    const QString withPoint = numberWith(DecimalSign::Point, text);
    const QString withComma = numberWith(DecimalSign::Comma, text);
    if (withPoint == withComma)
        return std::nullopt;
    return withPoint.isEmpty()   ? DecimalSign::Comma
           : withComma.isEmpty() ? DecimalSign::Point
                                 : DecimalSign::Unknown;
}

QString plainNumberText(const QString& text)
{
    return text.simplified().replace(u'−', u'-');
}

/// The numbers in "24 V" and "1,5 … 3 kg". None in a text that begins otherwise.
QStringList numbersIn(const QString& text)
{
    static const QRegularExpression form(R"(\A[-+]?(\d(?:[\d.,]*\d)?)(?:\D+(\d(?:[\d.,]*\d)?))?)");
    return form.match(plainNumberText(text)).capturedTexts().mid(1);
}

/// A day in digits, with its year at the end, and perhaps a time after it.
struct SpelledDate {
    QDate dayFirst;
    QDate monthFirst;
    bool hasDots = false;

    static SpelledDate parse(const QString& text)
    {
        static const QRegularExpression form(R"(\A(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4})\z)");
        const QRegularExpressionMatch match = form.match(text);
        const auto part = [&](int group) { return match.captured(group).toInt(); };
        // Nobody writes the month first with dots.
        const bool hasDots = match.captured(2) == u".";
        return {QDate(part(4), part(3), part(1)),
                hasDots ? QDate() : QDate(part(4), part(1), part(3)), hasDots};
    }

    std::optional<DateOrder> order() const
    {
        if (hasDots || dayFirst == monthFirst)
            return std::nullopt;
        return !monthFirst.isValid() ? DateOrder::DayFirst
               : !dayFirst.isValid() ? DateOrder::MonthFirst
                                     : DateOrder::Unknown;
    }
};

QDate dateInOtherForms(const QString& text)
{
    static const QRegularExpression fullYear(R"(\d{4})");
    const QString words = QString(text)
                              .replace('.', ' ')
                              .replace(',', ' ')
                              .replace('-', ' ')
                              .replace('/', ' ')
                              .simplified();
    for (const QLocale& locale : {QLocale::c(), QLocale(QLocale::German)}) {
        for (const QString format :
             {"yyyy M d", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"}) {
            if (const QDate date = locale.toDate(words, format);
                date.isValid() && text.contains(fullYear))
                return date;
        }
    }
    return {};
}

/// Splits "22.04.2026 9:30" into the day and "09:30:00". Either may be missing.
std::pair<QString, QString> dayAndTimeOf(const QString& text)
{
    static const QRegularExpression form(
        R"(\A(?:(.*?),?[ T])?(\d\d?)(:\d\d)(:\d\d(?:\.\d+)?)? ?([AP]M)?(Z|[-+]\d\d:\d\d)?\z)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return {text, {}};
    const int spelled = match.captured(2).toInt();
    const int hour = match.capturedLength(5) == 0
                         ? spelled
                         : spelled % 12 + (match.captured(5) == u"PM" ? 12 : 0);
    return {match.captured(1), QString::number(hour).rightJustified(2, '0') + match.captured(3)
                                   + (match.capturedLength(4) > 0 ? match.captured(4) : ":00")
                                   + match.captured(6)};
}

QString truthOf(const QString& text)
{
    static const QStringList yes{"true", "1", "yes", "x", "ja", "wahr"};
    static const QStringList no{"false", "0", "no", "nein", "falsch"};
    return yes.contains(text.toLower()) ? "true" : no.contains(text.toLower()) ? "false" : text;
}

/// "007" gives "7", and for a whole number "5.00" gives "5".
QString tidyNumber(QString number, bool isWhole)
{
    static const QRegularExpression leadingZeros(R"((?<![\d.eE+])(?<![eE]-)0+(?=\d))");
    static const QRegularExpression zeroDecimals(R"(\.0+\z)");
    return isWhole ? number.remove(leadingZeros).remove(zeroDecimals) : number.remove(leadingZeros);
}

/// A spreadsheet keeps 15 digits of a number, and saves a long one to CSV as "4.00819E+12".
bool hasLostDigits(const Cell& cell)
{
    static const QRegularExpression shortened(R"(\A\d[.,]\d+E\+[1-9]\d\z)");
    static const QRegularExpression exponent(R"(\de\+\d)");
    return cell.kind == Cell::Kind::Number ? cell.text.contains(exponent)
                                           : cell.text.trimmed().contains(shortened);
}

Failure ambiguousNumber(const QString& text)
{
    return {
        Tr::tr("“%1” may be %2 or %3. Say which decimal sign the table uses.")
            .arg(text, numberWith(DecimalSign::Point, text), numberWith(DecimalSign::Comma, text))};
}

} // namespace

std::optional<Conventions> conventionsNamed(const QString& decimal, const QString& dates)
{
    if (!decimalNames().contains(decimal) || !orderNames().contains(dates))
        return std::nullopt;
    return Conventions{static_cast<DecimalSign>(decimalNames().indexOf(decimal)),
                       static_cast<DateOrder>(orderNames().indexOf(dates))};
}

QString nameOf(DecimalSign sign)
{
    return decimalNames()[static_cast<int>(sign)];
}

QString nameOf(DateOrder order)
{
    return orderNames()[static_cast<int>(order)];
}

void CellReader::learnFrom(const Cell& cell, const QString& valueType)
{
    const xs::Type* type = xs::typeNamed(valueType);
    if (cell.kind != Cell::Kind::Text || !type)
        return;
    for (const QString& number : type->isNumber() ? numbersIn(cell.text) : QStringList()) {
        if (const std::optional<DecimalSign> sign = signShownBy(number))
            m_signs.insert(*sign);
    }
    if (type->family != xs::Family::Date && type->family != xs::Family::DateTime)
        return;
    if (const std::optional<DateOrder> order =
            SpelledDate::parse(dayAndTimeOf(cell.text.simplified()).first).order())
        m_orders.insert(*order);
}

DecimalSign CellReader::decimalSign() const
{
    return m_chosen.decimal == DecimalSign::Unknown ? agreedAmong(m_signs) : m_chosen.decimal;
}

DateOrder CellReader::dateOrder() const
{
    return m_chosen.dates == DateOrder::Unknown ? agreedAmong(m_orders) : m_chosen.dates;
}

bool CellReader::asksForDecimalSign() const
{
    return m_signs.contains(DecimalSign::Unknown) && decimalSign() == DecimalSign::Unknown;
}

bool CellReader::asksForDateOrder() const
{
    return m_orders.contains(DateOrder::Unknown) && dateOrder() == DateOrder::Unknown;
}

Result<QString> CellReader::readNumber(const QString& text) const
{
    DecimalSign sign = signShownBy(text).value_or(DecimalSign::Point);
    if (sign == DecimalSign::Unknown && (sign = decimalSign()) == DecimalSign::Unknown)
        return ambiguousNumber(text);
    const QString number = numberWith(sign, text);
    return number.isEmpty() ? text : number;
}

Result<QString> CellReader::readDate(const QString& text) const
{
    const SpelledDate spelled = SpelledDate::parse(text);
    DateOrder order = spelled.order().value_or(DateOrder::DayFirst);
    if (order == DateOrder::Unknown && (order = dateOrder()) == DateOrder::Unknown)
        return Failure{
            Tr::tr("“%1” may be %2 or %3. Say whether the table has the day or the month first.")
                .arg(text, spelled.dayFirst.toString(Qt::ISODate),
                     spelled.monthFirst.toString(Qt::ISODate))};
    QDate date = order == DateOrder::DayFirst ? spelled.dayFirst : spelled.monthFirst;
    if (!date.isValid())
        date = dateInOtherForms(text);
    return date.isValid() ? date.toString(Qt::ISODate) : text;
}

Result<QString> CellReader::readTyped(const Cell& cell, const QString& valueType,
                                      const QString& unit) const
{
    const xs::Type& type = *xs::typeNamed(valueType);
    QString text = plainNumberText(cell.text);
    if (type.isNumber()) {
        if (!unit.isEmpty() && text.endsWith(unit))
            text = text.chopped(unit.size()).trimmed();
        const Result<QString> number = cell.kind == Cell::Kind::Text ? readNumber(text) : text;
        return number ? tidyNumber(*number, type.family == xs::Family::Integer) : number;
    }
    if (type.family == xs::Family::Boolean)
        return truthOf(text);
    if (type.allows(text))
        return text;
    const auto [day, time] = dayAndTimeOf(text);
    if (type.family == xs::Family::Time && day.isEmpty())
        return time;
    const bool isMidnight = time.isEmpty() || time == u"00:00:00";
    if (type.family != xs::Family::DateTime && (type.family != xs::Family::Date || !isMidnight))
        return text;
    const Result<QString> date = readDate(day);
    return !date || type.family == xs::Family::Date
               ? date
               : *date + 'T' + (time.isEmpty() ? "00:00:00" : time);
}

Result<QString> CellReader::read(const Cell& cell, const QString& valueType,
                                 const QString& unit) const
{
    if (cell.isEmpty())
        return QString();
    if (cell.kind == Cell::Kind::Fault)
        return Failure{cell.text};
    const xs::Type* type = xs::typeNamed(valueType);
    const bool isText =
        !type || type->family == xs::Family::String || type->family == xs::Family::Uri;
    if ((isText || type->family == xs::Family::Integer) && hasLostDigits(cell))
        return Failure{Tr::tr("The spreadsheet has cut a long number to %1. Format the cell as "
                              "text, and type it again.")
                           .arg(cell.text)};
    const bool isPercentage = cell.kind == Cell::Kind::Percentage;
    if (!xs::isXmlText(cell.text))
        return Failure{Tr::tr("The cell holds a control character.")};
    if (isText)
        return isPercentage ? cell.text + " %" : cell.text.trimmed().replace("\r\n", "\n");
    if (isPercentage && unit != u"%" && unit != u"percent")
        return Failure{
            Tr::tr("The cell shows %1 %, but the value's unit is not percent.").arg(cell.text)};
    const Result<QString> value = readTyped(cell, valueType, unit.trimmed());
    if (!value || type->allows(*value))
        return value;
    const QString shown = cell.text.simplified().left(60);
    const QString example = (exampleOf(valueType) + ' ' + unit).trimmed();
    return Failure{example.isEmpty()
                       ? Tr::tr("“%1” is neither yes nor no.").arg(shown)
                       : Tr::tr("“%1” does not fit here. It must be of the type “%2”, such as %3.")
                             .arg(shown, labelOf(TextType::XsType, valueType), example)};
}

Result<QLocale> CellReader::localeOf(const Cell& cell) const
{
    DecimalSign sign = DecimalSign::Point;
    const QStringList numbers =
        cell.kind == Cell::Kind::Text ? numbersIn(cell.text) : QStringList();
    for (const QString& number : numbers) {
        const std::optional<DecimalSign> shown = signShownBy(number);
        if (shown == DecimalSign::Unknown && decimalSign() == DecimalSign::Unknown)
            return ambiguousNumber(number);
        if (shown)
            sign = shown == DecimalSign::Unknown ? decimalSign() : *shown;
    }
    return QLocale(sign == DecimalSign::Comma ? QLocale::German : QLocale::English);
}

} // namespace nacre::tables
