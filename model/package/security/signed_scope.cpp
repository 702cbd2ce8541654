#include "model/package/security/signed_scope.h"

#include "model/metamodel/node.h"
#include "model/package/package.h"
#include "model/package/part_names.h"
#include "model/package/security/policy_judge.h"
#include "model/package/signature_parts.h"

namespace nacre {
namespace {

/// With these signed by type, a verifier that knows nothing of policies also refuses one more.
QSet<QString> typesToSeal()
{
    QSet<QString> types{signatureRelationship("origin"), thumbnailRelationship(),
                        propertiesRelationship()};
    for (const char* kind : {"aasx-origin", "aas-spec", "aas-spec-split"}) {
        types.insert(aasxRelationship(kind));
        types.insert(aasxRelationship(kind).replace("//", "//www."));
    }
    return types;
}

void selectLinks(ManifestReference& reference, const StrictPackage::Entry& holder,
                 const QSet<QString>& openTypes)
{
    reference.selectsLinks = true;
    reference.linkTypes = typesToSeal() - openTypes;
    for (const StrictPackage::Link& link : holder.links) {
        if (!openTypes.contains(link.type))
            reference.linkIds.insert(link.id);
    }
}

/// A relationship that the policy would not allow as a new one has to be signed.
void selectOddLinks(ManifestReference& reference, const StrictPackage::Entry& holder,
                    const PolicyJudge& judge)
{
    for (const StrictPackage::Link& link : holder.links) {
        if (!reference.covers(link) && !judge.rule({&holder, &link}).isAllowed)
            reference.linkIds.insert(link.id);
    }
}

} // namespace

QList<ManifestReference> narrowedTo(const SigningPolicy& policy, QList<ManifestReference> manifest,
                                    const StrictPackage& package)
{
    if (!policy.allowsChanges())
        return manifest;
    QSet<QString> openTypes;
    if (policy.thumbnail)
        openTypes.insert(thumbnailRelationship());
    if (policy.properties)
        openTypes.insert(propertiesRelationship());
    const QStringList payloads = aasxTargetsIn(package, "aas-spec");
    for (ManifestReference& reference : manifest) {
        const QString source = sourceOfRelationships(reference.partName);
        if (source == "/" && !openTypes.isEmpty())
            selectLinks(reference, *package.find(reference.partName), openTypes);
        else if (policy.attachments && payloads.contains(source, Qt::CaseInsensitive))
            selectLinks(reference, *package.find(reference.partName), {});
    }
    if (openTypes.isEmpty())
        return manifest;

    const PolicyJudge judge(package, policy, Coverage(manifest), {});
    for (ManifestReference& reference : manifest)
        selectOddLinks(reference, *package.find(reference.partName), judge);
    // A thumbnail that the content uses stays signed. Only the package's link to it is free.
    manifest.removeIf([&](const ManifestReference& each) {
        return judge.rule({package.find(each.partName)}).isAllowed
               && !package.find(relationshipsPartOf(each.partName));
    });
    return manifest;
}

} // namespace nacre
