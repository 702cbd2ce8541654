#include "model/automationml/elements.h"

#include "model/editing/naming.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/xs_value.h"

namespace nacre::aml {

namespace {

/// Never between the halves of a surrogate pair.
QString cutTo(const QString& text, qsizetype length)
{
    const QString cut = text.left(length);
    return !cut.isEmpty() && cut.back().isHighSurrogate() ? cut.chopped(1) : cut;
}

} // namespace

QString valueTypeOf(const Object& attribute)
{
    const QString local = attribute.dataType.section(':', -1);
    const QString type =
        build::portableValueType("xs:" + (local == "uint" ? "unsignedInt" : local));
    const QString value = attribute.value.trimmed();
    return xs::typeNamed(type) && (value.isEmpty() || xs::isValid(value, type)) ? type
                                                                                : "xs:string";
}

QString valueAs(const Object& attribute, const QString& valueType)
{
    return valueType == u"xs:string" ? attribute.value : attribute.value.trimmed();
}

Node withDisplayName(const Node& node, const QString& name)
{
    constexpr qsizetype longestName = build::longestDisplayName;
    const QString shown = name.size() > longestName ? "…" + name.right(longestName - 1) : name;
    if (shown.isEmpty() || !shown.isValidUtf16())
        return node;
    return node.with(Attr::DisplayName,
                     NodeList{build::langString(Class::LangStringNameType, "en", shown)});
}

Node namedAfter(const Node& node, const Object& object)
{
    constexpr qsizetype longestText = 1023;
    const QString idShort = toIdShort(object.name);
    Node named = withDisplayName(node.with(Attr::IdShort, idShort),
                                 idShort == object.name ? QString() : object.name);
    if (object.description.isEmpty())
        return named;
    return named.with(Attr::Description,
                      NodeList{build::langString(Class::LangStringTextType, "en",
                                                 cutTo(object.description, longestText))});
}

Node propertyFor(const Object& attribute, const QString& meaning)
{
    const QString type = valueTypeOf(attribute);
    Node property = namedAfter(build::property({}, type, valueAs(attribute, type)), attribute);
    NodeList meanings;
    for (const QString& id : QStringList{meaning} + attribute.semantics) {
        if (!id.isEmpty())
            meanings.append(build::externalReference(id));
    }
    property = property.with(Attr::SemanticId, meanings.value(0))
                   .with(Attr::SupplementalSemanticIds, unlessEmpty(meanings.mid(1)));
    return attribute.unit.isEmpty() ? property : withOwnUnit(property, attribute.unit);
}

Node withOwnUnit(const Node& property, const QString& unit)
{
    for (Step step{Attr::EmbeddedDataSpecifications, 0}; property.at(step); ++step.index) {
        const Path content{step, {Attr::DataSpecificationContent}};
        // A unit id would still name the old unit.
        if (property.at(content).is(Class::DataSpecificationIec61360))
            return Node(property).updated(content, [&](const Node& old) {
                return old.with(Attr::Unit, unit).without(Attr::UnitId);
            });
    }
    const Node name =
        build::langString(Class::LangStringPreferredNameTypeIec61360, "en", titleOf(property));
    const Node content(Class::DataSpecificationIec61360,
                       {{Attr::PreferredName, NodeList{name}}, {Attr::Unit, unit}});
    return property.withAppended(Attr::EmbeddedDataSpecifications,
                                 build::embeddedIec61360(content));
}

} // namespace nacre::aml
