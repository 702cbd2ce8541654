#include "model/catalogues/feature_elements.h"

#include "model/dictionaries/entry_nodes.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/patterns.h"
#include "model/metamodel/xs_value.h"
#include "model/product/vocabulary.h"

#include <QRegularExpression>
#include <QUuid>

namespace nacre::catalogues {
namespace {

using dictionaries::Entry;

constexpr qsizetype longestText = 1023;

/// BMEcat recommends the codes of UN/ECE Recommendation 20. Any other text is a symbol already.
QString symbolOfUnit(const QString& unit)
{
    static const QHash<QString, QString> symbols{
        {"MMT", "mm"},  {"CMT", "cm"}, {"MTR", "m"},  {"KMT", "km"},  {"MMK", "mm²"},
        {"MTK", "m²"},  {"MTQ", "m³"}, {"LTR", "l"},  {"MLT", "ml"},  {"GRM", "g"},
        {"KGM", "kg"},  {"TNE", "t"},  {"SEC", "s"},  {"MIN", "min"}, {"HUR", "h"},
        {"VLT", "V"},   {"KVT", "kV"}, {"AMP", "A"},  {"4K", "mA"},   {"WTT", "W"},
        {"KWT", "kW"},  {"OHM", "Ω"},  {"HTZ", "Hz"}, {"KHZ", "kHz"}, {"CEL", "°C"},
        {"KEL", "K"},   {"NEW", "N"},  {"NU", "N·m"}, {"BAR", "bar"}, {"PAL", "Pa"},
        {"KWH", "kWh"}, {"P1", "%"},   {"AMH", "Ah"}};
    return symbols.value(unit, unit);
}

bool isUnitId(const QString& unit)
{
    static const QRegularExpression id(R"(\A(?:\d{4}[-/]\S+#\S+|EU\d{6})\z)");
    return unit.contains(id);
}

/// As the type stores it, or empty if it is none of its values. "1,500" could mean two numbers.
QString storedAs(QString text, const QString& type)
{
    static const QRegularExpression decimalComma(R"(\A[-+]?(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))\z)");
    static const QHash<QString, QString> truths{{"yes", "true"},
                                                {"ja", "true"},
                                                {"no", "false"},
                                                {"nein", "false"},
                                                {"eclass:07-caa016", "true"},
                                                {"eclass:07-caa017", "false"}};
    if (type == u"xs:boolean")
        text = truths.value(product::plainId(text), text.toLower());
    else if (type == u"xs:double" && text.contains(decimalComma))
        text.replace(',', '.');
    const bool isOdd = type == u"xs:anyURI" && !patterns::isUriReference(text);
    return xs::isValid(text, type) && !isOdd ? text : QString();
}

/// The making of one feature's element.
class FeatureElement
{
public:
    FeatureElement(const Feature& feature, const QString& system, FeatureConverter& converter)
        : m_feature(feature),
          m_isEtim(system == u"ETIM"),
          m_converter(converter),
          m_known(feature.id.contains('#') ? converter.library.find(feature.id) : std::nullopt),
          m_names(m_known ? m_known->names : Texts()),
          m_values(feature.values)
    {
        m_names.insert(feature.names);
        // ETIM writes a dash where there is no value.
        m_values.removeIf(
            [&](const FeatureValue& value) { return m_isEtim && textOf(value) == u"-"; });
        std::ranges::for_each(m_values, [this](FeatureValue& value) { nameCodedValue(value); });
    }

    Node asGroup(const NodeList& children) const
    {
        if (m_known)
            m_converter.concepts.insert(m_feature.id,
                                        dictionaries::conceptFor(*m_known, m_feature.id));
        return named(build::collection({}, {}).with(Attr::Value, unlessEmpty(children)),
                     m_feature.id);
    }

