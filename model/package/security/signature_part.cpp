#include "model/package/security/signature_part.h"

#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/package/security/policy_markup.h"
#include "model/package/security/xml_signature.h"
#include "model/package/signature_parts.h"

#include <QRegularExpression>

namespace nacre {
namespace {

using strict::attribute;
using strict::elementIn;
using strict::elementsIn;

constexpr qsizetype mostCertificates = 32;

/// Null unless SignedInfo names it exactly once, and it lies directly under the root. With unique
/// ids, the element that is digested is then the element whose manifest is read.
const xmlNode* packageObjectOf(const strict::Xml& xml)
{
    static const QRegularExpression plainId(R"(\A#[\w.-]+\z)");
    const xmlNode* root = strict::rootOf(xml);
    if (!strict::isNamed(root, "Signature") || elementsIn(root, "SignedInfo").size() != 1
        || !registerIds(xml))
        return nullptr;
    int mentions = 0;
    for (const xmlNode* reference : elementsIn(elementIn(root, "SignedInfo"), "Reference")) {
        const QString uri = attribute(reference, "URI");
        if (!uri.contains(plainId))
            return nullptr;
        mentions += uri == u"#idPackageObject";
    }
    for (const xmlNode* object : elementsIn(root, "Object")) {
        if (mentions == 1 && attribute(object, "Id") == u"idPackageObject")
            return elementsIn(object, "Manifest").size() == 1 ? object : nullptr;
    }
    return nullptr;
}

QString claimedTimeIn(const xmlNode* object)
{
    for (const xmlNode* property : elementsIn(elementIn(object, "SignatureProperties"))) {
        if (const xmlNode* time =
                elementIn(property, "SignatureTime", strict::packageSignatureSpace))
            return strict::textIn(elementIn(time, "Value", strict::packageSignatureSpace));
    }
    return {};
}

class SignatureChecker
{
public:
    SignatureChecker(const StrictPackage& package, const QString& partName)
        : m_package(package), m_checked{{.partName = partName}}
    {}

    Result<CheckedSignature> check(const TrustList& trust, const Progress& progress)
    {
        Result<> outcome = readAndAuthenticate(trust);
        if (outcome)
            outcome = compareParts(progress);
        if (!outcome && outcome.failure().cancelled)
            return outcome.failure();
        if (!outcome)
            report().faults.append(outcome.failure().message());
        report().algorithms.removeDuplicates();
        report().changed.removeDuplicates();
        return m_checked;
    }

    SignatureClaims claims()
    {
        const Result<QByteArray> bytes = readPart(report().partName, "signature");
        const Result<strict::Xml> xml = bytes ? strict::parse(*bytes) : bytes.failure();
        const xmlNode* object = xml ? packageObjectOf(*xml) : nullptr;
        if (!object || !readManifest(elementIn(object, "Manifest")))
            return {};
        return {m_checked.manifest, policyIn(strict::rootOf(*xml))};
    }

private:
    SignatureReport& report() { return m_checked.report; }

    Result<QByteArray> readPart(const QString& name, const QString& kind) const
    {
        const StrictPackage::Entry* entry = m_package.find(name);
        if (!entry)
            return Failure{Tr::tr("“%1” belongs to a signature, but is missing.").arg(name)};
        if (entry->contentType != signatureContentType(kind))
            return Failure{
                Tr::tr("“%1” belongs to a signature, but has another content type.").arg(name)};
        if (entry->item.content.size() > limits::structureBytes)
            return limits::tooLarge().within(name);
        return entry->item.content.read();
    }

    /// Those in parts of their own go first, as in .NET.
    Result<QList<Certificate>> readCertificates(const xmlNode* root)
    {
        QList<Certificate> found;
        m_checked.certificateParts =
            m_package.targets(report().partName, signatureRelationship("certificate"));
        for (const QString& name : std::as_const(m_checked.certificateParts)) {
            const Result<QByteArray> bytes = readPart(name, "certificate");
            if (!bytes)
                return bytes.failure();
            // No signature covers this part, so it may hold nothing else.
            const QList<Certificate> parsed = Certificate::parse(*bytes);
            if (parsed.size() != 1 || parsed.first().der() != *bytes)
                return Failure{Tr::tr("“%1” is no certificate.").arg(name)};
            found += parsed;
        }
        for (const xmlNode* data : elementsIn(elementIn(root, "KeyInfo"), "X509Data")) {
            for (const xmlNode* each : elementsIn(data, "X509Certificate"))
                found +=
                    Certificate::parse(QByteArray::fromBase64(strict::textIn(each).toLatin1()));
        }
        if (found.isEmpty())
            return Failure{Tr::tr("The signature comes without a certificate.")};
        return found.mid(0, mostCertificates);
    }

