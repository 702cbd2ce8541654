#include "model/package/security/amending.h"

#include "model/package/part_names.h"
#include "model/package/security/entry_editor.h"
#include "model/package/security/policy_judge.h"
#include "model/package/security/signature_part.h"
#include "model/package/signature_parts.h"

namespace nacre {
namespace {

/// Empty unless every signature has a policy.
QList<SignatureClaims> policiesOf(const StrictPackage& package)
{
    QList<SignatureClaims> all;
    for (const QString& origin : package.targets("/", signatureRelationship("origin"))) {
        for (const QString& name : package.targets(origin, signatureRelationship("signature"))) {
            all.append(claimsOf(package, name));
            if (!all.last().policy)
                return {};
        }
    }
    return all;
}

QList<Relationship> linksOnlyIn(const Attachment& one, const Attachment& other)
{
    QList<Relationship> links = one.links;
    links.removeIf([&](const Relationship& link) {
        return std::ranges::any_of(other.links, [&](const Relationship& each) {
            return each.source == link.source && each.type == link.type;
        });
    });
    return links;
}

/// An attachment without a name stands for one that is absent.
bool amendPart(EntryEditor& editor, const QString& payload, const Attachment& old,
               const Attachment& now)
{
    const auto sourceOf = [&](const Relationship& link) {
        return link.source == Package::payloadSource ? payload : link.source;
    };
    bool isDone = true;
    for (const Relationship& link : linksOnlyIn(old, now))
        isDone &= bool(editor.removeLinks(sourceOf(link), link.type, old.part.name));
    if (now.part.name.isEmpty())
        return isDone && editor.remove(old.part.name);
    if (now.part != old.part) {
        editor.put(now.part.name, now.part.content);
        isDone &= bool(editor.setContentType(now.part.name, now.part.contentType));
    }
    for (const Relationship& link : linksOnlyIn(now, old))
        isDone &= bool(editor.addLink(sourceOf(link), link.type, now.part.name));
    return isDone;
}

/// Nacre makes a thumbnail an attachment too, which it need not be.
Attachment withNeededLinks(const Attachment& now, const Attachment& old, bool allowsAttachments)
{
    const bool isSpare = !allowsAttachments && now.hasRole(PartRole::Thumbnail)
                         && !old.hasRole(PartRole::Attachment);
    return isSpare ? now.withRole(PartRole::Attachment, false) : now;
}

bool isSameEntry(const StrictPackage::Entry* old, const StrictPackage::Entry& now)
{
    return old && old->item.content == now.item.content && old->contentType == now.contentType;
}

QList<PackageItem> itemsNewIn(const StrictPackage& after, const StrictPackage& before)
{
    QList<PackageItem> items;
    for (const auto [key, entry] : after.entries().asKeyValueRange()) {
        const StrictPackage::Entry* old = before.find(key);
        if (isSameEntry(old, entry) || key == partKey(StrictPackage::contentTypesName.toString()))
            continue;
        if (!entry.holdsLinks())
            items.append({&entry});
        for (const StrictPackage::Link& link : entry.links) {
            if (!old || std::ranges::count(old->links, link.id, &StrictPackage::Link::id) == 0)
                items.append({&entry, &link});
        }
    }
    return items;
}

bool permits(const SignatureClaims& signature, const StrictPackage& before,
             const StrictPackage& after, const Node& content)
{
    for (const ManifestReference& reference : signature.manifest) {
        const StrictPackage::Entry* entry = after.find(reference.partName);
        if (entry && isSameEntry(before.find(reference.partName), *entry))
            continue;
        const Result<QByteArray> digest =
            entry && entry->holdsLinks() ? reference.digestOf(*entry, {}) : Failure{};
        if (!digest || *digest != reference.digest)
            return false;
    }
    const PolicyJudge judge(after, *signature.policy, Coverage(signature.manifest), content);
    return std::ranges::all_of(itemsNewIn(after, before),
                               [&](const PackageItem& each) { return judge.rule(each).isAllowed; });
}

} // namespace

std::optional<QList<ZipItem>> amendedEntries(const SignedOriginal& original, const Package& package)
{
    EntryEditor editor(itemsOf(original.archive));
    const StrictPackage before(editor.items());
    const QList<SignatureClaims> signatures = policiesOf(before);
    const QString payload = aasxTargetsIn(before, "aas-spec").value(0);
    if (signatures.isEmpty() || payload.isEmpty())
        return std::nullopt;
    const bool allowsAttachments = std::ranges::all_of(
        signatures, [](const SignatureClaims& each) { return each.policy->attachments; });

    QStringList keys = original.parts.keys() + package.parts.keys();
    keys.removeDuplicates();
    for (const QString& key : std::as_const(keys)) {
        const Attachment old = original.parts.value(key);
        const Attachment now = withNeededLinks(package.parts.value(key), old, allowsAttachments);
        if (old == now)
            continue;
        // Writing may have given a part another name than the document knows.
        const bool isKnown = original.parts.contains(key) == (before.find(key) != nullptr);
        if (!isKnown || !amendPart(editor, payload, old, now))
            return std::nullopt;
    }
    const StrictPackage after(editor.items());
    const bool isPermitted =
        after.faults().isEmpty() && std::ranges::all_of(signatures, [&](const auto& each) {
            return permits(each, before, after, original.payload.environment);
        });
    return isPermitted ? std::optional(editor.items()) : std::nullopt;
}

} // namespace nacre
