#include "model/package/security/shown_package.h"

#include "model/base/tr.h"
#include "model/metamodel/patterns.h"
#include "model/package/opc_reader.h"
#include "model/package/part_names.h"
#include "model/package/signature_parts.h"

namespace nacre {
namespace {

using LinksBySource = QHash<QString, QList<Relationship>>;

/// No signature covers the links to signatures, so they get no benefit of the doubt.
bool leadsPlainly(const StrictPackage::Link& link, const QString& strictTarget, const Part* target)
{
    return link.mode == u"Internal" && !link.target.contains(':')
           && (!target || partKey(target->name) == partKey(strictTarget));
}

bool linksAgree(const StrictPackage::Entry& holder, const OpcContainer& container,
                const LinksBySource& shown)
{
    QString source = sourceOfRelationships(holder.name);
    if (const Part* part = container.find(source))
        source = part->name;
    else if (source != "/")
        return true;
    QList<Relationship> expected;
    for (const StrictPackage::Link& link : holder.links) {
        Relationship each{source, link.type.trimmed(), link.target.trimmed(),
                          link.mode.trimmed() == u"External", link.id.trimmed()};
        const Part* target = findTargetOf(each, container);
        if (each.type.startsWith(signatureRelationship({}))
            && !leadsPlainly(link, holder.targetOf(link), target))
            return false;
        if (target)
            expected.append({source, each.type, target->name, false, each.id});
        else if (each.isExternal)
            expected.append(each);
    }
    return shown.value(source) == expected;
}

bool partAgrees(const StrictPackage::Entry& entry, const Part* shown)
{
    const QString type = entry.contentType.trimmed();
    return shown && shown->content == entry.item.content
           && shown->contentType
                  == (patterns::isContentType(type) ? type : contentTypeFor(entry.name));
}

/// Otherwise a link that nobody signed could hide a signed file.
bool mayBeHidden(const StrictPackage::Entry& entry)
{
    return entry.item.content.size() == 0 || entry.contentType.startsWith(signatureContentType({}));
}

} // namespace

ShownPackage readAsShown(const std::shared_ptr<const ZipArchive>& archive,
                         const StrictPackage& package)
{
    QList<Notice> notices;
    const OpcContainer container = readOpc(archive, notices);
    OpcContainer visible = container;
    removeSignatures(visible);
    LinksBySource links;
    for (const Relationship& link : container.relationships)
        links[link.source].append(link);

    ShownPackage shown{{visible.parts.keyBegin(), visible.parts.keyEnd()}, {}};
    QSet<QString> unknown = shown.parts;
    for (const auto [key, entry] : package.entries().asKeyValueRange()) {
        if (key == partKey(StrictPackage::contentTypesName.toString()))
            continue;
        const bool agrees = entry.holdsLinks() ? linksAgree(entry, container, links)
                                               : partAgrees(entry, container.find(entry.name))
                                                     && (unknown.remove(key) || mayBeHidden(entry));
        if (!agrees)
            shown.faults.append(entry.name);
    }
    shown.faults += unknown.values();
    for (QString& fault : shown.faults)
        fault = Tr::tr("Programs may read “%1” in different ways.").arg(fault);
    return shown;
}

} // namespace nacre
