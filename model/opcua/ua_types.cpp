#include "model/opcua/ua_types.h"

#include "model/formats/enumerations.h"
#include "model/opcua/ua_values.h"

namespace nacre::ua {
namespace {

struct LinkType {
    const char* name;
    const char* inverseName;
    std::optional<Attr> attr = {};
    const char* base = id::nonHierarchicalReferences;
};

constexpr LinkType linkTypes[] = {
    {"HasSubmodel", "SubmodelOf", Attr::Submodels},
    {"HasSemantics", "SemanticsOf", Attr::SemanticId, id::hasDictionaryEntry},
    {"HasSupplementalSemantics", "SupplementalSemanticsOf", Attr::SupplementalSemanticIds,
     id::hasDictionaryEntry},
    {"HasListElementSemantics", "ListElementSemanticsOf", Attr::SemanticIdListElement},
    {"HasValueId", "ValueIdOf", Attr::ValueId},
    {"HasUnit", "UnitOf", Attr::UnitId},
    {"HasFirst", "FirstOf", Attr::First},
    {"HasSecond", "SecondOf", Attr::Second},
    {"IsCaseOf", "HasCase", Attr::IsCaseOf},
    {"IsDerivedFrom", "HasDerived", Attr::DerivedFrom},
    {"Observes", "ObservedBy", Attr::Observed},
    {"RefersTo", "ReferredToBy"},
    {"HasAsset", "AssetOf"},
    {"HasDataSpecification", "DataSpecificationOf", {}, id::hasAddIn},
};

/// The common classes come first among the classes.
bool isInterface(Class type)
{
    return type < Class::SubmodelElement;
}

bool hasObjectType(Class type)
{
    return type < Class::Foreign && !isA(type, Class::AbstractLangString) && type != Class::Key
           && type != Class::Environment && type != Class::EmbeddedDataSpecification;
}

QString typeNameOf(Class type)
{
    return (isInterface(type) ? "I" : "") + nameOf(type) + "Type";
}

/// Without the suffix, the enumeration EntityType would clash with the type of an Entity.
QString dataTypeNameOf(TextType enumeration)
{
    return enumerationNameOf(enumeration) + "Enumeration";
}

UaNode typeNode(const char* nodeClass, const QString& name, const QString& base)
{
    return {nodeClass, typeId(name), "1:" + name, {{id::hasSubtype, base, false}}};
}

QString supertypeOf(Class type)
{
    for (const Class base : basesOf(type)) {
        if (isInterface(base) == isInterface(type))
            return typeIdOf(base);
    }
    if (type == Class::ConceptDescription)
        return id::dictionaryEntryType;
    return isInterface(type) ? id::baseInterfaceType : id::baseObjectType;
}

class TypeWriter
{
public:
    TypeWriter(Version version, TextOutput& output) : m_version(version), m_output(output) {}

    void writeLinkTypes()
    {
        for (const LinkType& each : linkTypes) {
            UaNode node = typeNode("ReferenceType", each.name, each.base);
            node.content = QString("<InverseName>%1</InverseName>").arg(each.inverseName);
            node.write(m_output);
        }
    }

    void writeEnumeration(TextType type)
    {
        UaNode node = typeNode("DataType", dataTypeNameOf(type), id::enumeration);
        QString fields;
        QString names;
        int number = 0;
        for (const QString& literal : allLiteralsOf(type)) {
            fields +=
                QString(R"(<Field Name="%1" Value="%2"/>)").arg(symbolOf(literal)).arg(number++);
            names += valueElement("LocalizedText", valueElement("Text", symbolOf(literal)));
        }
        node.content = definition(node, fields);
        declare(
            node, id::hasProperty,
            UaNode::property(node.id + "@EnumStrings", "EnumStrings",
                             {id::localizedText, valueElement("ListOfLocalizedText", names), true}),
            id::mandatory);
        node.write(m_output);
    }

    void writeKey()
    {
        UaNode node = typeNode("DataType", "Key", id::structure);
        node.content = definition(
            node,
            QString(R"(<Field Name="Type" DataType="%1"/><Field Name="Value" DataType="%2"/>)")
                .arg(enumerationId(TextType::KeyType), id::string));
        for (const QString format : {"Binary", "XML"}) {
            UaNode::object(keyEncodingId(format), "Default " + format, id::dataTypeEncodingType)
                .write(m_output);
            node.links.append(Link{id::hasEncoding, keyEncodingId(format)});
        }
        node.write(m_output);
    }

    void writeObjectType(Class type)
    {
        UaNode node = typeNode("ObjectType", typeNameOf(type), supertypeOf(type));
        if (isAbstract(type))
            node.attributes = R"( IsAbstract="true")";
        for (const Class base : basesOf(type)) {
            if (isInterface(base) && !isInterface(type))
                node.links.append(Link{id::hasInterface, typeIdOf(base)});
        }
        for (const Field& field : fieldsOf(type)) {
            if (field.since > m_version)
                continue;
            // A type repeats what its interfaces make mandatory.
            if (field.owner == type || (isInterface(field.owner) && field.isRequired(m_version)))
                declareField(node, field);
        }
        if (type == Class::DataSpecificationContent)
            declareField(node, *fieldOf(Class::EmbeddedDataSpecification, Attr::DataSpecification));
        else if (isA(type, Class::DataSpecificationContent))
            nameInstances(node, nameOf(type));
        node.write(m_output);
    }

