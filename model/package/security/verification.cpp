#include "model/package/security/verification.h"

#include "model/base/tr.h"
#include "model/metamodel/node.h"
#include "model/package/part_names.h"
#include "model/package/security/policy_judge.h"
#include "model/package/security/shown_package.h"
#include "model/package/security/signature_part.h"
#include "model/package/security/strict_zip.h"
#include "model/package/signature_parts.h"
#include "model/package/zip_archive.h"

namespace nacre {
namespace {

using Entry = StrictPackage::Entry;
using Link = StrictPackage::Link;

constexpr qsizetype mostSignatures = 64;

/// Anywhere else, an added signature could stand in for a file that the content names but lacks.
bool liesAmongSignatures(const QString& partName)
{
    const QString key = partKey(partName);
    return key.startsWith("/package/services/digital-signature/")
           || key.startsWith("/_xmlsignatures/") || key.endsWith(".psdsxs");
}

/// Those of `names` that each of the signatures allows.
QStringList allowedByAll(QStringList names, const QList<SignatureReport>& signatures)
{
    for (const SignatureReport& each : signatures) {
        const QSet<QString> allowed(each.allowed.begin(), each.allowed.end());
        names.removeIf([&](const QString& name) { return !allowed.contains(name); });
    }
    return names;
}

class PackageVerifier
{
public:
    explicit PackageVerifier(const std::shared_ptr<const ZipArchive>& archive)
        : m_archive(archive),
          m_package(itemsOf(archive)),
          m_origins(m_package.targets("/", signatureRelationship("origin")))
    {
        for (const QString& origin : std::as_const(m_origins))
            m_signatureParts += m_package.targets(origin, signatureRelationship("signature"));
    }

    bool isSigned() const
    {
        const auto isLost = [this](const QString& origin) { return !m_package.find(origin); };
        const auto isSignature = [](const Entry& entry) {
            return entry.contentType == signatureContentType("signature");
        };
        return !m_signatureParts.isEmpty() || std::ranges::any_of(m_origins, isLost)
               || std::any_of(m_package.entries().begin(), m_package.entries().end(), isSignature);
    }

    Result<Verification> verify(const TrustList& trust, const Progress& progress)
    {
        Verification result{.faults = m_package.faults()};
        if (m_origins.size() != 1 || !m_package.find(m_origins.first())
            || m_signatureParts.isEmpty() || m_signatureParts.size() > mostSignatures) {
            result.faults.append(Tr::tr("The package's list of signatures is damaged."));
            return result;
        }
        if (result.faults.isEmpty()) {
            m_shown = readAsShown(m_archive, m_package);
            result.faults = m_shown.faults;
        }
        QList<CheckedSignature> checked;
        const double share = 1.0 / static_cast<double>(m_signatureParts.size());
        for (const QString& name : std::as_const(m_signatureParts)) {
            const double done = share * static_cast<double>(checked.size());
            const Result<CheckedSignature> signature =
                checkSignature(m_package, name, trust, progress.stage(done, done + share));
            if (!signature)
                return signature.failure();
            checked.append(*signature);
        }
        findExemptParts(checked);

        Coverage ofAll;
        Coverage ofTrusted;
        QList<SignatureReport> trusted;
        for (CheckedSignature& each : checked) {
            if (each.report.holds() && each.report.policy && result.faults.isEmpty())
                applyPolicy(each);
            if (each.report.holds())
                each.report.allowances = allowancesOf(each);
            ofAll.add(each.manifest);
            if (each.report.signer.trust == Trust::Trusted) {
                ofTrusted.add(each.manifest);
                trusted.append(each.report);
            }
            result.signatures.append(each.report);
        }
        result.uncovered = uncoveredBy(ofAll);
        result.allowed = allowedByAll(result.uncovered, result.signatures);
        const QStringList beyondTrust = uncoveredBy(ofTrusted);
        result.isTrusted = beyondTrust.isEmpty();
        result.isTrustedUnderPolicy =
            !trusted.isEmpty() && allowedByAll(beyondTrust, trusted) == beyondTrust;
        return result;
    }

private:
    /// What carries the signatures cannot be signed itself. It may serve no other purpose.
    void findExemptParts(const QList<CheckedSignature>& checked)
    {
        const QString origin = m_origins.first();
        const auto exemptLinks = [this](const QString& source, const QString& kind) {
            m_exemptLinkType.insert(partKey(relationshipsPartOf(source)),
                                    signatureRelationship(kind));
        };
        exemptLinks("/", "origin");
        exemptLinks(origin, "signature");
        if (m_package.find(origin)->item.content.size() == 0)
            m_exemptParts.insert(partKey(origin));
        for (const CheckedSignature& each : checked) {
            exemptLinks(each.report.partName, "certificate");
            for (const QString& name : each.certificateParts + QStringList{each.report.partName}) {
                if (liesAmongSignatures(name))
                    m_exemptParts.insert(partKey(name));
            }
        }
        for (const Entry& entry : m_package.entries()) {
            for (const Link& link : entry.links) {
                if (!isExempt(entry, link))
                    m_exemptParts.remove(partKey(entry.targetOf(link)));
            }
        }
        m_exemptParts.insert(partKey(StrictPackage::contentTypesName.toString()));
    }

    bool isExempt(const Entry& holder, const Link& link) const
    {
        return !link.type.isEmpty() && m_exemptLinkType.value(partKey(holder.name)) == link.type;
    }

