#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/keys.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

Fix fillIn(Attr attr, const QString& value)
{
    return fix::replaceKeeping(Tr::tr("Set it to “%1”").arg(value), attr, value);
}

Fix newIdFix(Attr attr)
{
    return {Tr::tr("Generate an id"), [attr](const FixSite& site) {
                const Node node = site.node();
                site.set(attr, site.ids.next(node.type(), titleOf(node)));
            }};
}

QString contentTypeOf(const Node& node, const Package& package)
{
    if (node.type() == Class::Blob)
        return contentTypeFor({});
    const QString& value = node.text(node.type() == Class::File ? Attr::Value : Attr::Path);
    const Attachment* file = package.findByValue(value);
    const bool tells =
        file && file->part.contentType != contentTypeFor({})
        && file->part.contentType != u"text/plain"
        && ruleOf(TextType::ContentType, Version::V30).allows(file->part.contentType);
    return tells ? file->part.contentType : contentTypeFor(value.trimmed());
}

QString listTypeOf(const Node& list)
{
    if (list.list(Attr::Value).isEmpty() && list.has(Attr::ValueTypeListElement))
        return nameOf(Class::Property);
    return nameOf(classOfItems(list).value_or(Class::SubmodelElement));
}

/// The word that claims the least, for the enumerations whose value nothing in a file implies.
QString neutralLiteralOf(TextType type)
{
    switch (type) {
    case TextType::AssetKind:
        return "NotApplicable";
    case TextType::Direction:
        return "output";
    case TextType::EventState:
        return "off";
    default:
        return {};
    }
}

/// One fix for each word of the enumeration, for the user to choose from.
QList<Fix> choicesOf(TextType type, Version version, const std::function<Fix(const QString&)>& make)
{
    QList<Fix> choices;
    for (const QString& literal : ruleOf(type, version).literals) {
        const Fix choice = make(literal);
        choices.append(literal == neutralLiteralOf(type) ? choice.asLastResort(Fix::Use::Choice)
                                                         : choice.as(Fix::Use::Choice));
    }
    return choices;
}

Fix assetInformationFix(const QString& kind)
{
    return {Tr::tr("Add it, as “%1” with a new asset id").arg(labelOf(TextType::AssetKind, kind)),
            [kind](const FixSite& site) {
                site.set(Attr::AssetInformation,
                         blankNode(Class::AssetInformation, site.ids).with(Attr::AssetKind, kind));
            }};
}

/// An item of a list has the type that the list states. Any other value is at least a text.
void fillInValueType(const FixSite& site)
{
    const Node node = site.node();
    const QString stated = site.change.at(parentOf(site.path)).text(Attr::ValueTypeListElement);
    const bool fits =
        node.is(Class::DataElement) && xs::typeNamed(stated)
        && std::ranges::all_of(std::array{Attr::Value, Attr::Min, Attr::Max}, [&](Attr attr) {
               return !node.has(attr) || xs::isValid(node.text(attr), stated);
           });
    fillIn(Attr::ValueType, fits ? stated : "xs:string").apply(site);
}

/// Without its last key, a reference that led nowhere would lead to a container.
void removeBlankKey(const FixSite& site)
{
    const Path place = parentOf(site.path);
    const FixSite whole{site.change, place, site.ids, site.resolver};
    const Node reference = whole.node();
    // The key of an element without a name follows when that gets one.
    const std::optional<Path> was = site.resolver.resolve(reference);
    const qsizetype index = site.path.last().index;
    const NodeList& keys = reference.list(Attr::Keys);
    if (was && index > 0 && std::ranges::none_of(keys.first(index + 1), isFragmentKey))
        return;
    if (!fix::saysNothing(reference))
        fix::keep(whole, {}, reference);
    site.change.remove(site.path);
    const std::optional<Path> target = site.resolver.resolve(whole.node());
    if (isModelReference(reference) && target && target != was)
        whole.set(Attr::Keys, {});
}

