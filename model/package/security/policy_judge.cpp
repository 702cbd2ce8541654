#include "model/package/security/policy_judge.h"

#include "model/base/tr.h"
#include "model/metamodel/node.h"
#include "model/package/package.h"
#include "model/package/part_names.h"

#include <QRegularExpression>

namespace nacre {
namespace {

bool hasPropertiesType(const StrictPackage::Entry& part)
{
    return part.contentType == u"application/vnd.openxmlformats-package.core-properties+xml";
}

bool hasTypeOfOpc(const StrictPackage::Entry& part)
{
    return part.contentType.contains("openxmlformats-package.", Qt::CaseInsensitive);
}

/// Unpacking would put one in the place of the other.
bool sharesNameWithFolder(const QString& key, const StrictPackage& package)
{
    for (qsizetype end = key.indexOf('/', 1); end > 0; end = key.indexOf('/', end + 1)) {
        if (package.find(key.left(end)))
            return true;
    }
    const auto below = package.entries().lowerBound(key + '/');
    return below != package.entries().end() && below.key().startsWith(key + '/');
}

QSet<QString> partKeysOf(const QStringList& names)
{
    QSet<QString> keys;
    for (const QString& name : names)
        keys.insert(partKey(name));
    return keys;
}

} // namespace

PolicyJudge::PolicyJudge(const StrictPackage& package, const SigningPolicy& policy,
                         const Coverage& coverage, const Node& content)
    : m_package(package),
      m_policy(policy),
      m_coverage(coverage),
      m_names(package, coverage),
      m_payloads(partKeysOf(aasxTargetsIn(package, "aas-spec")
                            + aasxTargetsIn(package, "aas-spec-split"))),
      m_origins(partKeysOf(aasxTargetsIn(package, "aasx-origin")))
{
    if (content)
        m_names.addValuesOf(content);
    else
        m_knowsContent = m_names.addPayloadsOf(package);
    for (const StrictPackage::Entry& entry : package.entries()) {
        // An encrypted submodel may name any file.
        if (partKey(entry.name).contains(".aasx") && partKey(entry.name).endsWith(".p7m")
            && coverage.coversAllOf(entry))
            m_knowsContent = false;
        for (const StrictPackage::Link& link : entry.links) {
            if (!coverage.covers(entry.name, link) && allows(entry, link))
                m_allowedLinkTypes.insert(partKey(entry.targetOf(link)), link.type);
        }
    }
}

bool PolicyJudge::allows(const StrictPackage::Entry& holder, const StrictPackage::Link& link) const
{
    const StrictPackage::Entry* target = m_package.find(holder.targetOf(link));
    if (!target || link.mode != u"Internal" || link.target.contains(':') || target->holdsLinks())
        return false;
    const QString key = partKey(target->name);
    if (m_payloads.contains(key) || m_origins.contains(key)
        || key == partKey(StrictPackage::contentTypesName.toString())
        || (hasTypeOfOpc(*target) && !hasPropertiesType(*target)))
        return false;
    const QString source = partKey(sourceOfRelationships(holder.name));
    if (source != "/")
        return m_policy.attachments && m_payloads.contains(source)
               && link.type == aasxRelationship("aas-suppl");
    // The properties are not listed as a file, so this link could hide a signed attachment.
    if (link.type == propertiesRelationship())
        return m_policy.properties && (hasPropertiesType(*target) || !m_names.mayMean(key));
    return m_policy.thumbnail && link.type == thumbnailRelationship();
}

/// Some programs find payload and origin by name, and properties by type. OPC joins a part from
/// entries that end in ".piece".
bool PolicyJudge::passesForStructure(const StrictPackage::Entry& part) const
{
    static const QRegularExpression reserved(
        R"(/_rels/|/aasx-origin\z|\.aas\.(xml|json)\z|\A/aasx/data\.(xml|json)\z|\.piece\z)");
    const QString key = partKey(part.name);
    if (sharesNameWithFolder(key, m_package))
        return true;
    return !part.holdsLinks()
           && (key.contains(reserved)
               || (hasTypeOfOpc(part)
                   && !m_allowedLinkTypes.contains(key, propertiesRelationship())));
}

PolicyJudge::Ruling PolicyJudge::rule(const PackageItem& item) const
{
    if (item.link) {
        if (allows(*item.entry, *item.link))
            return {.isAllowed = true};
        return {.fault = Tr::tr("A relationship to “%1” has been added, which the signer has not "
                                "allowed.")
                             .arg(item.link->target)};
    }
    const QString& name = item.entry->name;
    if (passesForStructure(*item.entry))
        return {.fault = Tr::tr("“%1” is not signed, and programs may take it for the package's "
                                "own content or structure.")
                             .arg(name)};
    if (!item.entry->holdsLinks() && m_names.mayMean(name))
        return {.fault = Tr::tr("“%1” is not signed, and programs may take it for a file that the "
                                "signed content names.")
                             .arg(name)};
    // Programs decode other entry names in different ways.
    const bool isAscii =
        std::ranges::all_of(item.entry->item.name, [](QChar each) { return each.unicode() < 128; });
    return {.isAllowed = m_knowsContent && isAscii && m_allowedLinkTypes.contains(partKey(name))};
}

QStringList PolicyJudge::faultsOfLists() const
{
    QStringList faults;
    for (const StrictPackage::Entry& entry : m_package.entries()) {
        if (entry.hasExtras && !m_coverage.coversAllOf(entry))
            faults.append(Tr::tr("Programs may read “%1” in different ways.").arg(entry.name));
    }
    return faults;
}

QString thumbnailRelationship()
{
    return "http://schemas.openxmlformats.org/package/2006/relationships/metadata/thumbnail";
}

QString propertiesRelationship()
{
    return "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";
}

} // namespace nacre