    /// Nothing that the user can see is exempt.
    bool isAccountedFor(const Entry& entry, const Coverage& coverage) const
    {
        const QString key = partKey(entry.name);
        if (m_shown.parts.contains(key))
            return coverage.coversBytesOf(entry);
        return !entry.links.isEmpty() || coverage.mentions(entry) || m_exemptParts.contains(key);
    }

    QList<PackageItem> itemsBeyond(const Coverage& coverage) const
    {
        QList<PackageItem> items;
        for (const Entry& entry : m_package.entries()) {
            if (!isAccountedFor(entry, coverage))
                items.append({&entry});
            for (const Link& link : entry.links) {
                if (!coverage.covers(entry.name, link) && !isExempt(entry, link))
                    items.append({&entry, &link});
            }
        }
        return items;
    }

    QStringList uncoveredBy(const Coverage& coverage) const
    {
        QStringList names;
        for (const PackageItem& item : itemsBeyond(coverage))
            names.append(item.name());
        return names;
    }

    /// Each signature is judged alone, since anybody can cover an addition with one of their own.
    void applyPolicy(CheckedSignature& signature) const
    {
        const Coverage coverage(signature.manifest);
        const QList<PackageItem> items = itemsBeyond(coverage);
        SignatureReport& report = signature.report;
        // With nothing to rule on, the payload need not be read.
        const PolicyJudge judge(m_package, *report.policy, coverage,
                                items.isEmpty() ? Node(Class::Environment) : Node());
        report.faults += judge.faultsOfLists();
        for (const PackageItem& item : items) {
            const PolicyJudge::Ruling ruling = judge.rule(item);
            if (ruling.isAllowed)
                report.allowed.append(item.name());
            else if (!ruling.fault.isEmpty())
                report.faults.append(ruling.fault);
        }
        if (!report.holds())
            report.allowed.clear();
    }

    QList<Allowance> allowancesOf(const CheckedSignature& signature) const
    {
        const Coverage coverage(signature.manifest);
        QList<Allowance> allowed;
        const auto allowUnless = [&](bool isSealed, Allowance allowance) {
            if (!isSealed && !allowed.contains(allowance))
                allowed.append(allowance);
        };
        allowUnless(coverage.seals(m_origins.first(), signatureRelationship("signature")),
                    Allowance::AddSignatures);
        if (const std::optional<SigningPolicy>& policy = signature.report.policy) {
            allowUnless(!policy->attachments, Allowance::AddAttachments);
            allowUnless(!policy->thumbnail, Allowance::ChangeThumbnail);
            allowUnless(!policy->properties, Allowance::ChangeProperties);
            return allowed;
        }
        allowUnless(coverage.seals("/", {}), Allowance::AddPackageLinks);
        for (const Entry& entry : m_package.entries()) {
            for (const Link& link : entry.links) {
                const QString family = link.type.left(link.type.lastIndexOf('/') + 1);
                if (link.type.endsWith("/aasx-origin"))
                    allowUnless(coverage.seals(entry.targetOf(link), family + "aas-spec"),
                                Allowance::AddContent);
                else if (link.type.endsWith("/aas-spec"))
                    allowUnless(coverage.seals(entry.targetOf(link), family + "aas-suppl"),
                                Allowance::AddAttachments);
            }
        }
        allowUnless(uncoveredBy(coverage).isEmpty(), Allowance::ChangeUncovered);
        return allowed;
    }

    std::shared_ptr<const ZipArchive> m_archive;
    StrictPackage m_package;
    ShownPackage m_shown;
    QStringList m_origins;
    QStringList m_signatureParts;
    QSet<QString> m_exemptParts;
    QHash<QString, QString> m_exemptLinkType;
};

} // namespace

bool Verification::isRevoked() const
{
    return !isTrusted && std::ranges::any_of(signatures, [](const SignatureReport& each) {
        return each.signer.revocation == Revocation::Revoked;
    });
}

QString SignatureReport::signerName() const
{
    return signer.chain.isEmpty() ? Tr::tr("an unknown signer") : signer.chain.first().name();
}

Result<Verification> verifyPackage(const std::shared_ptr<const ZipArchive>& archive,
                                   const TrustList& trust, const Progress& progress)
{
    PackageVerifier verifier(archive);
    if (!verifier.isSigned())
        return Verification{};
    constexpr double zipShare = 0.2;
    const Result<> unambiguous = checkZipIsUnambiguous(*archive, progress.stage(0, zipShare));
    if (!unambiguous && unambiguous.failure().cancelled)
        return unambiguous.failure();
    Result<Verification> result = verifier.verify(trust, progress.stage(zipShare, 1));
    if (!result)
        return result;
    if (!unambiguous)
        result->faults.append(unambiguous.failure().message());
    if (const Result<> unchanged = archive->checkUnchanged(); !unchanged)
        return unchanged.failure();

    if (!result->faults.isEmpty()
        || !std::ranges::all_of(result->signatures, &SignatureReport::holds))
        result->verdict = Verdict::Broken;
    else
        result->verdict = result->uncovered.isEmpty() ? Verdict::Intact : Verdict::Partial;
    if (result->verdict == Verdict::Broken) {
        result->isTrustedUnderPolicy = false;
        result->allowed.clear();
    }
    result->isTrusted &= result->verdict == Verdict::Intact
                         && std::ranges::any_of(result->signatures, [](const auto& each) {
                                return each.signer.trust == Trust::Trusted;
                            });
    return result;
}

} // namespace nacre
