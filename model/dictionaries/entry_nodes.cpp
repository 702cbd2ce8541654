#include "model/dictionaries/entry_nodes.h"

#include "model/editing/naming.h"
#include "model/metamodel/builders.h"

namespace nacre::dictionaries {
namespace {

constexpr qsizetype longestPreferredName = 255;
constexpr qsizetype longestDefinition = 1023;

QString cutTo(const QString& text, qsizetype longest)
{
    if (text.size() <= longest)
        return text;
    return text.left(longest - (text[longest - 2].isHighSurrogate() ? 2 : 1)) + u'…';
}

/// AASc-3a-002 and -008 want an English name and definition.
Texts withEnglishText(Texts texts, const QString& fallback)
{
    addText(texts, "en", texts.isEmpty() ? fallback : texts.first());
    return texts;
}

Value referenceUnlessEmpty(const QString& id)
{
    return id.isEmpty() ? Value() : build::externalReference(id);
}

/// Empty for a measure whose unit is not known, which AASc-3a-009 forbids.
QString statedTypeOf(const Entry& entry)
{
    if (!entry.choices.isEmpty() && entry.dataType.startsWith(u"STRING"))
        return "STRING";
    const bool needsUnit =
        entry.dataType.endsWith(u"MEASURE") || entry.dataType.endsWith(u"CURRENCY");
    return needsUnit && entry.unit.isEmpty() && entry.unitId.isEmpty() ? QString() : entry.dataType;
}

} // namespace

NodeList langStringsOf(const Texts& texts, Class type, qsizetype longest)
{
    NodeList strings;
    for (const auto& [language, text] : texts.asKeyValueRange())
        strings.append(build::langString(type, language, cutTo(text, longest)));
    return strings;
}

Node withNames(const Node& element, const Texts& names)
{
    // Receivers limit an idShort too, and a number may have to follow.
    return element.with(Attr::IdShort, toIdShort(bestText(names, "en").left(50)))
        .with(Attr::DisplayName, unlessEmpty(langStringsOf(names, Class::LangStringNameType,
                                                           build::longestDisplayName)));
}

NodeList withUniqueNames(NodeList elements)
{
    QSet<QString> taken;
    for (Node& element : elements) {
        const QString name = uniqueName(element.text(Attr::IdShort), taken);
        taken.insert(name);
        element = element.with(Attr::IdShort, name);
    }
    return elements;
}

QString valueTypeOf(const Entry& property)
{
    static const QHash<QString, QString> types{
        {"INTEGER", "xs:integer"}, {"REAL", "xs:double"}, {"BOOLEAN", "xs:boolean"},
        {"DATE", "xs:date"},       {"TIME", "xs:time"},   {"TIMESTAMP", "xs:dateTime"},
        {"IRI", "xs:anyURI"}};
    return types.value(property.dataType.section('_', 0, 0), "xs:string");
}

Node iec61360For(const Entry& entry)
{
    const Texts names = withEnglishText(entry.names, entry.id);
    NodeList pairs;
    for (const Choice& choice : entry.choices)
        pairs.append(Node(Class::ValueReferencePair,
                          {{Attr::Value, cutTo(bestText(choice.names, "en"), longestDefinition)},
                           {Attr::ValueId, build::externalReference(choice.id)}}));
    return Node(
        Class::DataSpecificationIec61360,
        {{Attr::PreferredName,
          langStringsOf(names, Class::LangStringPreferredNameTypeIec61360, longestPreferredName)},
         {Attr::Definition,
          langStringsOf(withEnglishText(entry.definitions, names["en"]),
                        Class::LangStringDefinitionTypeIec61360, longestDefinition)},
         {Attr::DataType, unlessEmpty(statedTypeOf(entry))},
         {Attr::Unit, unlessEmpty(entry.unit)},
         {Attr::UnitId, referenceUnlessEmpty(entry.unitId)},
         {Attr::ValueList, pairs.isEmpty()
                               ? Value()
                               : Node(Class::ValueList, {{Attr::ValueReferencePairs, pairs}})}});
}

Node conceptFor(const Entry& entry, const QString& id)
{
    const bool differs = !id.isEmpty() && id != entry.id;
    return Node(Class::ConceptDescription,
                {{Attr::Id, differs ? id : entry.id},
                 {Attr::IdShort, toIdShort(bestText(entry.names, "en").left(50))},
                 {Attr::IsCaseOf, differs ? NodeList{build::externalReference(entry.id)} : Value()},
                 {Attr::EmbeddedDataSpecifications,
                  NodeList{build::embeddedIec61360(iec61360For(entry))}}});
}

Node elementFor(const Entry& property)
{
    Node element = build::property({}, valueTypeOf(property));
    if (!property.block.isEmpty())
        element = Node(Class::SubmodelElementCollection);
    else if (property.isRange)
        element = Node(Class::Range, {{Attr::ValueType, valueTypeOf(property)}});
    else if (statedTypeOf(property) == u"STRING_TRANSLATABLE")
        element = Node(Class::MultiLanguageProperty);
    return withNames(element, property.names)
        .with(Attr::SemanticId, build::externalReference(property.id));
}

void addConcepts(Transaction& change, const NodeList& concepts)
{
    NodeList all = change.environment().list(Attr::ConceptDescriptions);
    const qsizetype before = all.size();
    QSet<QString> names = namesIn(change.environment());
    QSet<QString> ids;
    for (const Node& each : std::as_const(all))
        ids.insert(each.text(Attr::Id).trimmed());
    for (const Node& each : concepts) {
        if (ids.contains(each.text(Attr::Id)))
            continue;
        const QString name = uniqueName(each.text(Attr::IdShort), names);
        ids.insert(each.text(Attr::Id));
        names.insert(name);
        all.append(each.with(Attr::IdShort, unlessEmpty(name)));
    }
    if (all.size() > before)
        change.set({}, Attr::ConceptDescriptions, all);
}

} // namespace nacre::dictionaries