    void noteAlgorithm(const QString& address)
    {
        report().algorithms.append(address.section('#', -1).toUpper());
    }

    Result<> readAndAuthenticate(const TrustList& trust)
    {
        const Result<QByteArray> bytes = readPart(report().partName, "signature");
        if (!bytes)
            return bytes.failure();
        const Result<strict::Xml> xml = strict::parse(*bytes);
        if (!xml)
            return xml.failure().within(report().partName);
        const Result<QList<Certificate>> certificates = readCertificates(strict::rootOf(*xml));
        if (!certificates)
            return certificates.failure();
        report().signer = {.chain = {certificates->first()},
                           .reason = Tr::tr("Nothing shows that this signer made the signature.")};
        const xmlNode* object = packageObjectOf(*xml);
        if (!object)
            return Failure{Tr::tr("The signature is not built as a package signature must be.")};

        const xmlNode* signedInfo = elementIn(strict::rootOf(*xml), "SignedInfo");
        noteAlgorithm(attribute(elementIn(signedInfo, "SignatureMethod"), "Algorithm"));
        for (const xmlNode* reference : elementsIn(signedInfo, "Reference"))
            noteAlgorithm(attribute(elementIn(reference, "DigestMethod"), "Algorithm"));
        const qsizetype inParts = m_checked.certificateParts.size();
        const QList<Certificate> candidates = certificates->mid(0, inParts > 0 ? inParts : -1);
        const auto signer = std::ranges::find_if(
            candidates, [&](const Certificate& each) { return signedInfoHolds(*xml, each); });
        if (signer == candidates.end())
            return Failure{Tr::tr("The signature itself has been changed, or was not made with "
                                  "its certificate.")};
        report().signer = trust.judge(*signer, *certificates);
        report().claimedTime = QDateTime::fromString(claimedTimeIn(object), Qt::ISODateWithMs);
        report().policy = policyIn(strict::rootOf(*xml));
        return readManifest(elementIn(object, "Manifest"));
    }

    Result<> readManifest(const xmlNode* manifest)
    {
        for (const xmlNode* element : elementsIn(manifest)) {
            const Result<ManifestReference> reference = ManifestReference::read(element);
            if (!reference)
                return reference.failure();
            noteAlgorithm(reference->digestMethod);
            m_checked.manifest.append(*reference);
        }
        return Done{};
    }

    Result<> compareParts(const Progress& progress)
    {
        const double share = 1.0 / static_cast<double>(m_checked.manifest.size() + 1);
        double done = 0;
        for (const ManifestReference& reference : std::as_const(m_checked.manifest)) {
            const StrictPackage::Entry* entry = m_package.find(reference.partName);
            const Result<QByteArray> digest =
                entry ? reference.digestOf(*entry, progress.stage(done, done + share)) : Failure{};
            done += share;
            if (!digest && digest.failure().cancelled)
                return digest.failure();
            if (!entry)
                noteChange(reference, Tr::tr("“%1” has been removed."));
            else if (!digest || *digest != reference.digest)
                noteChange(reference, Tr::tr("“%1” has been changed."));
            else if (entry->contentType != reference.contentType)
                noteChange(reference, Tr::tr("The content type of “%1” has been changed."));
        }
        report().faults.removeDuplicates();
        return Done{};
    }

    void noteChange(const ManifestReference& reference, const QString& sentence)
    {
        report().changed.append(reference.partName);
        report().faults.append(sentence.arg(reference.partName));
    }

    const StrictPackage& m_package;
    CheckedSignature m_checked;
};

} // namespace

SignatureClaims claimsOf(const StrictPackage& package, const QString& partName)
{
    return SignatureChecker(package, partName).claims();
}

Result<CheckedSignature> checkSignature(const StrictPackage& package, const QString& partName,
                                        const TrustList& trust, const Progress& progress)
{
    return SignatureChecker(package, partName).check(trust, progress);
}

} // namespace nacre
