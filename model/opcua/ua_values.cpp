#include "model/opcua/ua_values.h"

#include "model/formats/enumerations.h"
#include "model/metamodel/xs_value.h"
#include "model/opcua/ua_types.h"

#include <QDateTime>
#include <QRegularExpression>

namespace nacre::ua {
namespace {

struct BuiltIn {
    const char* name;
    const char* id;
};

BuiltIn builtInFor(const xs::Type& type)
{
    static const QHash<QStringView, BuiltIn> exact{
        {u"xs:boolean", {"Boolean", id::boolean}},
        {u"xs:byte", {"SByte", "i=2"}},
        {u"xs:unsignedByte", {"Byte", "i=3"}},
        {u"xs:short", {"Int16", "i=4"}},
        {u"xs:unsignedShort", {"UInt16", "i=5"}},
        {u"xs:int", {"Int32", "i=6"}},
        {u"xs:unsignedInt", {"UInt32", "i=7"}},
        {u"xs:unsignedLong", {"UInt64", "i=9"}},
        {u"xs:float", {"Float", "i=10"}},
        {u"xs:dateTime", {"DateTime", id::dateTime}},
        {u"xs:base64Binary", {"ByteString", id::byteString}},
        {u"xs:hexBinary", {"ByteString", id::byteString}},
        {u"xs:duration", {"String", "i=12879"}},
        {u"xs:time", {"String", "i=12880"}},
        {u"xs:date", {"String", "i=12881"}},
    };
    if (type.family == xs::Family::Integer)
        return exact.value(type.name, {"Int64", "i=8"});
    return exact.value(type.name,
                       type.isNumber() ? BuiltIn{"Double", "i=11"} : BuiltIn{"String", id::string});
}

std::optional<QString> utcSpellingOf(const QString& text)
{
    constexpr int firstYear = 1601;
    constexpr int lastYear = 9999;
    // QDateTime would round to milliseconds. OPC UA counts in seven decimal places.
    constexpr qsizetype longestFraction = 8;
    static const QRegularExpression fractionPattern(R"(\.\d+)");
    QString fraction = fractionPattern.match(text).captured();
    while (fraction.size() > longestFraction && fraction.endsWith('0'))
        fraction.chop(1);
    const QString whole = QString(text).remove(fractionPattern);
    QDateTime moment = QDateTime::fromString(whole, Qt::ISODate);
    if (moment.timeSpec() == Qt::LocalTime)
        moment = QDateTime::fromString(whole + 'Z', Qt::ISODate);
    const int year = moment.toUTC().date().year();
    if (!moment.isValid() || year < firstYear || year > lastYear
        || fraction.size() > longestFraction)
        return std::nullopt;
    const QString atLeastMilliseconds = (fraction.isEmpty() ? "." : fraction).leftJustified(4, '0');
    return moment.toUTC().toString(Qt::ISODate).chopped(1) + atLeastMilliseconds + 'Z';
}

/// A decimal is exact, so it becomes a Double only if that keeps all its digits.
bool fitsDouble(const QString& decimal)
{
    QString digits = decimal;
    digits.removeIf([](QChar c) { return !c.isDigit(); });
    return digits.replace('0', ' ').trimmed().size() <= std::numeric_limits<double>::digits10;
}

/// For a text that its xs: type allows.
std::optional<QString> spellingOf(const QString& text, const xs::Type& type)
{
    bool fits = true;
    QString spelling = text;
    switch (type.family) {
    case xs::Family::Boolean:
        return text == u"true" || text == u"1" ? "true" : "false";
    case xs::Family::Integer:
        spelling = type.name == u"xs:unsignedLong" ? QString::number(text.toULongLong())
                                                   : QString::number(text.toLongLong(&fits));
        break;
    case xs::Family::Decimal:
        fits = fitsDouble(text);
        break;
    case xs::Family::DateTime:
        return utcSpellingOf(text);
    case xs::Family::Hex:
        return QString::fromLatin1(QByteArray::fromHex(text.toLatin1()).toBase64());
    default:
        break;
    }
    return fits ? std::optional(spelling) : std::nullopt;
}

Variant arrayOf(const QString& dataType, const QString& element, const QStringList& items)
{
    QString xml;
    for (const QString& item : items)
        xml += valueElement(element, item);
    return {dataType, valueElement("ListOf" + element, xml), true};
}

} // namespace

Variant stringValue(const QString& text)
{
    return {id::string, valueElement("String", escaped(text))};
}

std::optional<Variant> typedValue(const QString& text, const QString& valueType)
{
    const xs::Type* type = xs::typeNamed(valueType);
    if (!type || type->family == xs::Family::String)
        return stringValue(text);
    const BuiltIn builtIn = builtInFor(*type);
    const QString value = text.trimmed();
    if (value.isEmpty())
        return Variant{builtIn.id};
    const std::optional<QString> spelling =
        type->allows(value) ? spellingOf(value, *type) : std::nullopt;
    if (!spelling)
        return std::nullopt;
    return Variant{builtIn.id, valueElement(builtIn.name, escaped(*spelling))};
}

std::optional<Variant> textValue(const Node& node, const Field& field)
{
    const QString& text = node.text(field.attr);
    switch (field.text) {
    case TextType::TypedValue:
        return typedValue(text, node.text(Attr::ValueType));
    case TextType::Boolean:
        return typedValue(text, "xs:boolean");
    case TextType::Base64:
        return typedValue(text, "xs:base64Binary");
    case TextType::DateTime:
    case TextType::UtcDateTime:
        return typedValue(text, "xs:dateTime");
    case TextType::Duration:
        return typedValue(text, "xs:duration");
    default:
        break;
    }
    if (enumerationNameOf(field.text).isEmpty())
        return stringValue(text);
    const qsizetype number = allLiteralsOf(field.text).indexOf(text);
    if (number < 0)
        return std::nullopt;
    return Variant{enumerationId(field.text), valueElement("Int32", QString::number(number))};
}

QString dataTypeOf(TextType type)
{
    if (type == TextType::TypedValue)
        return id::baseDataType;
    if (!enumerationNameOf(type).isEmpty())
        return enumerationId(type);
    return textValue({}, {.text = type})->dataType;
}

Variant localizedTexts(const NodeList& langStrings)
{
    QStringList items;
    for (const Node& each : langStrings)
        items.append(valueElement("Locale", escaped(each.text(Attr::Language)))
                     + valueElement("Text", escaped(each.text(Attr::Text))));
    return arrayOf(id::localizedText, "LocalizedText", items);
}

std::optional<Variant> keyStructures(const NodeList& keys)
{
    static const QString encoding =
        valueElement("TypeId", valueElement("Identifier", keyEncodingId("XML")));
    QStringList items;
    for (const Node& key : keys) {
        const QString& type = key.text(Attr::Type);
        const qsizetype number = allLiteralsOf(TextType::KeyType).indexOf(type);
        if (number < 0)
            return std::nullopt;
        items.append(
            encoding
            + valueElement("Body",
                           QString(R"(<Key xmlns="%1"><Type>%2_%3</Type><Value>%4</Value></Key>)")
                               .arg(valuesSchemaUri, type, QString::number(number),
                                    escaped(key.text(Attr::Value)))));
    }
    return arrayOf(keyTypeId(), "ExtensionObject", items);
}

Variant keyTexts(const NodeList& keys)
{
    QStringList items;
    for (const Node& key : keys)
        items.append(escaped('(' + key.text(Attr::Type) + ')' + key.text(Attr::Value)));
    return arrayOf(id::string, "String", items);
}

} // namespace nacre::ua
