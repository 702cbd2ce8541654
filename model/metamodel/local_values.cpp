#include "model/metamodel/local_values.h"

#include "model/metamodel/xs_value.h"

#include <QDateTime>
#include <QRegularExpression>

namespace nacre {
namespace {

bool isNumberType(const QString& valueType)
{
    const xs::Type* type = xs::typeNamed(valueType);
    return type && type->isNumber();
}

bool isDateType(const QString& valueType)
{
    return valueType == u"xs:date" || valueType == u"xs:dateTime";
}

/// The locale's short form, but with a year that cannot be mistaken.
QString dateFormatOf(const QLocale& locale)
{
    static const QRegularExpression year("y+");
    const QString format = locale.dateFormat(QLocale::ShortFormat);
    return format.contains("MMM") ? "yyyy-MM-dd" : QString(format).replace(year, "yyyy");
}

QString numberFromLocal(const QString& typed, const QLocale& locale)
{
    const QString group = locale.groupSeparator();
    const QString groupPattern =
        group.trimmed().isEmpty() ? "[\\s\\x{a0}\\x{202f}]" : QRegularExpression::escape(group);
    const QRegularExpression number(
        QString(R"(\A([+-]?)([1-9]\d{0,2}(?:%1\d{3})+|\d*)(?:%2(\d*))?([eE][+-]?\d+)?\z)")
            .arg(groupPattern, QRegularExpression::escape(locale.decimalPoint())));
    const QRegularExpressionMatch match =
        number.match(typed.trimmed().replace(locale.negativeSign(), "-"));
    if (match.capturedLength(2) + match.capturedLength(3) == 0)
        return typed;
    static const QRegularExpression nonDigit("\\D");
    return match.captured(1) + match.captured(2).remove(nonDigit)
           + (match.hasCaptured(3) ? '.' + match.captured(3) : QString()) + match.captured(4);
}

QString dateFromLocal(const QString& typed, const QString& valueType, const QLocale& locale)
{
    static const QRegularExpression withTime(R"(\A(.*?),? +(\d\d?)(:\d\d)(:\d\d)?(\S*)\z)");
    const QRegularExpressionMatch time = withTime.match(typed.trimmed());
    const QString day = time.hasMatch() ? time.captured(1) : typed.trimmed();
    QDate date = QDate::fromString(day, "yyyy-MM-dd");
    if (!date.isValid())
        date = locale.toDate(day, dateFormatOf(locale).replace("dd", "d").replace("MM", "M"));
    if (!date.isValid() || time.hasMatch() != (valueType == u"xs:dateTime"))
        return typed;
    if (!time.hasMatch())
        return date.toString(Qt::ISODate);
    return date.toString(Qt::ISODate) + 'T' + time.captured(2).rightJustified(2, '0')
           + time.captured(3) + (time.hasCaptured(4) ? time.captured(4) : ":00") + time.captured(5);
}

} // namespace

QString toLocalText(const QString& stored, const QString& valueType, const QLocale& locale)
{
    static const QRegularExpression decimal(R"(\A[+-]?\d*\.\d*([eE][+-]?\d+)?\z)");
    static const QRegularExpression dated(R"(\A(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d\S*))?\z)");
    if (isNumberType(valueType) && stored.contains(decimal))
        return QString(stored).replace('.', locale.decimalPoint());
    if (!isDateType(valueType))
        return stored;
    const QRegularExpressionMatch match = dated.match(stored);
    const QDate date = QDate::fromString(match.captured(1), Qt::ISODate);
    if (!date.isValid())
        return stored;
    const QString day = locale.toString(date, dateFormatOf(locale));
    return match.hasCaptured(2) ? day + ' ' + match.captured(2) : day;
}

QString fromLocalText(const QString& typed, const QString& valueType, const QLocale& locale)
{
    if (isNumberType(valueType))
        return numberFromLocal(typed, locale);
    if (isDateType(valueType))
        return dateFromLocal(typed, valueType, locale);
    // Spreadsheets write these in capitals.
    const QString lower = typed.trimmed().toLower();
    return valueType == u"xs:boolean" && (lower == u"true" || lower == u"false") ? lower : typed;
}

QString localDateOf(const QDateTime& moment)
{
    return toLocalText(moment.date().toString(Qt::ISODate), "xs:date", QLocale());
}

bool hasLocalForm(const QString& valueType)
{
    return isNumberType(valueType) || isDateType(valueType);
}

QString exampleOf(const QString& valueType)
{
    static const QHash<QString, QString> examples{{"xs:double", "2.5"},
                                                  {"xs:float", "2.5"},
                                                  {"xs:decimal", "2.5"},
                                                  {"xs:negativeInteger", "-1"},
                                                  {"xs:nonPositiveInteger", "-1"},
                                                  {"xs:date", "2024-04-22"},
                                                  {"xs:dateTime", "2024-04-22T14:30:00Z"},
                                                  {"xs:time", "14:30:00"},
                                                  {"xs:duration", "P1DT2H30M"},
                                                  {"xs:gYear", "2024"},
                                                  {"xs:gYearMonth", "2024-04"},
                                                  {"xs:gMonth", "--04"},
                                                  {"xs:gMonthDay", "--04-22"},
                                                  {"xs:gDay", "---22"},
                                                  {"xs:anyURI", "https://example.com/page"},
                                                  {"xs:hexBinary", "0FA7"},
                                                  {"xs:base64Binary", "D6c="}};
    return examples.value(valueType, isNumberType(valueType) ? "42" : "");
}

} // namespace nacre
