#include "model/tables/number_format.h"

#include "model/base/tr.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace nacre::tables {
namespace {

QString masked(QString mask, const QString& digits)
{
    const QString padded = digits.rightJustified(mask.count('0'), '0');
    qsizetype next = 0;
    for (QChar& each : mask) {
        if (each == u'0')
            each = padded[next++];
    }
    return mask;
}

/// A format's code, such as `"SN-"0000` or `0.0" kg"`, and the words that it puts around the
/// digits.
struct WordedCode {
    QString before;
    QString digits;
    QString after;

    static WordedCode parse(const QString& code)
    {
        static const QRegularExpression form(
            R"(\A((?:"[^"]*"|\\.|[_*].|\[[^\]<=>]*\]|[^"\\_*\[#?0])*?)([#?0](?:[^"]|"[-/ ]")*?(?<=[#?0])|General))"
            R"(((?:"[^"]*"|\\.|[_*].|\[[^\]<=>]*\]|[^"\\_*\[#?0,])*)\z)");
        static const QRegularExpression silent(R"re(\\(.)|"([^"]*)"|[_*].|\[[^\]]*\])re");
        // A code with a condition, or a comma that divides by 1000, shows another number. It does
        // not fit the form, so its words are left out.
        const QRegularExpressionMatch match = form.match(code);
        if (!match.hasMatch())
            return {{}, code, {}};
        const auto wordsIn = [&](int group) {
            return match.captured(group).replace(silent, R"(\1\2)");
        };
        return {wordsIn(1), match.captured(2), wordsIn(3)};
    }
};

} // namespace

NumberFormat::NumberFormat(int id, const QString& code)
{
    static const QHash<int, QString> builtIn{
        {2, "0.00"}, {4, "0.00"}, {9, "0%"}, {10, "0%"}, {18, "h"}, {19, "h"},   {20, "h"},
        {21, "h"},   {22, "d h"}, {32, "h"}, {33, "h"},  {45, "s"}, {46, "[h]"}, {47, "s"}};
    static const QRegularExpression literal(
        R"("[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|standard|am/pm|a/p|e[+-]0+)");
    static const QRegularExpression elapsed(R"(\[[hms]+\])");
    static const QRegularExpression digits(R"((0*)(?:\.(0*))?[#?]*[^0]*\z)");
    static const QRegularExpression mask(R"(\A0+(?:[-/ ]0+)+\z)");
    const bool isBuiltInDate =
        (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    const QString whole =
        code.isEmpty() ? builtIn.value(id, isBuiltInDate ? "d" : "") : code.section(';', 0, 0);
    const QString signs = whole.toLower().remove(literal);
    const bool hasTime = signs.contains('h') || signs.contains('s');
    if (signs.contains(elapsed)) {
        m_look = Look::Duration;
    } else if (signs.contains('d') || signs.contains('y') || (signs.contains('m') && !hasTime)) {
        m_look = hasTime ? Look::DateTime : Look::Date;
    } else if (hasTime || signs.contains('%')) {
        m_look = hasTime ? Look::Time : Look::Percentage;
    } else {
        const WordedCode worded = WordedCode::parse(whole);
        m_before = worded.before;
        m_after = worded.after;
        if (const QString plain = QString(worded.digits).remove('\\').remove('"');
            plain.contains(mask))
            m_mask = plain;
        const QRegularExpressionMatch match = digits.match(signs);
        m_leastDigits = match.capturedLength(1);
        m_leastDecimals = match.capturedLength(2);
    }
}

Cell NumberFormat::cellOf(double number, bool countsFrom1904) const
{
    if (m_look == Look::Percentage)
        return {numberText(number * 100), Cell::Kind::Percentage};
    if (m_look != Look::Number)
        return momentOf(number, countsFrom1904);
    const Cell digits = digitsOf(number);
    return {(m_before + digits.text + m_after).trimmed(), digits.kind};
}

Cell NumberFormat::digitsOf(double number) const
{
    const QString text = numberText(std::abs(number));
    const QString sign = number < 0 ? "-" : "";
    if (text.contains('e'))
        return {sign + text, Cell::Kind::Number};
    if (number >= 0 && !text.contains('.') && text.size() <= m_mask.count('0'))
        return {masked(m_mask, text)};
    const QString decimals = text.section('.', 1).leftJustified(m_leastDecimals, '0');
    return {sign + text.section('.', 0, 0).rightJustified(m_leastDigits, '0')
                + (decimals.isEmpty() ? "" : '.' + decimals),
            Cell::Kind::Number};
}

Cell NumberFormat::momentOf(double serial, bool countsFrom1904) const
{
    constexpr double afterYear9999 = 2'958'466;
    constexpr qint64 secondsPerDay = 86'400;
    // Excel takes 1900 for a leap year and LibreOffice does not, so they differ before March.
    constexpr double firstOfMarch1900 = 61;
    const bool hasDay = m_look == Look::Date || m_look == Look::DateTime;
    if (serial < (hasDay && !countsFrom1904 ? firstOfMarch1900 : 0) || serial >= afterYear9999)
        return {Tr::tr("The cell is formatted as a date or time, but holds the number %1.")
                    .arg(numberText(serial)),
                Cell::Kind::Fault};
    const qint64 seconds = std::llround(serial * secondsPerDay);
    if (m_look == Look::Duration)
        return {QString("PT%1H%2M%3S").arg(seconds / 3600).arg(seconds / 60 % 60).arg(seconds % 60),
                Cell::Kind::Moment};
    const QDate epoch = countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    const QString day = epoch.addDays(seconds / secondsPerDay).toString(Qt::ISODate);
    const QString time =
        QTime(0, 0).addSecs(static_cast<int>(seconds % secondsPerDay)).toString(Qt::ISODate);
    return {m_look == Look::Time   ? time
            : m_look == Look::Date ? day
                                   : day + 'T' + time,
            Cell::Kind::Moment};
}

QString numberText(double number)
{
    constexpr int digits = 15;
    const QString brief = QString::number(number == 0 ? 0.0 : number, 'g', digits);
    const double size = std::abs(number);
    return brief.contains('e') && size < 1 && size > 1e-10
               ? QString::number(brief.toDouble(), 'f', QLocale::FloatingPointShortest)
               : brief;
}

} // namespace nacre::tables