QString literalFor(const Node& node, const Field& field, const Context& context)
{
    switch (field.text) {
    case TextType::Boolean:
        return "false";
    case TextType::ContentType:
        return contentTypeOf(node, context.snapshot.package);
    case TextType::Language:
        return build::unknownLanguage.toString();
    case TextType::ElementKind:
        return listTypeOf(node);
    case TextType::EntityType:
        return node.has(Attr::GlobalAssetId) || node.has(Attr::SpecificAssetIds)
                   ? "SelfManagedEntity"
                   : "CoManagedEntity";
    case TextType::ReferenceType: {
        const std::optional<Class> first =
            classNamed(node.at(Step{Attr::Keys, 0}).text(Attr::Type));
        return first && isA(*first, Class::Identifiable) ? "ModelReference" : "ExternalReference";
    }
    default:
        return ruleOf(field.text, context.version).literals.value(0);
    }
}

Fix preferredNameFix()
{
    return {Tr::tr("Use the idShort"), [](const FixSite& site) {
                const Node& environment = site.change.environment();
                const QString name =
                    titleOf(environment.at(enclosingReferable(environment, site.path)));
                site.set(Attr::PreferredName,
                         NodeList{build::langString(Class::LangStringPreferredNameTypeIec61360,
                                                    "en", name)});
            }};
}

Fix fixForMissingText(const Node& node, const Field& field, const Context& context)
{
    if (field.attr == Attr::Id)
        return newIdFix(Attr::Id);
    if (node.type() == Class::Key && node.text(Attr::Value).trimmed().isEmpty())
        return {Tr::tr("Remove the empty key"), removeBlankKey};
    const bool isElement =
        node.is(Class::Referable) || node.is(Class::AssetInformation) || node.is(Class::LevelType);
    if (!isElement && fix::saysNothing(node))
        return fix::removeNode(node);
    if (field.attr == Attr::ValueType)
        return {Tr::tr("Take it as a text, or as its list states"), fillInValueType};
    if (const QString literal = literalFor(node, field, context); !literal.isEmpty())
        return fillIn(field.attr, literal);
    if (field.attr == Attr::Name || field.attr == Attr::Type)
        return fillIn(field.attr, nameOf(node.type()));
    return fix::removeNode(node);
}

Fix fixForMissingNode(const Node& node, const Field& field)
{
    const bool isWorthKeeping = node.is(Class::Referable) || !fix::saysNothing(node);
    if (field.attr == Attr::PreferredName && isWorthKeeping)
        return preferredNameFix();
    if (field.attr == Attr::DataSpecification && node.has(Attr::DataSpecificationContent))
        return fix::set(Tr::tr("Refer to IEC 61360"), field.attr,
                        build::embeddedIec61360({}).child(field.attr));
    if (field.target != Class::Reference || !isWorthKeeping
        || field.attr == Attr::DataSpecification)
        return fix::removeNode(node);
    if (field.attr == Attr::Observed)
        return Fix{Tr::tr("Refer to its container"),
                   [](const FixSite& site) {
                       site.set(Attr::Observed,
                                referenceTo(site.change.environment(), containerOf(site.path)));
                   }}
            .asLastResort();
    return fix::set(Tr::tr("Mark it as unspecified"), field.attr,
                    build::externalReference(unspecifiedId.toString()));
}

} // namespace

QList<Fix> fixesForMissing(const Node& node, const Field& field, const Context& context)
{
    if (field.attr == Attr::AssetInformation)
        return choicesOf(TextType::AssetKind, context.version, assetInformationFix);
    if (field.shape != Shape::Text)
        return {fixForMissingNode(node, field)};
    if (neutralLiteralOf(field.text).isEmpty())
        return {fixForMissingText(node, field, context)};
    return choicesOf(field.text, context.version, [&](const QString& literal) {
        return fix::replaceKeeping(Tr::tr("Set it to “%1”").arg(labelOf(field.text, literal)),
                                   field.attr, literal);
    });
}

} // namespace nacre::rules
