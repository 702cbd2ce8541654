#include "model/metamodel/builders.h"

namespace nacre::build {

QString portableValueType(const QString& valueType)
{
    return valueType == u"xs:unsignedInt" ? "xs:unsignedLong" : valueType;
}

Node key(const QString& type, const QString& value)
{
    return Node(Class::Key, {{Attr::Type, type}, {Attr::Value, value}});
}

Node key(Class type, const QString& value)
{
    return key(nameOf(type), value);
}

Node externalReference(const QString& id)
{
    return Node(Class::Reference, {{Attr::Type, "ExternalReference"},
                                   {Attr::Keys, NodeList{key("GlobalReference", id)}}});
}

Node modelReference(const NodeList& keys)
{
    return Node(Class::Reference, {{Attr::Type, "ModelReference"}, {Attr::Keys, keys}});
}

Node referenceTo(const Node& identifiable)
{
    return modelReference({key(identifiable.type(), identifiable.text(Attr::Id))});
}

Node langString(Class type, const QString& language, const QString& text)
{
    return Node(type, {{Attr::Language, language}, {Attr::Text, text}});
}

Node extension(const QString& name, const QString& value)
{
    return Node(Class::Extension,
                {{Attr::Name, name}, {Attr::ValueType, "xs:string"}, {Attr::Value, value}});
}

Node embeddedIec61360(const Node& content)
{
    const Node specification = externalReference(
        "https://admin-shell.io/DataSpecificationTemplates/DataSpecificationIec61360/3/0");
    return Node(Class::EmbeddedDataSpecification, {{Attr::DataSpecification, specification},
                                                   {Attr::DataSpecificationContent, content}});
}

Node property(const QString& idShort, const QString& valueType, const QString& value)
{
    return Node(Class::Property, {{Attr::IdShort, unlessEmpty(idShort)},
                                  {Attr::ValueType, valueType},
                                  {Attr::Value, unlessEmpty(value)}});
}

Node collection(const QString& idShort, const NodeList& elements)
{
    return Node(Class::SubmodelElementCollection,
                {{Attr::IdShort, unlessEmpty(idShort)}, {Attr::Value, unlessEmpty(elements)}});
}

} // namespace nacre::build
