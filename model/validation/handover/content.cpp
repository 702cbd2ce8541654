#include "model/base/tr.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/patterns.h"
#include "model/validation/fixes.h"
#include "model/validation/handover/refusal.h"
#include "model/validation/rules/keys.h"

#include <QLocale>

namespace nacre::rules {
namespace {

constexpr const char* referenceTopic =
    QT_TRANSLATE_NOOP("nacre", "Reference that receivers refuse");
constexpr const char* assetIdTopic = QT_TRANSLATE_NOOP("nacre", "Asset ids that receivers refuse");
constexpr Refusal oddLanguage{"portable-language", Basyx1,
                              QT_TRANSLATE_NOOP("nacre", "Language tag that receivers refuse")};
constexpr Refusal longDisplayName{"portable-display-name", Basyx1,
                                  QT_TRANSLATE_NOOP("nacre", "Display name is too long")};
constexpr Refusal untypedExtension{"portable-extension-type", Basyx,
                                   QT_TRANSLATE_NOOP("nacre", "Extension without a value type")};
constexpr Refusal extensionLeadsOut{"portable-extension-reference", Basyx, referenceTopic};
constexpr Refusal abstractKey{"portable-key-type", Basyx, referenceTopic};
constexpr Refusal specificationInModel{"portable-data-specification", Basyx, referenceTopic};
constexpr Refusal conceptCategory{"portable-concept-category", TestEngines,
                                  QT_TRANSLATE_NOOP("nacre", "Concept with a category")};
constexpr Refusal repeatedAssetId{"portable-global-asset-id", TestEngines, assetIdTopic};
constexpr Refusal bothEntityIds{"portable-entity-ids", AasCore, assetIdTopic};
constexpr Refusal coManagedWithId{"portable-co-managed", Basyx2, assetIdTopic};
constexpr Refusal emptyBlob{"portable-empty-blob", TestEngines | AasCore,
                            QT_TRANSLATE_NOOP("nacre", "Empty text")};
constexpr Refusal emptyItem{"portable-empty-item", Aas4j3,
                            QT_TRANSLATE_NOOP("nacre", "Empty item of a list in XML")};
constexpr Refusal alikeAnnotations{"portable-annotations", Aas4j,
                                   QT_TRANSLATE_NOOP("nacre", "Annotations of one kind in XML")};

void checkLanguage(const Node& text, Inspection& inspection)
{
    const QString& tag = text.text(Attr::Language);
    const qsizetype end = tag.contains('-') ? tag.indexOf('-') : tag.size();
    if ((end == 2 && tag[0].isLower() && tag[1].isLower()) || !patterns::isLanguageTag(tag))
        return;
    const QString code = tag.first(end).toLower();
    const QLocale::Language language = QLocale::codeToLanguage(code);
    const QString twoLetters =
        end == 2 ? code : QLocale::languageToCode(language, QLocale::ISO639Part1);
    const bool isKnown = twoLetters.size() == 2;
    refuse(inspection, oddLanguage, Attr::Language,
           Tr::tr("The language tag “%1” does not begin with two small letters.").arg(excerpt(tag)),
           {isKnown ? fix::set(Attr::Language, twoLetters + tag.mid(end))
                    : fix::replaceKeeping(Attr::Language, build::unknownLanguage.toString())});
}

void checkDisplayName(const Node& name, Inspection& inspection)
{
    const QString& text = name.text(Attr::Text);
    if (characterCount(text) <= build::longestDisplayName)
        return;
    refuse(
        inspection, longDisplayName, Attr::Text,
        Tr::tr("The display name “%1” has more than %2 characters.")
            .arg(excerpt(text), QString::number(build::longestDisplayName)),
        {fix::replaceKeeping(Tr::tr("Shorten it, and keep the whole text in an extension"),
                             Attr::Text, shortened(text, build::longestDisplayName - 1) + u'…')});
}

void checkExtension(const Node& extension, Inspection& inspection)
{
    if (extension.has(Attr::Value) && !extension.has(Attr::ValueType))
        refuse(inspection, untypedExtension, Attr::ValueType,
               Tr::tr("The extension “%1” has a value, but no value type.")
                   .arg(excerpt(extension.text(Attr::Name))),
               {fix::set(Attr::ValueType, "xs:string")});
    for (Step step{Attr::RefersTo, 0}; const Node& target = extension.at(step); ++step.index) {
        if (target.text(Attr::Type) != u"ExternalReference")
            continue;
        const Report::Scope scope = inspection.report.enter(step);
        refuse(inspection, extensionLeadsOut, Attr::Type,
               Tr::tr("An extension can refer only by a model reference."),
               {fix::removeNode(target).asLastResort()});
    }
}

bool hasAbstractKey(const Node& reference)
{
    return std::ranges::any_of(reference.list(Attr::Keys), [](const Node& key) {
        return key.text(Attr::Type) == u"Identifiable" || key.text(Attr::Type) == u"Referable";
    });
}

void checkKeyTypes(const Node& reference, Inspection& inspection)
{
    if (!hasAbstractKey(reference))
        return;
    const auto apply = [](const FixSite& site) {
        correctionFix().apply(site);
        if (hasAbstractKey(site.node())) {
            fix::keep(site, {}, site.node());
            site.change.replace(site.path, asExternal(site.node()));
        }
    };
    refuse(inspection, abstractKey, Attr::Keys,
           Tr::tr("A key does not say of which kind its target is."),
           {{correctionFix().label, apply}});
}

void checkSpecification(const Node& embedded, Inspection& inspection)
{
    if (!isModelReference(embedded.child(Attr::DataSpecification)))
        return;
    const auto apply = [](const FixSite& site) {
        if (const Node reference = site.node().child(Attr::DataSpecification))
            site.set(Attr::DataSpecification, asExternal(reference));
    };
    refuse(inspection, specificationInModel, Attr::DataSpecification,
           Tr::tr("The data specification is named by a model reference."),
           {{Tr::tr("Make it an external reference"), apply}});
}

void checkConceptCategory(const Node& description, Inspection& inspection)
{
    static const QStringList refused{"PROPERTY", "VALUE", "REFERENCE", "DOCUMENT"};
    const QString& category = description.text(Attr::Category);
    if (refused.contains(category) && iec61360Of(description))
        refuse(
            inspection, conceptCategory, Attr::Category,
            Tr::tr("The concept has the category %1, and categories are deprecated.").arg(category),
            {fix::moveToExtension(Attr::Category)});
}

void checkAssetIds(const Node& asset, Inspection& inspection)
{
    for (Step step{Attr::SpecificAssetIds, 0}; const Node& id = asset.at(step); ++step.index) {
        if (id.text(Attr::Name) != u"globalAssetId"
            || id.text(Attr::Value) != asset.text(Attr::GlobalAssetId))
            continue;
        const Report::Scope scope = inspection.report.enter(step);
        refuse(inspection, repeatedAssetId, Attr::Name,
               Tr::tr("A specific asset id is called “globalAssetId”, and repeats that."),
               {fix::removeNode(id)});
    }
}

void checkEntityIds(const Node& entity, Inspection& inspection)
{
    if (entity.text(Attr::EntityType) == u"SelfManagedEntity" && entity.has(Attr::GlobalAssetId)
        && entity.has(Attr::SpecificAssetIds))
        refuse(inspection, bothEntityIds, Attr::SpecificAssetIds,
               Tr::tr("The entity has both a global and specific asset ids."),
               {fix::moveToExtension(Attr::SpecificAssetIds).asLastResort()});
    // In 3.0, that is an error already.
    if (entity.text(Attr::EntityType) == u"CoManagedEntity" && inspection.version() > Version::V30
        && (entity.has(Attr::GlobalAssetId) || entity.has(Attr::SpecificAssetIds)))
        refuse(inspection, coManagedWithId, Attr::EntityType,
               Tr::tr("Only a self-managed entity may have an asset id."),
               {fix::replaceKeeping(Tr::tr("Make it self-managed"), Attr::EntityType,
                                    "SelfManagedEntity")
                    .asLastResort()});
}

void refuseAsXml(const Refusal& refusal, Attr attr, const QString& message, Inspection& inspection)
{
    const Fix useJson{Tr::tr("Store the package's content as JSON"), [](const FixSite& site) {
                          Dialect dialect = site.change.snapshot().dialect;
                          dialect.syntax = Syntax::Json;
                          site.change.setDialect(dialect);
                      }};
    if (inspection.context.snapshot.dialect.syntax == Syntax::Xml)
        refuse(inspection, refusal, attr, message,
               {inspection.context.handover->isPackage ? useJson : Fix()});
}

void checkAnnotationKinds(const Node& relationship, Inspection& inspection)
{
    const NodeList& annotations = relationship.list(Attr::Annotations);
    if (std::ranges::any_of(annotations, [&](const Node& each) {
            return std::ranges::count(annotations, each.type(), &Node::type) > 1;
        }))
        refuseAsXml(alikeAnnotations, Attr::Annotations,
                    Tr::tr("Two annotations are of one kind, which only JSON carries safely."),
                    inspection);
}

void checkEmptyItems(const Node& list, Inspection& inspection)
{
    if (inspection.version() > Version::V30
        && std::ranges::any_of(list.list(Attr::Value),
                               [](const Node& item) { return item.members().empty(); }))
        refuseAsXml(emptyItem, Attr::Value,
                    Tr::tr("An item of the list is wholly empty, which only JSON carries safely."),
                    inspection);
}

} // namespace

void checkContentForHandover(const Node& node, Inspection& inspection)
{
    if (node.is(Class::AbstractLangString))
        checkLanguage(node, inspection);
    switch (node.type()) {
    case Class::LangStringNameType:
        return checkDisplayName(node, inspection);
    case Class::Extension:
        return checkExtension(node, inspection);
    case Class::Reference:
        return checkKeyTypes(node, inspection);
    case Class::EmbeddedDataSpecification:
        return checkSpecification(node, inspection);
    case Class::ConceptDescription:
        return checkConceptCategory(node, inspection);
    case Class::AssetInformation:
        return checkAssetIds(node, inspection);
    case Class::Entity:
        return checkEntityIds(node, inspection);
    case Class::AnnotatedRelationshipElement:
        return checkAnnotationKinds(node, inspection);
    case Class::SubmodelElementList:
        return checkEmptyItems(node, inspection);
    case Class::Blob:
        if (node.has(Attr::Value) && node.text(Attr::Value).isEmpty())
            refuse(inspection, emptyBlob, Attr::Value, Tr::tr("The Blob's value is empty."),
                   {fix::clear(Attr::Value)});
        return;
    default:
        return;
    }
}

} // namespace nacre::rules
