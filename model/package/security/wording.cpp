#include "model/package/security/wording.h"

#include "model/base/tr.h"
#include "model/metamodel/local_values.h"

namespace nacre {
namespace {

QString sentenceFor(Allowance allowance)
{
    switch (allowance) {
    case Allowance::AddSignatures:
        return Tr::tr("Others may add their signatures.");
    case Allowance::AddPackageLinks:
        return Tr::tr("A thumbnail or package properties can be added without breaking it.");
    case Allowance::AddContent:
        return Tr::tr("Further AAS content can be added without breaking it.");
    case Allowance::AddAttachments:
        return Tr::tr("Attachments can be added without breaking it.");
    case Allowance::ChangeUncovered:
        return Tr::tr("What it does not cover can be changed or removed without breaking it.");
    case Allowance::ChangeThumbnail:
        return Tr::tr("The package's thumbnail can be changed without breaking it.");
    case Allowance::ChangeProperties:
        return Tr::tr("The package's properties can be changed without breaking it.");
    }
    return {};
}

QStringList trustLines(const TrustJudgement& signer)
{
    QStringList lines{signer.trust == Trust::Trusted
                          ? Tr::tr("The signer is trusted.")
                          : Tr::tr("The signer is not trusted. %1").arg(signer.reason).trimmed()};
    if (signer.revocation == Revocation::NotChecked)
        lines.append(Tr::tr("Revocation is not checked: no current list of yours covers the "
                            "certificate."));
    else if (signer.revocation == Revocation::NotRevoked)
        lines.append(Tr::tr("By your revocation list, the certificate is not revoked."));
    for (const Certificate& each : signer.chain) {
        lines.append(Tr::tr("Certificate: %1").arg(each.subject()));
        lines.append("    "
                     + Tr::tr("Issued by %1, valid from %2 to %3")
                           .arg(each.issuer(), localDateOf(each.validFrom()),
                                localDateOf(each.validUntil())));
        lines.append("    SHA-256 " + each.fingerprint());
    }
    return lines;
}

ReportSection sectionOf(const SignatureReport& signature)
{
    QStringList lines = trustLines(signature.signer);
    if (const QDateTime claimed = signature.claimedTime.toUTC(); claimed.isValid())
        lines.append(Tr::tr("Signed at %1 UTC, by the signer's own claim.")
                         .arg(localDateOf(claimed) + ' ' + claimed.time().toString()));
    if (!signature.algorithms.isEmpty())
        lines.append(Tr::tr("Algorithms: %1").arg(signature.algorithms.join(", ")));
    if (signature.usesSha1())
        lines.append(Tr::tr("It uses SHA-1, which is no longer safe against forgery."));
    if (signature.holds() && signature.allowances.isEmpty())
        lines.append(Tr::tr("It allows no change to the package, and no further signature."));
    for (const Allowance allowance : signature.allowances)
        lines.append(sentenceFor(allowance));
    return {Tr::tr("Signature of %1").arg(signature.signerName()), lines};
}

QString headlineOfIntact(const Verification& verification, const QString& signers)
{
    QStringList trusted;
    bool isExpired = false;
    for (const SignatureReport& each : verification.signatures) {
        isExpired |= each.signer.trust == Trust::Expired;
        if (each.signer.trust == Trust::Trusted)
            trusted.append(each.signerName());
    }
    if (verification.isTrusted)
        return Tr::tr("Signed by %1. Unchanged since signing.").arg(trusted.join("; "));
    if (verification.isRevoked())
        return Tr::tr("Signed in the name of “%1” with a certificate that has been revoked. Do not "
                      "rely on this package.")
            .arg(signers);
    if (!trusted.isEmpty())
        return Tr::tr("Signed by %1 and unchanged, but the signers you trust cover only a part.")
            .arg(signers);
    if (verification.signatures.size() > 1)
        return Tr::tr("Unchanged since signing, but none of the signers is trusted: %1.")
            .arg(signers);
    return (isExpired ? Tr::tr("Signed by %1 and unchanged, but the certificate has expired.")
                      : Tr::tr("Unchanged since signing, but the signer “%1” is not trusted."))
        .arg(signers);
}

QString headlineWithinPolicy(const Verification& verification, const QString& signers)
{
    if (verification.isRevoked())
        return headlineOfIntact(verification, signers);
    QStringList trusted;
    for (const SignatureReport& each : verification.signatures) {
        if (each.signer.trust == Trust::Trusted)
            trusted.append(each.signerName());
    }
    if (verification.isTrustedUnderPolicy)
        return Tr::tr("Signed by %1. What is signed is unchanged. The rest is not signed, as the "
                      "signer allows.")
            .arg(trusted.join("; "));
    return Tr::tr("What is signed is unchanged, but not all signers are trusted: %1. The rest is "
                  "not signed, as they allow.")
        .arg(signers);
}

} // namespace

QString headlineOf(const Verification& verification)
{
    QStringList names;
    for (const SignatureReport& each : verification.signatures)
        names.append(each.signerName());
    const QString signers = names.isEmpty() ? SignatureReport().signerName() : names.join("; ");
    switch (verification.verdict) {
    case Verdict::Unsigned:
        return Tr::tr("Not signed.");
    case Verdict::Broken:
        return Tr::tr("The signature in the name of “%1” is broken. Do not rely on this package.")
            .arg(signers);
    case Verdict::Partial:
        if (verification.isWithinPolicy())
            break;
        return Tr::tr("Only partly covered by the signature in the name of “%1”. The rest may have "
                      "been added or changed.")
            .arg(signers);
    case Verdict::Intact:
        break;
    }
    const QString headline = verification.isWithinPolicy()
                                 ? headlineWithinPolicy(verification, signers)
                                 : headlineOfIntact(verification, signers);
    return std::ranges::any_of(verification.signatures, &SignatureReport::usesSha1)
               ? Tr::tr("%1 It uses SHA-1, which is no longer safe.").arg(headline)
               : headline;
}

QList<ReportSection> detailsOf(const Verification& verification)
{
    if (verification.verdict == Verdict::Unsigned)
        return {};
    QStringList integrity = verification.faults;
    for (const SignatureReport& each : verification.signatures)
        integrity += each.faults;
    integrity.removeDuplicates();
    if (integrity.isEmpty())
        integrity.append(Tr::tr("Nothing that is signed has been changed."));
    QStringList coverage;
    for (const QString& name : verification.uncovered)
        coverage.append(
            (verification.allowed.contains(name)
                 ? Tr::tr("“%1” is not signed. The signer allows it, but does not vouch for it.")
                 : Tr::tr("No signature covers “%1”."))
                .arg(name));
    if (coverage.isEmpty() && verification.verdict != Verdict::Broken)
        coverage.append(Tr::tr("Every part and every relationship is signed."));

    QList<ReportSection> sections{{Tr::tr("Integrity"), integrity}};
    if (!coverage.isEmpty())
        sections.append({Tr::tr("Coverage"), coverage});
    for (const SignatureReport& each : verification.signatures)
        sections.append(sectionOf(each));
    return sections;
}

} // namespace nacre