    Node asValue() const
    {
        const QString type = valueType();
        const auto [meaning, ownContent] = meaningFor(type);
        const bool isTranslated =
            type == u"xs:string"
            && (std::ranges::any_of(
                    m_values, [](const FeatureValue& value) { return value.texts.size() > 1; })
                || (m_known && m_known->dataType == u"STRING_TRANSLATABLE"
                    && m_known->choices.isEmpty()));
        NodeList items;
        for (const FeatureValue& value : m_values)
            items.append(itemFor(value, type, isTranslated));
        Node element = joined(items, type);
        if (ownContent)
            element = element.withAppended(Attr::EmbeddedDataSpecifications,
                                           build::embeddedIec61360(ownContent));
        if (m_feature.hasVariants)
            report(Gap::Variants);
        if (!remarksNameValue())
            element = element.with(Attr::Description, textNodes(m_feature.remarks));
        return named(element, meaning);
    }

private:
    QString textOf(const FeatureValue& value) const
    {
        return value.texts.isEmpty()
                   ? value.id
                   : dictionaries::bestText(value.texts, m_converter.article.language);
    }

    bool remarksNameValue() const
    {
        return m_feature.values.size() == 1 && m_feature.values[0].texts.isEmpty();
    }

    /// The word of the value list goes first, since the concept allows no other.
    void nameCodedValue(FeatureValue& value) const
    {
        if (value.id.isEmpty())
            return;
        if (remarksNameValue())
            value.texts = m_feature.remarks;
        for (const dictionaries::Choice& choice :
             m_known ? m_known->choices : QList<dictionaries::Choice>()) {
            if (product::plainId(choice.id) == product::plainId(value.id))
                value = {{{QString(), dictionaries::bestText(choice.names, "en")}}, choice.id};
        }
    }

    void report(Gap gap) const
    {
        m_converter.gaps.add(
            gap, m_converter.article.number + ", "
                     + (m_names.isEmpty() ? m_feature.id : dictionaries::bestText(m_names, "en")));
    }

    QString storedValue(const FeatureValue& value, const QString& type) const
    {
        const QString coded = type == u"xs:boolean" ? storedAs(value.id, type) : QString();
        return coded.isEmpty() ? storedAs(textOf(value), type) : coded;
    }

    bool allFit(const QString& type) const
    {
        return std::ranges::none_of(m_values, [&](const FeatureValue& value) {
            return storedValue(value, type).isEmpty();
        });
    }

    /// Digits alone may be a code, so only a dictionary, a unit or ETIM's rules make a number.
    QString valueType() const
    {
        if (m_known && !m_known->dataType.isEmpty()) {
            if (QString type = dictionaries::valueTypeOf(*m_known); allFit(type))
                return type;
            report(Gap::Misfit);
            return "xs:string";
        }
        if (m_values.isEmpty())
            return "xs:string";
        if (!allFit("xs:double"))
            return m_isEtim && allFit("xs:boolean") ? "xs:boolean" : "xs:string";
        if (m_feature.unit.isEmpty())
            report(m_isEtim ? Gap::EtimUnit : Gap::Unit);
        return m_isEtim || !m_feature.unit.isEmpty() ? "xs:double" : "xs:string";
    }

    /// What the catalogue itself says about the feature.
    Entry statedEntry(const QString& type) const
    {
        const bool isId = isUnitId(m_feature.unit);
        return {.id = m_feature.id.isEmpty() ? "Feature" : m_feature.id,
                .names = m_names,
                .dataType = type == u"xs:string"    ? "STRING"
                            : type == u"xs:integer" ? "INTEGER_MEASURE"
                                                    : "REAL_MEASURE",
                .unit = isId ? QString() : symbolOfUnit(m_feature.unit),
                .unitId = isId ? m_feature.unit : QString()};
    }

