#include "model/package/security/manifest.h"

#include "model/base/tr.h"
#include "model/package/part_names.h"

#include <openssl/evp.h>

namespace nacre {
namespace {

constexpr QStringView contentTypeQuery = u"?ContentType=";
constexpr const char* selectionAlgorithm =
    "http://schemas.openxmlformats.org/package/2006/RelationshipTransform";

const EVP_MD* digestNamed(const QString& method)
{
    static const QHash<QString, const EVP_MD*> digests{
        {"http://www.w3.org/2000/09/xmldsig#sha1", EVP_sha1()},
        {sha256Algorithm, EVP_sha256()},
        {"http://www.w3.org/2001/04/xmldsig-more#sha384", EVP_sha384()},
        {"http://www.w3.org/2001/04/xmlenc#sha512", EVP_sha512()}};
    return digests.value(method);
}

Failure unsupported(const QString& algorithm)
{
    return {Tr::tr("The signature uses “%1” in a way that Nacre cannot check.").arg(algorithm)};
}

void readSelection(const xmlNode* transform, ManifestReference& reference)
{
    using namespace strict;
    reference.selectsLinks = true;
    for (const xmlNode* each :
         elementsIn(transform, "RelationshipReference", packageSignatureSpace))
        reference.linkIds.insert(attribute(each, "SourceId"));
    for (const xmlNode* each :
         elementsIn(transform, "RelationshipsGroupReference", packageSignatureSpace))
        reference.linkTypes.insert(attribute(each, "SourceType"));
}

void appendSelection(xmlNode* transforms, const ManifestReference& reference)
{
    xmlNode* transform =
        strict::append(transforms, "Transform", {{"Algorithm", selectionAlgorithm}});
    const auto select = [&](const char* tag, const char* attribute, QStringList values) {
        values.sort();
        for (const QString& value : std::as_const(values)) {
            xmlNode* each = strict::append(transform, tag, {{attribute, value}});
            xmlSetNs(each, xmlNewNs(each, unsignedData(strict::packageSignatureSpace), nullptr));
        }
    };
    select("RelationshipReference", "SourceId", reference.linkIds.values());
    select("RelationshipsGroupReference", "SourceType", reference.linkTypes.values());
}

/// The relationship transform of ISO/IEC 29500-2.
strict::Xml selectedLinks(const ManifestReference& reference, QList<StrictPackage::Link> links)
{
    std::ranges::sort(links, {}, &StrictPackage::Link::id);
    strict::Xml xml = strict::newDocument("Relationships", strict::relationshipsSpace);
    for (const StrictPackage::Link& link : std::as_const(links)) {
        if (reference.covers(link))
            strict::append(strict::rootOf(xml), "Relationship",
                           {{"Id", link.id},
                            {"Target", link.target},
                            {"TargetMode", link.mode},
                            {"Type", link.type}});
    }
    return xml;
}

Result<PartContent> transformedContent(const ManifestReference& reference,
                                       const StrictPackage::Entry& entry)
{
    if (reference.form == ManifestReference::Form::Bytes)
        return entry.item.content;
    if (reference.selectsLinks)
        return PartContent(strict::canonicalize(selectedLinks(reference, entry.links), false));
    const Result<QByteArray> bytes = entry.item.content.read();
    const Result<strict::Xml> xml = bytes ? strict::parse(*bytes) : bytes.failure();
    if (!xml)
        return xml.failure();
    return PartContent(strict::canonicalize(
        *xml, reference.form == ManifestReference::Form::CanonicalWithComments));
}

} // namespace

Result<ManifestReference> ManifestReference::read(const xmlNode* reference)
{
    using namespace strict;
    const QString uri = attribute(reference, "URI");
    const qsizetype query = uri.indexOf('?');
    if (!uri.startsWith('/') || query < 0 || !uri.mid(query).startsWith(contentTypeQuery))
        return Failure{Tr::tr("The signature refers to “%1”, which is no part.").arg(uri)};
    ManifestReference read{
        .partName = toPartName(uri.left(query)),
        .contentType = uri.mid(query + contentTypeQuery.size()),
        .digestMethod = attribute(elementIn(reference, "DigestMethod"), "Algorithm"),
        .digest = QByteArray::fromBase64(textIn(elementIn(reference, "DigestValue")).toLatin1())};
    if (!digestNamed(read.digestMethod))
        return unsupported(read.digestMethod);

    const QString selection = selectionAlgorithm;
    for (const xmlNode* transform : elementsIn(elementIn(reference, "Transforms"))) {
        const QString algorithm = attribute(transform, "Algorithm");
        if (algorithm == selection && !read.selectsLinks && read.form == Form::Bytes)
            readSelection(transform, read);
        else if (algorithm == canonicalXmlAlgorithm)
            read.form = Form::Canonical;
        else if (algorithm == QString(canonicalXmlAlgorithm) + "#WithComments")
            read.form = read.form == Form::Bytes ? Form::CanonicalWithComments : read.form;
        else
            return unsupported(algorithm);
    }
    if (read.selectsLinks
        && (read.form == Form::Bytes || sourceOfRelationships(read.partName).isEmpty()))
        return unsupported(selection);
    return read;
}

void ManifestReference::appendTo(xmlNode* manifest, const QString& entryName) const
{
    using strict::append;
    const QString uri = '/' + entryName + contentTypeQuery.toString() + contentType;
    xmlNode* reference = append(manifest, "Reference", {{"URI", uri}});
    if (form != Form::Bytes) {
        xmlNode* transforms = append(reference, "Transforms");
        if (selectsLinks)
            appendSelection(transforms, *this);
        append(transforms, "Transform", {{"Algorithm", canonicalXmlAlgorithm}});
    }
    append(reference, "DigestMethod", {{"Algorithm", digestMethod}});
    append(reference, "DigestValue", {}, QString::fromLatin1(digest.toBase64()));
}

bool ManifestReference::covers(const StrictPackage::Link& link) const
{
    return !selectsLinks || linkIds.contains(link.id) || linkTypes.contains(link.type);
}

Result<QByteArray> ManifestReference::digestOf(const StrictPackage::Entry& entry,
                                               const Progress& progress) const
{
    const Result<PartContent> content = transformedContent(*this, entry);
    if (!content)
        return content.failure();
    const Owned<EVP_MD_CTX, EVP_MD_CTX_free> hash(EVP_MD_CTX_new());
    if (EVP_DigestInit(hash.get(), digestNamed(digestMethod)) != 1)
        return unsupported(digestMethod);
    double done = 0;
    const Result<> streamed = content->stream([&](QByteArrayView chunk) {
        EVP_DigestUpdate(hash.get(), chunk.data(), chunk.size());
        done += static_cast<double>(chunk.size());
        return progress.proceed(done / static_cast<double>(content->size() + 1));
    });
    if (!streamed)
        return streamed.failure();
    QByteArray value(EVP_MD_CTX_get_size(hash.get()), 0);
    EVP_DigestFinal(hash.get(), writableData(value), nullptr);
    return value;
}

} // namespace nacre
