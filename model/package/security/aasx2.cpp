#include "model/package/security/aasx2.h"

#include "model/base/tr.h"
#include "model/formats/json_document.h"
#include "model/package/security/openssl_support.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

#include <openssl/err.h>
#include <openssl/hmac.h>
#include <openssl/rsa.h>

namespace nacre {
namespace {

constexpr qsizetype halfKeySize = 32;
constexpr qsizetype blockSize = 16;

QByteArray withoutMark(const QByteArray& text)
{
    return text.mid(text.startsWith("\xEF\xBB\xBF") ? 3 : 0).trimmed();
}

QByteArray fromBase64Url(const QByteArray& text)
{
    return QByteArray::fromBase64(text, QByteArray::Base64UrlEncoding);
}

/// Empty on failure, as are the next two.
QByteArray unwrapKey(EVP_PKEY* key, const QByteArray& wrapped)
{
    const Owned<EVP_PKEY_CTX, EVP_PKEY_CTX_free> context(EVP_PKEY_CTX_new(key, nullptr));
    QByteArray secret(EVP_PKEY_get_size(key), 0);
    auto size = static_cast<std::size_t>(secret.size());
    const bool unwrapped =
        EVP_PKEY_decrypt_init(context.get()) > 0
        && EVP_PKEY_CTX_set_rsa_padding(context.get(), RSA_PKCS1_OAEP_PADDING) > 0
        && EVP_PKEY_CTX_set_rsa_oaep_md(context.get(), EVP_sha256()) > 0
        && EVP_PKEY_decrypt(context.get(), writableData(secret), &size, unsignedData(wrapped),
                            wrapped.size())
               > 0;
    return unwrapped && size == 2 * halfKeySize ? secret.left(2 * halfKeySize) : QByteArray();
}

QByteArray tagOf(const QByteArray& key, const QByteArray& header, const QByteArray& vectorAndText)
{
    QByteArray headerBits(sizeof(quint64), 0);
    qToBigEndian<quint64>(header.size() * 8, headerBits.data());
    const QByteArray input = header + vectorAndText + headerBits;
    QByteArray mac(EVP_MAX_MD_SIZE, 0);
    const bool done = HMAC(EVP_sha512(), key.constData(), halfKeySize, unsignedData(input),
                           input.size(), writableData(mac), nullptr);
    return done ? mac.left(halfKeySize) : QByteArray();
}

QByteArray decipher(const QByteArray& key, const QByteArray& vector, const QByteArray& text)
{
    const Owned<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> context(EVP_CIPHER_CTX_new());
    QByteArray plain(text.size() + blockSize, 0);
    int size = 0;
    int rest = 0;
    const bool done =
        EVP_DecryptInit(context.get(), EVP_aes_256_cbc(), unsignedData(key), unsignedData(vector))
        && EVP_DecryptUpdate(context.get(), writableData(plain), &size, unsignedData(text),
                             static_cast<int>(text.size()))
        && EVP_DecryptFinal(context.get(), writableData(plain) + size, &rest);
    return done ? plain.left(size + rest) : QByteArray();
}

} // namespace

Result<QByteArray> decryptAasx2(const Identity& recipient, const QByteArray& token)
{
    const QByteArrayList fields = withoutMark(token).split('.');
    const QJsonObject header = QJsonDocument::fromJson(fromBase64Url(fields.first())).object();
    if (fields.size() != 5 || header["alg"] != "RSA-OAEP-256" || header["enc"] != "A256CBC-HS512")
        return Failure{Tr::tr("The file is damaged, or not encrypted as an .aasx2 is.")};
    const QByteArray key = unwrapKey(recipient.key.get(), fromBase64Url(fields[1]));
    const QByteArray vector = fromBase64Url(fields[2]);
    const QByteArray text = fromBase64Url(fields[3]);
    const QByteArray tag = fromBase64Url(fields[4]);
    const QByteArray expected = key.isEmpty() ? key : tagOf(key, fields[0], vector + text);
    ERR_clear_error();
    if (vector.size() != blockSize || tag.size() != halfKeySize || expected.size() != halfKeySize
        || CRYPTO_memcmp(tag.constData(), expected.constData(), halfKeySize) != 0)
        return Failure{Tr::tr("The file is not encrypted for this key, or has been changed.")};

    const Result<JsonDocument> json =
        JsonDocument::parse(decipher(key.mid(halfKeySize), vector, text));
    const std::optional<JsonValue> file = json ? json->root().member("file") : std::nullopt;
    if (!file || file->text().empty())
        return Failure{Tr::tr("The encrypted file holds no package.")};
    return QByteArray::fromBase64(
        QByteArray::fromRawData(file->text().data(), static_cast<qsizetype>(file->text().size())));
}

} // namespace nacre