    /// The semanticId, and the content that the element has to carry itself. The concept of a
    /// standard is never written from a catalogue, whose products may differ in their units.
    std::pair<QString, Node> meaningFor(const QString& type) const
    {
        const Entry stated = statedEntry(type);
        Node description =
            m_converter.target.conceptNamedBy(build::externalReference(m_feature.id));
        if (!description && m_known)
            description = dictionaries::conceptFor(*m_known, m_feature.id);
        const Node content = iec61360Of(description);
        const bool agrees =
            m_feature.unit.isEmpty()
            || (stated.unit.isEmpty() ? product::plainId(firstKeyValue(content.child(Attr::UnitId)))
                                            == product::plainId(stated.unitId)
                                      : content.text(Attr::Unit) == stated.unit);
        if (agrees) {
            if (description)
                m_converter.concepts.insert(m_feature.id, description);
            return {m_feature.id, {}};
        }
        if (stated.unit.isEmpty())
            report(Gap::UnitCode);
        if (!content)
            return {m_feature.id, dictionaries::iec61360For(stated)};
        report(Gap::OtherUnit);
        const QString id =
            "urn:uuid:" + stableUuid(m_feature.id + '\n' + m_feature.unit + '\n' + type);
        m_converter.concepts.insert(id, dictionaries::conceptFor(stated, id));
        return {id, {}};
    }

    Value textNodes(Texts texts) const
    {
        if (texts.contains({}))
            dictionaries::addText(texts, m_converter.article.language, texts.take({}));
        if (std::ranges::any_of(texts,
                                [](const QString& text) { return text.size() > longestText; }))
            report(Gap::LongText);
        return unlessEmpty(
            dictionaries::langStringsOf(texts, Class::LangStringTextType, longestText));
    }

    Node itemFor(const FeatureValue& value, const QString& type, bool isTranslated) const
    {
        const Node item = isTranslated ? Node(Class::MultiLanguageProperty,
                                              {{Attr::Value, textNodes(value.texts)}})
                                       : build::property({}, type, storedValue(value, type));
        return value.id.isEmpty() ? item
                                  : item.with(Attr::ValueId, build::externalReference(value.id));
    }

    Node joined(const NodeList& items, const QString& type) const
    {
        if (items.size() < 2)
            return items.value(0, build::property({}, type));
        const QString& low = items[0].text(Attr::Value);
        const QString& high = items[1].text(Attr::Value);
        const xs::Type& facts = *xs::typeNamed(type);
        if (items.size() == 2 && facts.isNumber() && (m_isEtim || (m_known && m_known->isRange))
            && std::is_lteq(facts.compare(low, high)))
            return Node(Class::Range,
                        {{Attr::ValueType, type}, {Attr::Min, low}, {Attr::Max, high}});
        return Node(Class::SubmodelElementList,
                    {{Attr::TypeValueListElement, nameOf(items[0].type())},
                     {Attr::ValueTypeListElement, items[0].value(Attr::ValueType)},
                     {Attr::Value, items}});
    }

    Node named(const Node& element, const QString& meaning) const
    {
        const QString code = m_feature.id.contains('#')
                                 ? m_feature.id.section('#', 1, 1).section('-', -1)
                                 : m_feature.id;
        Node result =
            dictionaries::withNames(element, m_names.isEmpty() ? Texts{{"en", code}} : m_names);
        if (m_names.isEmpty())
            result = result.without(Attr::DisplayName);
        return meaning.isEmpty() ? result
                                 : result.with(Attr::SemanticId, build::externalReference(meaning));
    }

    const Feature& m_feature;
    bool m_isEtim;
    FeatureConverter& m_converter;
    std::optional<Entry> m_known;
    Texts m_names;
    QList<FeatureValue> m_values;
};

} // namespace

QString stableUuid(const QString& text)
{
    // Changing this changes the id of every imported product.
    static const QUuid space(u"6f1c2b0e-53a7-4c0d-9a35-7be0d1c84e92");
    return QUuid::createUuidV5(space, text).toString(QUuid::WithoutBraces);
}

NodeList FeatureConverter::elementsFor(const std::vector<Feature>& features, const QString& system)
{
    NodeList elements;
    for (const Feature& feature : features) {
        const FeatureElement element(feature, system, *this);
        if (!feature.isGroup && feature.children.empty()) {
            elements.append(element.asValue());
            continue;
        }
        NodeList children = elementsFor(feature.children, system);
        if (!feature.values.isEmpty())
            children.prepend(element.asValue());
        elements.append(element.asGroup(dictionaries::withUniqueNames(children)));
    }
    return dictionaries::withUniqueNames(elements);
}

} // namespace nacre::catalogues