    void writeAssetType()
    {
        UaNode node = typeNode("ObjectType", "AssetType", id::baseObjectType);
        declare(node, id::hasProperty,
                UaNode::property(node.id + "@globalAssetId", "1:globalAssetId", {id::string}),
                id::mandatory);
        node.write(m_output);
    }

private:
    static QString definition(const UaNode& dataType, const QString& fields)
    {
        return QString(R"(<Definition Name="%1">%2</Definition>)").arg(dataType.browseName, fields);
    }

    /// This property marks a type as an AddIn.
    void nameInstances(UaNode& type, const QString& name)
    {
        const QString xml = valueElement("QualifiedName", valueElement("NamespaceIndex", "1")
                                                              + valueElement("Name", name));
        type.adopt(id::hasProperty,
                   UaNode::property(type.id + "@DefaultInstanceBrowseName",
                                    "DefaultInstanceBrowseName", {id::qualifiedName, xml}),
                   m_output);
    }

    void declare(UaNode& holder, const QString& linkType, UaNode declaration, const char* rule)
    {
        declaration.links.append(Link{id::hasModellingRule, rule});
        holder.adopt(linkType, std::move(declaration), m_output);
    }

    void declarePlaceholder(UaNode& holder, const QString& linkType, Class type)
    {
        declare(holder, linkType,
                UaNode::object(holder.id + '|' + nameOf(type), "1:<" + nameOf(type) + '>',
                               typeIdOf(type)),
                id::optionalPlaceholder);
    }

    void declareField(UaNode& holder, const Field& field)
    {
        const QString nodeId = holder.id + '@' + nameOf(field.attr);
        const QString name = browseNameOf(field);
        const char* rule = field.isRequired(m_version) ? id::mandatory : id::optional;
        const auto declareProperty = [&](const Variant& value) {
            declare(holder, id::hasProperty, UaNode::property(nodeId, name, value), rule);
        };
        switch (mappingOf(field)) {
        case Mapping::Property:
            return declareProperty({dataTypeOf(field.text)});
        case Mapping::Texts:
            return declareProperty({.dataType = id::localizedText, .isArray = true});
        case Mapping::Keys:
            return declareProperty({.dataType = keyTypeId(), .isArray = true});
        case Mapping::AddIns:
            return declarePlaceholder(holder, typeId("HasDataSpecification"),
                                      Class::DataSpecificationContent);
        case Mapping::Folder: {
            UaNode folder = UaNode::object(nodeId, name, id::folderType);
            declarePlaceholder(folder, id::hasOrderedComponent, field.target);
            return declare(holder, id::hasComponent, folder, rule);
        }
        case Mapping::Component: {
            UaNode component = UaNode::object(nodeId, name, typeIdOf(field.target));
            for (const Field& inner : fieldsOf(field.target)) {
                if (inner.isRequired(m_version))
                    declareField(component, inner);
            }
            return declare(holder, id::hasComponent, component, rule);
        }
        }
    }

    Version m_version;
    TextOutput& m_output;
};

} // namespace

Mapping mappingOf(const Field& field)
{
    if (field.shape != Shape::List)
        return field.shape == Shape::Text ? Mapping::Property : Mapping::Component;
    if (isA(field.target, Class::AbstractLangString))
        return Mapping::Texts;
    if (field.target == Class::Key)
        return Mapping::Keys;
    return field.target == Class::EmbeddedDataSpecification ? Mapping::AddIns : Mapping::Folder;
}

QString browseNameOf(const Field& field)
{
    const QString& name = nameOf(field.attr);
    return "1:"
           + (mappingOf(field) == Mapping::Folder ? name.front().toUpper() + name.mid(1) : name);
}

QString typeId(const QString& name)
{
    return "ns=1;s=" + name;
}

QString typeIdOf(Class type)
{
    return typeId(typeNameOf(type));
}

QString enumerationId(TextType type)
{
    return typeId(dataTypeNameOf(type));
}

QString keyTypeId()
{
    return typeId("Key");
}

QString keyEncodingId(const QString& format)
{
    return keyTypeId() + '@' + format;
}

QString linkTypeFor(Attr attr, Class target)
{
    const auto* found = std::ranges::find(linkTypes, attr, &LinkType::attr);
    // OPC UA lets a subtype of HasDictionaryEntry lead to dictionary entries alone.
    const bool fits = found != std::end(linkTypes)
                      && (target == Class::ConceptDescription
                          || qstrcmp(found->base, id::hasDictionaryEntry) != 0);
    return typeId(fits ? found->name : "RefersTo");
}

void writeTypes(Version version, TextOutput& output)
{
    TypeWriter writer(version, output);
    writer.writeLinkTypes();
    for (const TextType type : allEnumerations())
        writer.writeEnumeration(type);
    writer.writeKey();
    for (std::size_t each = 0; each < classCount; ++each) {
        if (hasObjectType(static_cast<Class>(each)))
            writer.writeObjectType(static_cast<Class>(each));
    }
    writer.writeAssetType();
}

} // namespace nacre::ua
