#include "model/package/opc_reader.h"

#include "model/base/tr.h"
#include "model/formats/xml_document.h"
#include "model/metamodel/patterns.h"
#include "model/package/part_names.h"
#include "model/package/zip_archive.h"

#include <QHash>
#include <QRegularExpression>

namespace nacre {
namespace {

QString attributeOf(pugi::xml_node element, const char* name)
{
    return QString::fromUtf8(element.attribute(name).value()).trimmed();
}

/// The part that a relationship means, and the name by which it does.
std::pair<const Part*, QString> resolveTarget(const Relationship& link,
                                              const OpcContainer& container)
{
    static const QRegularExpression fileScheme("\\Afile:",
                                               QRegularExpression::CaseInsensitiveOption);
    const QString spelling = QString(link.target).remove(fileScheme);
    for (const QString& name : {toPartName(spelling, link.source), toPartName(spelling)}) {
        if (const Part* part = container.find(name))
            return {part, name};
    }
    return {};
}

class OpcReader
{
public:
    OpcReader(std::shared_ptr<const ZipArchive> archive, QList<Notice>& notices)
        : m_archive(std::move(archive)), m_notices(notices)
    {}

    OpcContainer read()
    {
        for (qsizetype entry = 0; entry < m_archive->entries().size(); ++entry)
            addEntry(entry);
        assignContentTypes();
        for (const Part& part : std::as_const(m_relationshipParts))
            readRelationships(part);
        return m_container;
    }

private:
    void note(const char* code, const QString& message) { m_notices.append({code, message}); }

    void addEntry(qsizetype index)
    {
        const ZipArchive::Entry& entry = m_archive->entries()[index];
        if ((entry.name.endsWith('/') || entry.name.endsWith('\\')) && entry.size == 0)
            return;
        Part part{toPartName(entry.name), {}, {m_archive, index}};
        if (partKey(part.name) == "/[content_types].xml") {
            readContentTypes(part);
            return;
        }
        if (!sourceOfRelationships(part.name).isEmpty()) {
            m_relationshipParts.append(part);
            return;
        }
        if (part.name == "/")
            part.name = "/unnamed";
        if (encodePartName(part.name).compare('/' + entry.name, Qt::CaseInsensitive) != 0)
            note("part-name",
                 Tr::tr("“%1” is no valid name for a part. Saving corrects it.").arg(entry.name));
        if (const Part* twin = m_container.find(part.name)) {
            note("duplicate-part", Tr::tr("The package holds “%1” twice.").arg(part.name));
            const ZipArchive::Entry& other = m_archive->entries()[twin->content.entry()];
            if (other.crc == entry.crc && other.size == entry.size)
                return;
            part.name = m_container.freeName(part.name);
        }
        m_container.put(part);
    }

    /// Calls `take` for each child of the root. An unreadable part is a notice, not a failure.
    void forEachRecord(const Part& part, const std::function<void(pugi::xml_node)>& take)
    {
        const Result<QByteArray> bytes = part.content.read();
        const Result<XmlDocument> xml =
            bytes ? XmlDocument::decodeAndParse(*bytes) : Result<XmlDocument>(bytes.failure());
        if (!xml) {
            const Failure failure = bytes ? xml.failure().within(part.name) : bytes.failure();
            note("unreadable-part", failure.message());
            return;
        }
        for (const pugi::xml_node record : xml->root().children()) {
            if (isElement(record))
                take(record);
        }
    }

    void readContentTypes(const Part& part)
    {
        forEachRecord(part, [this](pugi::xml_node record) {
            const QString type = attributeOf(record, "ContentType");
            if (localName(record) == "Default")
                m_typeOfExtension.insert(attributeOf(record, "Extension").toLower(), type);
            else
                m_typeOfPart.insert(partKey(toPartName(attributeOf(record, "PartName"))), type);
        });
    }

    void assignContentTypes()
    {
        for (Part& part : m_container.parts) {
            part.contentType = m_typeOfPart.value(partKey(part.name),
                                                  m_typeOfExtension.value(extensionOf(part.name)));
            if (patterns::isContentType(part.contentType))
                continue;
            part.contentType = contentTypeFor(part.name);
            note("part-content-type",
                 Tr::tr("The package gives “%1” no valid content type. Saving writes %2.")
                     .arg(part.name, part.contentType));
        }
    }

    void readRelationships(const Part& part)
    {
        QString source = sourceOfRelationships(part.name);
        if (const Part* holder = m_container.find(source)) {
            source = holder->name;
        } else if (source != "/") {
            note("absent-part",
                 Tr::tr("The package has relationships of “%1”, which it does not hold.")
                     .arg(source));
            return;
        }
        forEachRecord(part, [&](pugi::xml_node record) { addRelationship(record, source); });
    }

    void addRelationship(pugi::xml_node record, const QString& source)
    {
        Relationship link{source, attributeOf(record, "Type"), attributeOf(record, "Target"),
                          attributeOf(record, "TargetMode") == "External",
                          attributeOf(record, "Id")};
        if (!link.hasValidId())
            note("relationship-id",
                 Tr::tr("The relationship id “%1” is not valid. Saving replaces it.").arg(link.id));
        if (const Part* target = findTarget(link)) {
            if (std::exchange(link.isExternal, false))
                note("marked-external",
                     Tr::tr("“%1” is in the package, but marked as external. Saving corrects it.")
                         .arg(target->name));
            link.target = target->name;
        } else if (!link.isExternal) {
            note("absent-part", Tr::tr("A relationship points to “%1”, which the package does not "
                                       "hold. Saving leaves it out.")
                                    .arg(link.target));
            return;
        }
        m_container.relationships.append(link);
    }

    const Part* findTarget(const Relationship& link)
    {
        const auto [part, name] = resolveTarget(link, m_container);
        if (part && part->name != name)
            note("part-letter-case",
                 Tr::tr("A relationship spells “%1” as “%2”. Saving corrects it.")
                     .arg(part->name, name));
        return part;
    }

    std::shared_ptr<const ZipArchive> m_archive;
    QList<Notice>& m_notices;
    OpcContainer m_container;
    QList<Part> m_relationshipParts;
    QHash<QString, QString> m_typeOfExtension;
    QHash<QString, QString> m_typeOfPart;
};

} // namespace

const Part* findTargetOf(const Relationship& link, const OpcContainer& container)
{
    return resolveTarget(link, container).first;
}

OpcContainer readOpc(const std::shared_ptr<const ZipArchive>& archive, QList<Notice>& notices)
{
    return OpcReader(archive, notices).read();
}

} // namespace nacre
