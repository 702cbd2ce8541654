#include "model/editing/actions/creating.h"

#include "model/editing/relinking.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"

namespace nacre {
namespace {

Value requiredValue(const Field& field, const IdGenerator& ids)
{
    if (field.shape != Shape::Text) {
        const bool guessable = field.shape == Shape::Object && field.target != Class::Reference;
        return guessable ? blankNode(field.target, ids) : Node();
    }
    if (field.text == TextType::Boolean)
        return "false";
    if (field.text == TextType::ContentType)
        return "application/octet-stream";
    return unlessEmpty(ruleOf(field.text, Version::V30).literals.value(0));
}

/// Relationships and events must refer to something; their container is the nearest valid target.
Node withRequiredReferences(Node node, const Node& fallback)
{
    for (const Field& field : fieldsOf(node.type())) {
        if (field.target == Class::Reference && field.need != Need::Optional
            && !node.has(field.attr))
            node = std::move(node).with(field.attr, fallback);
    }
    return node;
}

NodeList retyped(const NodeList& langStrings, Class type)
{
    NodeList result;
    for (const Node& each : langStrings)
        result.append(build::langString(type, each.text(Attr::Language), each.text(Attr::Text)));
    return result;
}

/// AASc-3a-002 and -008 want an English name and definition.
NodeList withEnglish(NodeList texts, Class type, const QString& fallback)
{
    const auto isEnglish = [](const Node& each) {
        return each.text(Attr::Language).section('-', 0, 0).toLower() == "en";
    };
    if (std::ranges::none_of(texts, isEnglish))
        texts.append(build::langString(type, "en", fallback));
    return texts;
}

} // namespace

Node blankNode(Class type, const IdGenerator& ids)
{
    if (isAbstract(type))
        type = concreteClassesOf(type).first();
    if (type == Class::EmbeddedDataSpecification)
        return build::embeddedIec61360(blankNode(Class::DataSpecificationContent));
    Node node(type);
    for (const Field& field : fieldsOf(type)) {
        if (field.need != Need::Optional)
            node = std::move(node).with(field.attr, requiredValue(field, ids));
    }
    const QString name = defaultNameOf(type);
    if (node.is(Class::Referable))
        node = node.with(Attr::IdShort, name);
    if (node.is(Class::Identifiable))
        node = node.with(Attr::Id, ids.next(type, name));
    if (type == Class::AssetInformation)
        node = node.with(Attr::GlobalAssetId, ids.next(type, name));
    if (type == Class::SubmodelElementList)
        node = node.with(Attr::ValueTypeListElement, "xs:string");
    return node;
}

Node blankNodeFor(const Node& container, Class type, const IdGenerator& ids)
{
    Node node = blankNode(type, ids);
    if (container.type() != Class::SubmodelElementList || !node.is(Class::SubmodelElement))
        return node;
    if (node.has(Attr::ValueType) && container.has(Attr::ValueTypeListElement))
        node = node.with(Attr::ValueType, container.text(Attr::ValueTypeListElement));
    const Node& sibling = container.at(Step{Attr::Value, 0});
    return node.without(Attr::IdShort).with(Attr::SemanticId, sibling.value(Attr::SemanticId));
}

Snapshot newDocument(const IdGenerator& ids)
{
    return {Node(Class::Environment)
                .withAppended(Attr::AssetAdministrationShells,
                              blankNode(Class::AssetAdministrationShell, ids))};
}

Path add(Transaction& change, Destination destination, Node node)
{
    const Node before = change.environment();
    if (node.is(Class::Identifiable) && node.has(Attr::IdShort))
        node = node.with(Attr::IdShort, uniqueName(node.text(Attr::IdShort), namesIn(before)));
    if (node.is(Class::SubmodelElement))
        node = withRequiredReferences(node, referenceTo(before, destination.container));
    const bool shiftsItems =
        destination.before && before.at(destination.container).is(Class::SubmodelElementList);
    Path path = place(change, destination, node);
    if (shiftsItems)
        relink(change, before);
    change.focusOn(path);
    return path;
}

QString iecDataTypeOf(const Node& element)
{
    static const QHash<QString, QString> byValueType{
        {"xs:string", "STRING"},     {"xs:boolean", "BOOLEAN"},    {"xs:date", "DATE"},
        {"xs:time", "TIME"},         {"xs:dateTime", "TIMESTAMP"}, {"xs:anyURI", "IRI"},
        {"xs:double", "REAL_COUNT"}, {"xs:float", "REAL_COUNT"},   {"xs:decimal", "REAL_COUNT"}};

    if (element.is(Class::MultiLanguageProperty))
        return "STRING_TRANSLATABLE";
    if (element.is(Class::File) || element.is(Class::Blob))
        return nameOf(element.type()).toUpper();
    const QString& valueType = element.text(Attr::ValueType);
    const xs::Type* type = xs::typeNamed(valueType);
    return type && type->family == xs::Family::Integer ? "INTEGER_COUNT"
                                                       : byValueType.value(valueType);
}

Path createConcept(Transaction& change, const Path& element, const IdGenerator& ids,
                   const QString& language)
{
    const Node source = change.at(element);
    const QString name = titleOf(source);
    QString id = firstKeyValue(source.child(Attr::SemanticId));
    if (id.isEmpty()) {
        id = ids.next(Class::ConceptDescription, name);
        change.set(element, Attr::SemanticId, build::externalReference(id));
    }
    constexpr Class nameType = Class::LangStringPreferredNameTypeIec61360;
    constexpr Class definitionType = Class::LangStringDefinitionTypeIec61360;
    NodeList names = retyped(source.list(Attr::DisplayName), nameType);
    if (names.isEmpty())
        names.append(build::langString(nameType, language, name));
    const NodeList definitions = retyped(source.list(Attr::Description), definitionType);
    const Node content(Class::DataSpecificationIec61360,
                       {{Attr::PreferredName, withEnglish(names, nameType, name)},
                        {Attr::DataType, unlessEmpty(iecDataTypeOf(source))},
                        {Attr::Definition, withEnglish(definitions, definitionType, name)}});
    return add(change, {},
               Node(Class::ConceptDescription, {{Attr::IdShort, toIdShort(name)},
                                                {Attr::Id, id},
                                                {Attr::EmbeddedDataSpecifications,
                                                 NodeList{build::embeddedIec61360(content)}}}));
}

} // namespace nacre
