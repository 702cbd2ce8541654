#include "model/package/security/entry_editor.h"

#include "model/package/part_names.h"
#include "model/package/security/strict_package.h"

#include <QUuid>

namespace nacre {
namespace {

void removeRecords(xmlNode* list, const std::function<bool(const xmlNode*)>& matches)
{
    for (xmlNode* record : strict::elementsIn(list)) {
        if (matches(record)) {
            xmlUnlinkNode(record);
            xmlFreeNode(record);
        }
    }
}

void removeOverride(xmlNode* types, const QString& name)
{
    removeRecords(types, [&](const xmlNode* record) {
        return partKey(toPartName(strict::attribute(record, "PartName"))) == partKey(name);
    });
}

} // namespace

void EntryEditor::put(const QString& name, const PartContent& content)
{
    if (ZipItem* known = find(name))
        known->content = content;
    else
        m_items.append({encodePartName(name).mid(1), content});
}

Result<> EntryEditor::remove(const QString& name)
{
    if (const ZipItem* known = find(name))
        m_items.removeAt(known - m_items.constData());
    return editList(StrictPackage::contentTypesName.toString(),
                    [&](xmlNode* types) { removeOverride(types, name); });
}

Result<> EntryEditor::setContentType(const QString& name, const QString& type)
{
    return editList(StrictPackage::contentTypesName.toString(), [&](xmlNode* types) {
        removeOverride(types, name);
        strict::append(types, "Override",
                       {{"PartName", encodePartName(name)}, {"ContentType", type}});
    });
}

Result<> EntryEditor::provideLinks(const QString& source)
{
    const QString name = relationshipsPartOf(source);
    return find(name) ? Done{} : editList(name, [](xmlNode*) {});
}

Result<> EntryEditor::addLink(const QString& source, const QString& type, const QString& target)
{
    return editList(relationshipsPartOf(source), [&](xmlNode* links) {
        strict::append(links, "Relationship",
                       {{"Id", 'R' + QUuid::createUuid().toString(QUuid::Id128)},
                        {"Type", type},
                        {"Target", encodePartName(target)}});
    });
}

Result<> EntryEditor::removeLinks(const QString& source, const QString& type, const QString& target)
{
    bool isFound = false;
    EntryEditor trial = *this;
    const Result<> edited = trial.editList(relationshipsPartOf(source), [&](xmlNode* links) {
        removeRecords(links, [&](const xmlNode* record) {
            const bool matches = strict::attribute(record, "Type") == type
                                 && partKey(toPartName(strict::attribute(record, "Target"), source))
                                        == partKey(target);
            isFound |= matches;
            return matches;
        });
    });
    if (isFound)
        m_items = trial.m_items;
    return edited;
}

ZipItem* EntryEditor::find(const QString& name)
{
    const auto found = std::ranges::find_if(m_items, [&](const ZipItem& item) {
        return partKey(toPartName(item.name)) == partKey(name);
    });
    return found == m_items.end() ? nullptr : &*found;
}

Result<> EntryEditor::editList(const QString& name, const std::function<void(xmlNode*)>& edit)
{
    Result<strict::Xml> xml = strict::newDocument("Relationships", strict::relationshipsSpace);
    if (const ZipItem* known = find(name)) {
        const Result<QByteArray> bytes = known->content.read();
        xml = bytes ? strict::parse(*bytes) : bytes.failure();
    }
    if (!xml)
        return xml.failure().within(name);
    edit(strict::rootOf(*xml));
    put(name, PartContent(strict::serialize(*xml)));
    return Done{};
}

} // namespace nacre
