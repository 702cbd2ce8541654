#include "model/access_rules/rules_part.h"

#include "model/package/part_names.h"

namespace nacre::access {
namespace {

constexpr QStringView rulesRelationship = u"urn:nacre:relationships:access-rules";

} // namespace

bool holdsRules(const Attachment& attachment)
{
    return std::ranges::any_of(
        attachment.links, [](const Relationship& link) { return link.type == rulesRelationship; });
}

const Attachment* rulesPartOf(const Package& package)
{
    const auto found = std::find_if(package.parts.begin(), package.parts.end(), holdsRules);
    return found == package.parts.end() ? nullptr : &*found;
}

Result<RuleFile> rulesIn(const Package& package)
{
    const Attachment* holder = rulesPartOf(package);
    if (!holder)
        return RuleFile();
    const Result<QByteArray> bytes = holder->part.content.read();
    const Result<RuleFile> file = bytes ? readRules(*bytes) : bytes.failure();
    return file ? file : file.failure().within(holder->part.name);
}

Attachment rulesPartFor(const RuleSet& rules, const Package& package)
{
    const PartContent content(toJson(rules));
    if (const Attachment* present = rulesPartOf(package))
        return {{present->part.name, "application/json", content}, present->links};
    const QString name = uniquePartName("/aasx/access-rules.json", [&](const QString& each) {
        return package.find(each) != nullptr;
    });
    return {{name, "application/json", content}, {{"/", rulesRelationship.toString(), name}}};
}

} // namespace nacre::access
