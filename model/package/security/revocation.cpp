#include "model/package/security/revocation.h"

#include "model/base/tr.h"
#include "model/package/security/openssl_support.h"

#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/x509v3.h>

namespace nacre {
namespace {

enum class Listing : std::uint8_t { Absent, Released, OnHold, Revoked };

Listing listingIn(const RevocationList& list, const Certificate& certificate)
{
    X509_REVOKED* entry = nullptr;
    if (X509_CRL_get0_by_cert(list.handle(), &entry, certificate.handle()) == 0)
        return Listing::Absent;
    const Owned<ASN1_ENUMERATED, ASN1_ENUMERATED_free> code(static_cast<ASN1_ENUMERATED*>(
        X509_REVOKED_get_ext_d2i(entry, NID_crl_reason, nullptr, nullptr)));
    const long reason = code ? ASN1_ENUMERATED_get(code.get()) : CRL_REASON_UNSPECIFIED;
    if (reason == CRL_REASON_REMOVE_FROM_CRL)
        return Listing::Released;
    return reason == CRL_REASON_CERTIFICATE_HOLD ? Listing::OnHold : Listing::Revoked;
}

QByteArray extensionOfList(const RevocationList& list, int kind)
{
    const int index = X509_CRL_get_ext_by_NID(list.handle(), kind, -1);
    if (index < 0)
        return {};
    const ASN1_OCTET_STRING* value =
        X509_EXTENSION_get_data(X509_CRL_get_ext(list.handle(), index));
    return {reinterpret_cast<const char*>(ASN1_STRING_get0_data(value)), ASN1_STRING_length(value)};
}

bool supersedes(const RevocationList& later, const RevocationList& earlier)
{
    const auto agreeIn = [&](int kind) {
        return extensionOfList(later, kind) == extensionOfList(earlier, kind);
    };
    return X509_CRL_cmp(later.handle(), earlier.handle()) == 0 // Compares the issuers.
           && agreeIn(NID_authority_key_identifier) && agreeIn(NID_issuing_distribution_point)
           && ASN1_TIME_compare(X509_CRL_get0_lastUpdate(later.handle()),
                                X509_CRL_get0_lastUpdate(earlier.handle()))
                  > 0;
}

bool hasIssued(const Certificate& issuer, const Certificate& certificate)
{
    return X509_NAME_cmp(X509_get_subject_name(issuer.handle()),
                         X509_get_issuer_name(certificate.handle()))
               == 0
           && X509_verify(certificate.handle(), X509_get0_pubkey(issuer.handle())) == 1;
}

/// Any list may condemn, but only one that is genuine and in force may clear.
bool mayClear(const RevocationList& list, const Certificate& certificate,
              const QList<Certificate>& issuers)
{
    return X509_cmp_current_time(X509_CRL_get0_lastUpdate(list.handle())) < 0
           && std::ranges::any_of(
               issuers,
               [&](const Certificate& issuer) {
                   return hasIssued(issuer, certificate)
                          && X509_CRL_verify(list.handle(), X509_get0_pubkey(issuer.handle())) == 1;
               });
}

/// A revocation is for ever. Only a hold can be lifted, by a later list.
bool isListed(const QList<RevocationList>& lists, const Certificate& certificate,
              const QList<Certificate>& issuers)
{
    const auto isLifted = [&](const RevocationList& hold) {
        return std::ranges::any_of(lists, [&](const RevocationList& later) {
            return supersedes(later, hold) && mayClear(later, certificate, issuers)
                   && listingIn(later, certificate)
                          == (later.isDelta() ? Listing::Released : Listing::Absent);
        });
    };
    return std::ranges::any_of(lists, [&](const RevocationList& list) {
        const Listing listing = listingIn(list, certificate);
        return listing == Listing::Revoked || (listing == Listing::OnHold && !isLifted(list));
    });
}

} // namespace

RevocationList::RevocationList(X509_CRL* owned) : m_handle(owned, X509_CRL_free) {}

Result<QList<RevocationList>> RevocationList::parse(const QByteArray& bytes)
{
    QList<RevocationList> found;
    const unsigned char* const start = unsignedData(bytes);
    const unsigned char* next = start;
    while (X509_CRL* each = d2i_X509_CRL(nullptr, &next, bytes.size() - (next - start)))
        found.append(RevocationList(each));
    bool isWhole = bytes.mid(next - start).trimmed().isEmpty();
    if (found.isEmpty()) {
        const Bio text = readerOf(bytes);
        char noPassword = 0;
        while (X509_CRL* each = PEM_read_bio_X509_CRL(text.get(), nullptr, nullptr, &noPassword))
            found.append(RevocationList(each));
        isWhole = found.size() == bytes.count("-----BEGIN X509 CRL");
    }
    ERR_clear_error();
    if (!isWhole)
        return Failure{Tr::tr("Revocation list %1 of the file is damaged.").arg(found.size() + 1)};
    return found;
}

QString RevocationList::issuer() const
{
    return textOfName(X509_CRL_get_issuer(handle()));
}

bool RevocationList::isDelta() const
{
    return X509_CRL_get_ext_by_NID(handle(), NID_delta_crl, -1) >= 0;
}

QByteArray RevocationList::der() const
{
    const Bio bytes = memoryWriter();
    i2d_X509_CRL_bio(bytes.get(), handle());
    return writtenTo(bytes);
}

bool isRevokedBy(const QList<RevocationList>& lists, const Certificate& signer,
                 QList<Certificate> known)
{
    if (lists.isEmpty())
        return false;
    QList<Certificate> line{signer};
    for (qsizetype index = 0; index < line.size(); ++index) {
        const auto issuers = std::ranges::partition(
            known, [&](const Certificate& each) { return !hasIssued(each, line.at(index)); });
        line += QList<Certificate>(issuers.begin(), issuers.end());
        known.erase(issuers.begin(), issuers.end());
    }
    const bool isRevoked = std::ranges::any_of(
        line, [&](const Certificate& each) { return isListed(lists, each, line); });
    ERR_clear_error();
    return isRevoked;
}

} // namespace nacre
