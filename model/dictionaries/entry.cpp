#include "model/dictionaries/entry.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/xs_value.h"

#include <QJsonArray>
#include <QJsonObject>

namespace nacre::dictionaries {
namespace {

QJsonObject jsonOf(const Texts& texts)
{
    QJsonObject json;
    for (const auto& [language, text] : texts.asKeyValueRange())
        json.insert(language, text);
    return json;
}

Texts textsFrom(const QJsonValue& json)
{
    Texts texts;
    const QJsonObject object = json.toObject();
    for (auto each = object.begin(); each != object.end(); ++each)
        texts.insert(each.key(), each.value().toString());
    return texts;
}

} // namespace

QString bestText(const Texts& texts, const QString& language)
{
    return texts.value(language.section('-', 0, 0),
                       texts.value("en", texts.isEmpty() ? QString() : texts.first()));
}

QString cleanText(const QString& text)
{
    QString line = text.simplified();
    if (!xs::isXmlText(line))
        line.removeIf([](QChar c) { return c < u' ' || c >= QChar(0xFFFE) || c.isSurrogate(); });
    return line;
}

void addText(Texts& texts, const QString& language, const QString& text)
{
    if (const QString line = cleanText(text); !line.isEmpty() && !texts.contains(language))
        texts.insert(language, line);
}

QString Entry::label(const QString& language) const
{
    const QString name = names.isEmpty() ? id : bestText(names, language);
    return unit.isEmpty() ? name : name + " [" + unit + ']';
}

QStringList Entry::details(const QString& language) const
{
    QStringList values;
    for (const Choice& choice : choices)
        values.append(bestText(choice.names, language));
    QStringList lines{label(language), bestText(definitions, language), id + " · " + dictionary};
    if (!dataType.isEmpty())
        lines.append(Tr::tr("Data type: %1").arg(labelOf(TextType::IecDataType, dataType)));
    if (unit.isEmpty() && !unitId.isEmpty())
        lines.append(Tr::tr("The dictionary lacks the symbol of its unit, %1.").arg(unitId));
    if (!values.isEmpty())
        lines.append(Tr::tr("Value list: %1").arg(values.join("; ")));
    if (isDeprecated)
        lines.append(Tr::tr("The dictionary marks it as deprecated."));
    lines.removeAll(QString());
    // A concept without a definition has its name in that place.
    lines.removeIf(
        [&](const QString& line) { return !unit.isEmpty() && line == bestText(names, language); });
    return lines;
}

QJsonObject Entry::toJson() const
{
    QJsonArray values;
    for (const Choice& choice : choices)
        values.append(QJsonObject{{"id", choice.id}, {"names", jsonOf(choice.names)}});
    QJsonObject json{{"id", id}, {"kind", isClass ? "class" : "property"}};
    const auto put = [&](const char* name, const auto& value) {
        if (!value.isEmpty())
            json.insert(QLatin1String(name), value);
    };
    put("names", jsonOf(names));
    put("definitions", jsonOf(definitions));
    put("dataType", dataType);
    put("unit", unit);
    put("unitId", unitId);
    put("block", block);
    put("values", values);
    put("code", code);
    put("properties", QJsonArray::fromStringList(properties));
    if (isRange)
        json.insert("range", true);
    if (isDeprecated)
        json.insert("deprecated", true);
    return json;
}

Entry Entry::fromJson(const QJsonObject& json)
{
    Entry entry{.id = json["id"].toString(),
                .isClass = json["kind"].toString() == u"class",
                .names = textsFrom(json["names"]),
                .definitions = textsFrom(json["definitions"]),
                .isDeprecated = json["deprecated"].toBool(),
                .dataType = json["dataType"].toString(),
                .unit = json["unit"].toString(),
                .unitId = json["unitId"].toString(),
                .isRange = json["range"].toBool(),
                .block = json["block"].toString(),
                .code = json["code"].toString(),
                .properties = json["properties"].toVariant().toStringList()};
    for (const QJsonValue value : json["values"].toArray())
        entry.choices.append({value["id"].toString(), textsFrom(value["names"])});
    return entry;
}

} // namespace nacre::dictionaries
