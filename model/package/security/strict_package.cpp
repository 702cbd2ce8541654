#include "model/package/security/strict_package.h"

#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/package/part_names.h"
#include "model/package/security/strict_xml.h"
#include "model/package/zip_archive.h"

#include <QRegularExpression>
#include <QSet>

namespace nacre {
namespace {

Result<strict::Xml> parseRecords(const StrictPackage::Entry& entry)
{
    if (entry.item.content.size() > limits::structureBytes)
        return limits::structureTooLarge().within(entry.name);
    const Result<QByteArray> bytes = entry.item.content.read();
    if (!bytes)
        return bytes.failure();
    Result<strict::Xml> xml = strict::parse(*bytes);
    if (!xml)
        return xml.failure().within(entry.name);
    // OPC allows no others, and parsers differ in which they know.
    static const QRegularExpression unicode(R"(\A(utf-8|utf-16([lb]e)?)?\z)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (!QString(reinterpret_cast<const char*>((*xml)->encoding)).contains(unicode))
        return Failure{Tr::tr("Programs may read “%1” in different ways.").arg(entry.name)};
    return xml;
}

bool holdsExtras(const xmlNode* list, const QByteArrayList& attributes)
{
    for (const xmlNode* record : strict::elementsIn(list)) {
        for (const xmlAttr* each = record->properties; each; each = each->next) {
            if (each->ns || !attributes.contains(reinterpret_cast<const char*>(each->name)))
                return true;
        }
        if (!strict::elementsIn(record).isEmpty())
            return true;
    }
    return list->properties != nullptr;
}

} // namespace

bool StrictPackage::Entry::holdsLinks() const
{
    return !sourceOfRelationships(name).isEmpty();
}

QString StrictPackage::Entry::targetOf(const Link& link) const
{
    return toPartName(link.target, sourceOfRelationships(name));
}

StrictPackage::StrictPackage(const QList<ZipItem>& items)
{
    static const QRegularExpression roundabout(R"(\A/|//|\\|%2f|%5c|(\.|%2e)(/|\z))",
                                               QRegularExpression::CaseInsensitiveOption);
    for (const ZipItem& item : items) {
        if (item.name.endsWith('/') && item.content.size() == 0)
            continue;
        const QString name = toPartName(item.name);
        if (item.name.contains(roundabout) || item.name.endsWith('/'))
            m_faults.append(Tr::tr("“%1” is no valid name for a part.").arg(item.name));
        if (find(name))
            m_faults.append(Tr::tr("The package holds “%1” twice.").arg(name));
        else
            m_entries.insert(partKey(name), {name, item});
    }
    // Unpacking the zip would put such a folder in the place of the part.
    for (const ZipItem& item : items) {
        const Entry* twin = item.name.endsWith('/') ? find(toPartName(item.name)) : nullptr;
        if (twin && twin->item.name != item.name)
            m_faults.append(Tr::tr("The package holds “%1” twice.").arg(twin->name));
    }
    readContentTypes();
    qint64 room = limits::structureBytes;
    for (Entry& entry : m_entries) {
        if (!entry.holdsLinks())
            continue;
        room -= entry.item.content.size();
        if (room < 0) {
            m_faults.append(limits::structureTooLarge().message());
            return;
        }
        readLinks(entry);
    }
}

const StrictPackage::Entry* StrictPackage::find(const QString& name) const
{
    const auto found = m_entries.constFind(partKey(name));
    return found == m_entries.constEnd() ? nullptr : &*found;
}

QStringList StrictPackage::targets(const QString& source, const QString& type) const
{
    QStringList names;
    if (const Entry* holder = find(relationshipsPartOf(source))) {
        for (const Link& link : holder->links) {
            if (link.type == type)
                names.append(holder->targetOf(link));
        }
    }
    return names;
}

void StrictPackage::readContentTypes()
{
    constexpr const char* space = "http://schemas.openxmlformats.org/package/2006/content-types";
    const Entry* list = find(contentTypesName.toString());
    const Result<strict::Xml> xml =
        list ? parseRecords(*list) : Failure{Tr::tr("The package lists no content types.")};
    if (!xml) {
        m_faults.append(xml.failure().message());
        return;
    }
    m_entries[partKey(list->name)].hasExtras =
        holdsExtras(strict::rootOf(*xml), {"Extension", "PartName", "ContentType"});
    // Part names begin with a slash and extensions have none, so one table holds both.
    QHash<QString, QString> types;
    for (const xmlNode* record : strict::elementsIn(strict::rootOf(*xml))) {
        const bool isDefault = strict::isNamed(record, "Default", space);
        const QString key = isDefault ? strict::attribute(record, "Extension").toLower()
                                      : partKey(toPartName(strict::attribute(record, "PartName")));
        const QString type = strict::attribute(record, "ContentType");
        const bool isSound =
            (isDefault ? !key.contains('/') : strict::isNamed(record, "Override", space))
            && key == key.trimmed() && types.value(key, type) == type;
        if (!isSound)
            m_faults.append(Tr::tr("The content type of “%1” is ambiguous.").arg(key));
        types.insert(key, type);
    }
    for (auto [key, entry] : m_entries.asKeyValueRange())
        entry.contentType = types.value(key, types.value(extensionOf(key)));
}

void StrictPackage::readLinks(Entry& entry)
{
    const Result<strict::Xml> xml = parseRecords(entry);
    if (!xml) {
        m_faults.append(xml.failure().message());
        return;
    }
    entry.hasExtras = holdsExtras(strict::rootOf(*xml), {"Id", "Type", "Target", "TargetMode"});
    QSet<QString> ids;
    bool isSound =
        strict::isNamed(strict::rootOf(*xml), "Relationships", strict::relationshipsSpace);
    for (const xmlNode* record : strict::elementsIn(strict::rootOf(*xml))) {
        const QString mode = strict::attribute(record, "TargetMode");
        const Link link{strict::attribute(record, "Id"), strict::attribute(record, "Type"),
                        strict::attribute(record, "Target"), mode.isEmpty() ? "Internal" : mode};
        isSound &= strict::isNamed(record, "Relationship", strict::relationshipsSpace)
                   && !ids.contains(link.id);
        ids.insert(link.id);
        entry.links.append(link);
    }
    if (!isSound)
        m_faults.append(Tr::tr("The relationships in “%1” are ambiguous.").arg(entry.name));
}

QList<ZipItem> itemsOf(const std::shared_ptr<const ZipArchive>& archive)
{
    QList<ZipItem> items;
    for (const ZipArchive::Entry& entry : archive->entries())
        items.append({entry.name, {archive, items.size()}});
    return items;
}

} // namespace nacre
