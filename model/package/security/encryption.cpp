#include "model/package/security/encryption.h"

#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/formats/payload.h"
#include "model/package/security/aasx2.h"
#include "model/package/security/openssl_support.h"
#include "model/package/security/strict_zip.h"
#include "model/package/zip_archive.h"

#include <openssl/pem.h>
// After pem.h, or it leaves out the functions for PEM.
#include <openssl/cms.h>
#include <openssl/err.h>
#include <openssl/rsa.h>

namespace nacre {
namespace {

using Cms = Owned<CMS_ContentInfo, CMS_ContentInfo_free>;

Cms readEnvelope(const QByteArray& bytes)
{
    const Bio reader = readerOf(bytes);
    char noPassword = 0;
    if (envelopeOf(bytes) == Envelope::Pem)
        return Cms(PEM_read_bio_CMS(reader.get(), nullptr, nullptr, &noPassword));
    return Cms(envelopeOf(bytes) == Envelope::Mime ? SMIME_read_CMS(reader.get(), nullptr)
                                                   : d2i_CMS_bio(reader.get(), nullptr));
}

bool addRecipient(CMS_ContentInfo& envelope, const Certificate& certificate)
{
    const EVP_PKEY* key = X509_get0_pubkey(certificate.handle());
    const bool isRsa = key && EVP_PKEY_is_a(key, "RSA");
    CMS_RecipientInfo* recipient =
        CMS_add1_recipient_cert(&envelope, certificate.handle(), isRsa ? CMS_KEY_PARAM : 0);
    if (!recipient || !isRsa)
        return recipient != nullptr;
    EVP_PKEY_CTX* wrapping = CMS_RecipientInfo_get0_pkey_ctx(recipient);
    return EVP_PKEY_CTX_set_rsa_padding(wrapping, RSA_PKCS1_OAEP_PADDING) > 0
           && EVP_PKEY_CTX_set_rsa_oaep_md(wrapping, EVP_sha256()) > 0;
}

/// Whether the key unwraps the content's key for this recipient. The envelope then holds that.
bool unwrapsFor(CMS_ContentInfo& envelope, CMS_RecipientInfo* recipient, EVP_PKEY* key)
{
    if (CMS_RecipientInfo_type(recipient) == CMS_RECIPINFO_TRANS) {
        EVP_PKEY_up_ref(key);
        CMS_RecipientInfo_set0_pkey(recipient, key);
        return CMS_RecipientInfo_decrypt(&envelope, recipient) > 0;
    }
    if (CMS_RecipientInfo_type(recipient) != CMS_RECIPINFO_AGREE)
        return false;
    const auto* wrapped = CMS_RecipientInfo_kari_get0_reks(recipient);
    for (int index = 0; index < sk_CMS_RecipientEncryptedKey_num(wrapped); ++index) {
        if (CMS_RecipientInfo_kari_set0_pkey(recipient, key) > 0
            && CMS_RecipientInfo_kari_decrypt(&envelope, recipient,
                                              sk_CMS_RecipientEncryptedKey_value(wrapped, index))
                   > 0)
            return true;
    }
    return false;
}

bool isAddressedTo(CMS_RecipientInfo* recipient, const Identity& identity)
{
    // Agreeing on a key fails for the wrong one, but unwrapping with RSA may give a random key.
    if (CMS_RecipientInfo_type(recipient) != CMS_RECIPINFO_TRANS)
        return true;
    return !identity.chain.isEmpty()
           && CMS_RecipientInfo_ktri_cert_cmp(recipient, identity.chain.first().handle()) == 0;
}

bool isSoundContent(const QByteArray& plain)
{
    if (!ZipArchive::looksLikeZip(plain))
        return plain.isValidUtf8() && readPayload(plain, {});
    const auto zip = ZipArchive::open(plain);
    if (!zip || !checkZipIsUnambiguous(**zip))
        return false;
    for (qsizetype entry = 0; entry < (*zip)->entries().size(); ++entry) {
        if (!(*zip)->stream(entry, [](QByteArrayView) { return true; }))
            return false;
    }
    return true;
}

std::optional<QByteArray> contentOfEnvelope(CMS_ContentInfo& envelope, bool takesAnyContent)
{
    const Bio writer = memoryWriter();
    if (CMS_decrypt(&envelope, nullptr, nullptr, nullptr, writer.get(), CMS_BINARY) != 1)
        return std::nullopt;
    const QByteArray plain = writtenTo(writer);
    const bool isAuthenticated =
        OBJ_obj2nid(CMS_get0_type(&envelope)) == NID_id_smime_ct_authEnvelopedData;
    return isAuthenticated || takesAnyContent || isSoundContent(plain) ? std::optional(plain)
                                                                       : std::nullopt;
}

} // namespace

bool looksEncrypted(const QByteArray& start)
{
    return envelopeOf(start) != Envelope::None;
}

Failure needsDecrypting()
{
    return {Tr::tr("The file is encrypted. Open it in the window, or use nacre-cli decrypt.")};
}

Result<QByteArray> encryptFor(const QList<Certificate>& recipients, const QByteArray& plain)
{
    constexpr qint64 roomForEnvelope = 1 << 20;
    if (plain.size() > limits::payloadBytes - roomForEnvelope)
        return limits::tooLarge();
    const Cms envelope(CMS_encrypt(nullptr, nullptr, EVP_aes_256_gcm(), CMS_BINARY | CMS_PARTIAL));
    for (const Certificate& each : recipients) {
        if (!envelope || !addRecipient(*envelope, each))
            return Failure{
                Tr::tr("Cannot encrypt for %1: %2.").arg(each.name(), takeOpenSslError())};
    }
    const Bio encrypted = memoryWriter();
    if (recipients.isEmpty()
        || CMS_final(envelope.get(), readerOf(plain).get(), nullptr, CMS_BINARY) != 1
        || i2d_CMS_bio(encrypted.get(), envelope.get()) != 1)
        return Failure{Tr::tr("Cannot encrypt: %1.").arg(takeOpenSslError())};
    return writtenTo(encrypted);
}

Result<QByteArray> decryptWith(const Identity& recipient, const QByteArray& encrypted,
                               Plaintext expected)
{
    if (envelopeOf(encrypted) == Envelope::Jwe)
        return decryptAasx2(recipient, encrypted);
    const Cms envelope = readEnvelope(encrypted);
    // Left to itself, OpenSSL wants the very certificate, or else goes on with a random key.
    const auto* recipients = envelope ? CMS_get0_RecipientInfos(envelope.get()) : nullptr;
    std::optional<QByteArray> plain;
    for (int index = 0; !plain && index < sk_CMS_RecipientInfo_num(recipients); ++index) {
        CMS_RecipientInfo* each = sk_CMS_RecipientInfo_value(recipients, index);
        if (unwrapsFor(*envelope, each, recipient.key.get()))
            plain = contentOfEnvelope(*envelope, expected == Plaintext::AnyFile
                                                     && isAddressedTo(each, recipient));
    }
    ERR_clear_error();
    if (plain)
        return *plain;
    if (!envelope)
        return Failure{Tr::tr("The encrypted file is cut off or damaged.")};
    return Failure{OBJ_obj2nid(CMS_get0_type(envelope.get())) == NID_pkcs7_enveloped
                           && expected == Plaintext::AasFile
                       ? Tr::tr("The file is not encrypted for this key, has been changed, or "
                                "holds no sound AAS file.")
                       : Tr::tr("The file is not encrypted for this key, or has been changed.")};
}

} // namespace nacre
