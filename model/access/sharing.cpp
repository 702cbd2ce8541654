#include "model/access/sharing.h"

#include "model/access_rules/following.h"
#include "model/access_rules/objects.h"
#include "model/access_rules/rules_part.h"
#include "model/base/tr.h"
#include "model/package/part_names.h"

namespace nacre::access {

Snapshot withBareHolders(Snapshot source, const Permissions& permissions)
{
    const auto bare = [](Node node) {
        for (const Attr attr :
             {Attr::Administration, Attr::Description, Attr::Extensions,
              Attr::EmbeddedDataSpecifications, Attr::GlobalAssetId, Attr::Qualifiers})
            node = node.without(attr);
        return node;
    };
    for (const Path& path : permissions.readablePaths()) {
        if (!permissions.ruleFor(path, Right::Read))
            source.environment = std::move(source.environment).updated(path, bare);
    }
    return source;
}

Result<Extraction> extractFor(const Snapshot& source, const ExtractionProfile& profile,
                              const RuleSet& rules, const Subject& subject)
{
    const Permissions permissions(rules, source.environment, subject);
    const QSet<Path> readable = permissions.readablePaths();
    if (readable.isEmpty()) {
        QString cause = Tr::tr("The rules let this subject read nothing.");
        for (const Notice& each : permissions.notices())
            cause += ' ' + each.message;
        return Failure{cause};
    }
    Result<Extraction> extraction =
        extract(withBareHolders(source, permissions), profile, readable);
    if (extraction)
        extraction->notices += permissions.notices();
    return extraction;
}

void addRules(Extraction& extraction, const Snapshot& source, const RuleSet& rules)
{
    Snapshot& exported = extraction.snapshot;
    RuleSet leaving = followed(rules, source.environment, exported.environment);
    forEachObjectGroup(leaving, [&](Group<RuleObject>& group) {
        group.items.removeIf([&](const RuleObject& each) {
            return isAboutContent(each) && targetsOf(each, exported.environment).isEmpty();
        });
    });
    leaving.rules.removeIf(
        [](const AccessRule& each) { return each.objects == Group<RuleObject>(); });
    const Attachment part = rulesPartFor(leaving, exported.package);
    exported.package.parts.insert(partKey(part.part.name), part);
    extraction.notices.append(
        {"rules-leave", Tr::tr("The access rules leave too. They name other roles, and their "
                               "formulas may name things that stay behind.")});
}

} // namespace nacre::access
