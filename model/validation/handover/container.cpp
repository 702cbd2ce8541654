#include "model/base/tr.h"
#include "model/metamodel/patterns.h"
#include "model/package/core_properties.h"
#include "model/package/part_names.h"
#include "model/storage/package_layout.h"
#include "model/validation/fixes.h"
#include "model/validation/handover/refusal.h"

namespace nacre::rules {
namespace {

constexpr const char* pathTopic = QT_TRANSLATE_NOOP("nacre", "Path that receivers refuse");
constexpr const char* packageTopic = QT_TRANSLATE_NOOP("nacre", "Package that receivers refuse");
constexpr Refusal unescapedPath{"portable-path", TestEngines | AasCore, pathTopic};
constexpr Refusal partSpelling{"portable-part-spelling", Basyx | Aas4j, pathTopic};
constexpr Refusal missingPart{"portable-missing-part", Basyx | Aas4j,
                              QT_TRANSLATE_NOOP("nacre", "File is not in the package")};
constexpr Refusal escapedPartName{"portable-part-name", Aas4j1, packageTopic};
constexpr Refusal externalLink{"portable-external-relationship", TestEngines, packageTopic};
constexpr Refusal oddCoreProperties{"portable-core-properties", Basyx | Aas4j, packageTopic};
constexpr Refusal newerVersion{"portable-version", Of30,
                               QT_TRANSLATE_NOOP("nacre", "Version that receivers refuse")};

/// Narrows a refusal to the receivers that look for the part, and look in the wrong place.
Refusal forValue(Refusal refusal, const Node& node, const QString& value, const Package& package)
{
    const bool hasScheme = value.startsWith(u"file:") || value.startsWith(u"//");
    const bool basyxMisses = !hasScheme && !package.find(toPartName(value, package.payloadName));
    refusal.receivers = 0;
    if (basyxMisses)
        refusal.receivers = node.type() == Class::File ? Basyx : Basyx2;
    if (!basyxMisses || value.startsWith('/') || value.startsWith('.'))
        refusal.receivers |= Aas4j;
    return refusal;
}

void checkPartOf(const Node& node, Attr attr, Inspection& inspection)
{
    const QString& value = node.text(attr);
    const Package& package = inspection.context.snapshot.package;
    if (const Attachment* file = package.findByValue(value)) {
        inspection.uses.parts.append(file->part.name);
        if (const QString exact = encodePartName(file->part.name); value != exact)
            refuse(inspection, forValue(partSpelling, node, value, package), attr,
                   Tr::tr("“%1” is spelled another way than its file in the package.")
                       .arg(excerpt(value)),
                   {fix::replaceKeeping(attr, exact)});
        return;
    }
    const Fix setAside =
        node.type() == Class::File ? fix::moveToExtension(attr) : fix::removeNode(node);
    refuse(inspection, forValue(missingPart, node, value, package), attr,
           Tr::tr("The package holds no file “%1”. Attach it, or give its web address.")
               .arg(excerpt(value)),
           choicesOfNamesakes(value, attr, package) << setAside.asLastResort());
}

void checkPartNames(Inspection& inspection)
{
    for (const Attachment& each : inspection.context.snapshot.package.parts) {
        const QString& name = each.part.name;
        if (plainPartName(name) != name)
            refuse(inspection, escapedPartName, std::nullopt,
                   Tr::tr("The name “%1” has a space or a special sign.").arg(excerpt(name)),
                   {{Tr::tr("Rename to “%1”").arg(excerpt(plainPartName(name))),
                     [name](const FixSite& site) { givePlainNames(site.change, {name}); }}});
    }
}

void checkExternalLinks(Inspection& inspection)
{
    for (const Relationship& link : inspection.context.snapshot.package.externalLinks) {
        const auto remove = [link](const FixSite& site) {
            QList<Relationship> rest = site.change.package().externalLinks;
            rest.removeOne(link);
            fix::keep(site, "relationship", link.type + ' ' + link.target);
            site.change.setExternalLinks(rest);
        };
        refuse(
            inspection, externalLink, std::nullopt,
            Tr::tr("A relationship leads out of the package, to “%1”.").arg(excerpt(link.target)),
            {{Tr::tr("Move it into an extension"), remove}});
    }
}

void checkCoreProperties(Inspection& inspection)
{
    const Package& package = inspection.context.snapshot.package;
    if (!correctedCoreProperties(package))
        return;
    const auto correct = [](const FixSite& site) {
        const Result<CoreProperties> old = readCoreProperties(site.change.package());
        site.change.putPart(*correctedCoreProperties(site.change.package()));
        const Result<CoreProperties> now = readCoreProperties(site.change.package());
        for (const CoreProperty date : {CoreProperty::Created, CoreProperty::Modified}) {
            if (old && now && !now->contains(date))
                fix::keep(site,
                          date == CoreProperty::Created ? "package.created" : "package.modified",
                          old->value(date));
        }
    };
    refuse(inspection, oddCoreProperties, std::nullopt,
           Tr::tr("The package's properties have a language mark, or a date that is not written "
                  "as one."),
           {{Tr::tr("Write it correctly"), correct}});
}

void checkVersion(Inspection& inspection)
{
    const Snapshot& snapshot = inspection.context.snapshot;
    if (inspection.version() == Version::V30 || inspection.context.handover->keepsVersion)
        return;
    const TextRule& kinds = ruleOf(TextType::AssetKind, Version::V30);
    const bool losesMeaning =
        inspection.version() > Version::V31
        || std::ranges::any_of(
            snapshot.environment.list(Attr::AssetAdministrationShells), [&](const Node& shell) {
                const QString& kind = shell.child(Attr::AssetInformation).text(Attr::AssetKind);
                return !kinds.allows(kind)
                       && ruleOf(TextType::AssetKind, Version::V31).allows(kind);
            });
    Refusal refusal = newerVersion;
    if (inspection.version() > Version::V31)
        refusal.receivers |= Of31;
    addRefusal(inspection.report, refusal, std::nullopt,
               Tr::tr("The document is of metamodel %1.").arg(snapshot.dialect.versionName()))
        .offer(fix::switchTo(Version::V30)
                   .as(losesMeaning ? Fix::Use::OnRequest : Fix::Use::Automatic));
}

} // namespace

bool checkFileForHandover(const Node& node, Attr attr, Inspection& inspection)
{
    const QString& value = node.text(attr);
    if (inspection.context.handover->isPackage && !isExternalLink(value)) {
        checkPartOf(node, attr, inspection);
        return true;
    }
    // From 3.1 on, that is an error already.
    if (inspection.version() == Version::V30 && !patterns::isUriReference(value))
        refuse(inspection, unescapedPath, attr,
               Tr::tr("“%1” must be a URI, with spaces and special characters escaped.")
                   .arg(excerpt(value)),
               {fix::replaceKeeping(attr, asUriReference(value))});
    return false;
}

void checkDocumentForHandover(Inspection& inspection)
{
    checkVersion(inspection);
    if (!inspection.context.handover->isPackage)
        return;
    checkPartNames(inspection);
    checkExternalLinks(inspection);
    checkCoreProperties(inspection);
}

} // namespace nacre::rules
