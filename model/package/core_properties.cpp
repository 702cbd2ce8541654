#include "model/package/core_properties.h"

#include "model/formats/xml_document.h"
#include "model/package/part_names.h"

#include <QDateTime>

#include <sstream>

namespace nacre {
namespace {

constexpr const char* opcTerms =
    "http://schemas.openxmlformats.org/package/2006/metadata/core-properties";
constexpr const char* dublinCore = "http://purl.org/dc/elements/1.1/";
constexpr const char* dublinTerms = "http://purl.org/dc/terms/";

struct Spelling {
    CoreProperty property;
    std::string_view name;
    std::string_view space;
};

constexpr Spelling spellings[] = {
    {CoreProperty::Title, "title", dublinCore},
    {CoreProperty::Subject, "subject", dublinCore},
    {CoreProperty::Creator, "creator", dublinCore},
    {CoreProperty::Keywords, "keywords", opcTerms},
    {CoreProperty::Description, "description", dublinCore},
    {CoreProperty::Category, "category", opcTerms},
    {CoreProperty::Identifier, "identifier", dublinCore},
    {CoreProperty::Language, "language", dublinCore},
    {CoreProperty::Version, "version", opcTerms},
    {CoreProperty::Revision, "revision", opcTerms},
    {CoreProperty::ContentStatus, "contentStatus", opcTerms},
    {CoreProperty::LastModifiedBy, "lastModifiedBy", opcTerms},
    {CoreProperty::Created, "created", dublinTerms},
    {CoreProperty::Modified, "modified", dublinTerms},
};

Result<XmlDocument> parseCoreProperties(const Attachment* holder)
{
    if (!holder)
        return XmlDocument::parse("<coreProperties xmlns='" + QByteArray(opcTerms) + "'/>");
    const Result<QByteArray> bytes = holder->part.content.read();
    if (!bytes)
        return bytes.failure();
    Result<XmlDocument> xml = XmlDocument::decodeAndParse(*bytes);
    return xml ? std::move(xml) : xml.failure().within(holder->part.name);
}

pugi::xml_node findProperty(pugi::xml_node root, const Spelling& spelling)
{
    return root.find_child([&](pugi::xml_node each) { return localName(each) == spelling.name; });
}

void addProperty(pugi::xml_node root, const Spelling& spelling, const QString& value)
{
    const bool isDate = spelling.space == dublinTerms;
    pugi::xml_node element =
        root.append_child(((isDate ? "dcterms:" : "") + std::string(spelling.name)).c_str());
    element.append_attribute(isDate ? "xmlns:dcterms" : "xmlns") =
        std::string(spelling.space).c_str();
    if (isDate) {
        element.append_attribute("xmlns:xsi") = "http://www.w3.org/2001/XMLSchema-instance";
        element.append_attribute("xsi:type") = "dcterms:W3CDTF";
    }
    element.text() = qUtf8Printable(value);
}

Attachment corePartOf(pugi::xml_node root, const Package& package)
{
    std::ostringstream text;
    root.print(text, "  ");
    const QByteArray bytes = QByteArray::fromStdString(text.str());
    if (const Attachment* holder = package.findByRole(PartRole::CoreProperties))
        return Attachment{{holder->part.name, holder->part.contentType, PartContent(bytes)},
                          holder->links};
    const QString name = uniquePartName(
        "/docProps/core.xml", [&](const QString& each) { return package.find(each) != nullptr; });
    return Attachment::make(name, "application/vnd.openxmlformats-package.core-properties+xml",
                            bytes, PartRole::CoreProperties);
}

} // namespace

Result<CoreProperties> readCoreProperties(const Package& package)
{
    const Result<XmlDocument> xml =
        parseCoreProperties(package.findByRole(PartRole::CoreProperties));
    if (!xml)
        return xml.failure();
    CoreProperties properties;
    for (const Spelling& spelling : spellings) {
        if (const pugi::xml_node element = findProperty(xml->root(), spelling))
            properties.insert(spelling.property, textOf(element));
    }
    return properties;
}

Result<Attachment> withCoreProperties(const Package& package, const CoreProperties& changes)
{
    const Attachment* holder = package.findByRole(PartRole::CoreProperties);
    const Result<XmlDocument> xml = parseCoreProperties(holder);
    if (!xml)
        return xml.failure();
    for (const Spelling& spelling : spellings) {
        if (!changes.contains(spelling.property))
            continue;
        xml->root().remove_child(findProperty(xml->root(), spelling));
        if (const QString value = changes[spelling.property]; !value.isEmpty())
            addProperty(xml->root(), spelling, value);
    }
    return corePartOf(xml->root(), package);
}

std::optional<Attachment> correctedCoreProperties(const Package& package)
{
    const Result<XmlDocument> xml =
        parseCoreProperties(package.findByRole(PartRole::CoreProperties));
    if (!xml)
        return std::nullopt;
    bool isChanged = false;
    for (pugi::xml_node element : xml->root().children())
        isChanged = element.remove_attribute("xml:lang") || isChanged;
    for (const Spelling& spelling : spellings) {
        const pugi::xml_node element = findProperty(xml->root(), spelling);
        if (spelling.space != dublinTerms || !element)
            continue;
        const QString text = textOf(element).trimmed();
        const bool isDate = QDateTime::fromString(text, Qt::ISODate).isValid();
        const pugi::xml_attribute type = element.find_attribute([](pugi::xml_attribute each) {
            return std::string_view(each.name()).ends_with(":type");
        });
        if (isDate && std::string_view(type.value()) == "dcterms:W3CDTF")
            continue;
        xml->root().remove_child(element);
        if (isDate)
            addProperty(xml->root(), spelling, text);
        isChanged = true;
    }
    return isChanged ? std::optional(corePartOf(xml->root(), package)) : std::nullopt;
}

} // namespace nacre
