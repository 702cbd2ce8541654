#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule revisionAlone{"AASd-005", Severity::Error,
                             QT_TRANSLATE_NOOP("nacre", "Revision without a version")};
constexpr Rule entityIds{"AASd-014", Severity::Error,
                         QT_TRANSLATE_NOOP("nacre", "Entity type and asset id disagree")};
constexpr Rule unknownCategory{"AASd-090", Severity::Error,
                               QT_TRANSLATE_NOOP("nacre", "Unknown category")};
constexpr Rule reservedAssetName{"AASd-116", Severity::Error,
                                 QT_TRANSLATE_NOOP("nacre", "Two different global asset ids")};
constexpr Rule assetWithoutId{"AASd-131", Severity::Error,
                              QT_TRANSLATE_NOOP("nacre", "Asset without an id")};
constexpr Rule intervalOfInput{"input-interval", Severity::Error,
                               QT_TRANSLATE_NOOP("nacre", "Input event with a maximum interval")};

Fix assetIdFix()
{
    return {
        Tr::tr("Generate an asset id"), [](const FixSite& site) {
            const Node named =
                site.node().is(Class::Entity) ? site.node() : site.change.at(parentOf(site.path));
            site.set(Attr::GlobalAssetId, site.ids.next(Class::AssetInformation, titleOf(named)));
        }};
}

bool hasAssetId(const Node& node)
{
    return node.has(Attr::GlobalAssetId) || node.has(Attr::SpecificAssetIds);
}

} // namespace

void checkCategory(const Node& dataElement, Inspection& inspection)
{
    static const QStringList allowed{"CONSTANT", "PARAMETER", "VARIABLE"};
    const QString& category = dataElement.text(Attr::Category);
    if (inspection.version() != Version::V30 || !dataElement.is(Class::DataElement)
        || allowed.contains(category))
        return;
    const QString upper = category.trimmed().toUpper();
    inspection.report
        .add(unknownCategory, Attr::Category,
             Tr::tr("The category “%1” must be CONSTANT, PARAMETER or VARIABLE, or be left out.")
                 .arg(excerpt(category)))
        .offer(allowed.contains(upper) ? fix::set(Attr::Category, upper)
                                       : fix::moveToExtension(Attr::Category));
}

void checkEntity(const Node& entity, Inspection& inspection)
{
    const QString& type = entity.text(Attr::EntityType);
    if (type == u"SelfManagedEntity" && !hasAssetId(entity))
        inspection.report
            .add(entityIds, Attr::GlobalAssetId,
                 Tr::tr("A self-managed entity needs a global or a specific asset id."))
            .offer(fix::replaceKeeping(Tr::tr("Make it co-managed"), Attr::EntityType,
                                       "CoManagedEntity")
                       .asLastResort())
            .offer(assetIdFix().as(Fix::Use::OnRequest));
    else if (type == u"CoManagedEntity" && hasAssetId(entity)
             && inspection.version() == Version::V30)
        inspection.report
            .add(entityIds, Attr::EntityType,
                 Tr::tr("Only a self-managed entity may have an asset id."))
            .offer(fix::saysNothing(
                       Node(Class::Entity,
                            {{Attr::GlobalAssetId, entity.value(Attr::GlobalAssetId)},
                             {Attr::SpecificAssetIds, entity.value(Attr::SpecificAssetIds)}}))
                       ? Fix()
                       : fix::replaceKeeping(Tr::tr("Make it self-managed"), Attr::EntityType,
                                             "SelfManagedEntity")
                             .asLastResort());
}

void checkEvent(const Node& event, Inspection& inspection)
{
    checkReferenceRole(event, {Attr::Observed}, Class::Referable, inspection);
    checkReferenceRole(event, {Attr::MessageBroker}, Class::Referable, inspection);
    if (event.text(Attr::Direction) == u"input" && event.has(Attr::MaxInterval))
        inspection.report
            .add(intervalOfInput, Attr::MaxInterval,
                 Tr::tr("Only an output event can have a maximum interval."))
            .offer(fix::moveToExtension(Attr::MaxInterval));
}

void checkAsset(const Node& asset, Inspection& inspection)
{
    Report& report = inspection.report;
    if (!hasAssetId(asset))
        report
            .add(assetWithoutId, Attr::GlobalAssetId,
                 Tr::tr("The asset needs a global or at least one specific asset id."))
            .offer(assetIdFix());
    const NodeList& ids = asset.list(Attr::SpecificAssetIds);
    for (qsizetype index = 0; index < ids.size(); ++index) {
        const QString& value = ids[index].text(Attr::Value);
        if (ids[index].text(Attr::Name).compare(u"globalAssetId", Qt::CaseInsensitive) != 0
            || value == asset.text(Attr::GlobalAssetId))
            continue;
        const QString message = Tr::tr("A specific asset id called “globalAssetId” must equal the "
                                       "global asset id, but it is “%1”.")
                                    .arg(excerpt(value));
        if (!asset.has(Attr::GlobalAssetId)) {
            report.add(reservedAssetName, Attr::GlobalAssetId, message)
                .offer(fix::set(Attr::GlobalAssetId, value));
            continue;
        }
        const Report::Scope scope = report.enter(Step{Attr::SpecificAssetIds, index});
        report.add(reservedAssetName, Attr::Name, message)
            .offer(fix::replaceKeeping(Attr::Name, "otherGlobalAssetId"));
    }
}

void checkAdministration(const Node& administration, Inspection& inspection)
{
    if (administration.has(Attr::Revision) && !administration.has(Attr::Version))
        inspection.report
            .add(revisionAlone, Attr::Revision,
                 Tr::tr("There is a revision, so there must be a version too."))
            .offer(fix::moveToExtension(Attr::Revision));
}

} // namespace nacre::rules
