#include "model/package/security/suitability.h"

#include "model/base/tr.h"
#include "model/metamodel/local_values.h"
#include "model/package/security/openssl_support.h"

#include <openssl/x509v3.h>

#include <array>

namespace nacre {
namespace {

constexpr const char* anyPurpose = "2.5.29.37.0";
constexpr const char* codeSigning = "1.3.6.1.5.5.7.3.3";
constexpr const char* emailProtection = "1.3.6.1.5.5.7.3.4";
constexpr const char* documentSigning = "1.3.6.1.5.5.7.3.36";
constexpr const char* microsoftDocumentSigning = "1.3.6.1.4.1.311.10.3.12";
constexpr const char* microsoftDocumentEncryption = "1.3.6.1.4.1.311.80.1";
constexpr const char* adobeAuthenticDocuments = "1.2.840.113583.1.1.5";

bool servesOneOf(const Certificate& certificate, const QByteArrayList& purposes)
{
    if (X509_get_ext_by_NID(certificate.handle(), NID_ext_key_usage, -1) < 0)
        return true;
    const Owned<EXTENDED_KEY_USAGE, EXTENDED_KEY_USAGE_free> usage(static_cast<EXTENDED_KEY_USAGE*>(
        X509_get_ext_d2i(certificate.handle(), NID_ext_key_usage, nullptr, nullptr)));
    for (int index = 0; index < sk_ASN1_OBJECT_num(usage.get()); ++index) {
        std::array<char, 128> dotted{};
        OBJ_obj2txt(dotted.data(), dotted.size(), sk_ASN1_OBJECT_value(usage.get(), index), 1);
        if (purposes.contains(QByteArray(dotted.data())))
            return true;
    }
    return false;
}

QList<Notice> doubtsAboutValidity(const Certificate& certificate)
{
    const QDateTime now = QDateTime::currentDateTimeUtc();
    if (certificate.validUntil() < now)
        return {{"certificate-expired",
                 Tr::tr("The certificate of “%1” expired on %2.")
                     .arg(certificate.name(), localDateOf(certificate.validUntil()))}};
    if (certificate.validFrom() > now)
        return {{"certificate-not-yet-valid",
                 Tr::tr("The certificate of “%1” is not valid before %2.")
                     .arg(certificate.name(), localDateOf(certificate.validFrom()))}};
    return {};
}

QList<Notice> doubtsAboutKey(const Certificate& certificate)
{
    constexpr int strengthOfRsa2048 = 112;
    const EVP_PKEY* key = X509_get0_pubkey(certificate.handle());
    if (!key || EVP_PKEY_get_security_bits(key) >= strengthOfRsa2048)
        return {};
    return {{"key-too-short",
             Tr::tr("The key of “%1” is too short to be safe.").arg(certificate.name())}};
}

} // namespace

bool keyUsageAllowsSigning(const Certificate& certificate)
{
    return (X509_get_key_usage(certificate.handle()) & (KU_DIGITAL_SIGNATURE | KU_NON_REPUDIATION))
           != 0;
}

bool purposeAllowsSigning(const Certificate& certificate)
{
    return servesOneOf(certificate, {anyPurpose, codeSigning, emailProtection, documentSigning,
                                     microsoftDocumentSigning, adobeAuthenticDocuments});
}

QList<Notice> doubtsAboutSigner(const QList<Certificate>& chain)
{
    QList<Notice> doubts;
    for (const Certificate& each : chain) {
        doubts += doubtsAboutValidity(each) + doubtsAboutKey(each);
        if (!purposeAllowsSigning(each) || (each == chain.first() && !keyUsageAllowsSigning(each)))
            doubts.append({"certificate-unsuitable",
                           Tr::tr("The certificate of “%1” is not meant for signing documents.")
                               .arg(each.name())});
    }
    return doubts;
}

QList<Notice> doubtsAboutRecipient(const Certificate& recipient)
{
    QList<Notice> doubts = doubtsAboutValidity(recipient) + doubtsAboutKey(recipient);
    const EVP_PKEY* key = X509_get0_pubkey(recipient.handle());
    const std::uint32_t needed =
        key && EVP_PKEY_is_a(key, "RSA") ? KU_KEY_ENCIPHERMENT : KU_KEY_AGREEMENT;
    if ((X509_get_key_usage(recipient.handle()) & needed) == 0
        || !servesOneOf(recipient, {anyPurpose, emailProtection, microsoftDocumentEncryption}))
        doubts.append({"certificate-unsuitable",
                       Tr::tr("The certificate of “%1” is not meant for encrypting documents.")
                           .arg(recipient.name())});
    return doubts;
}

} // namespace nacre
