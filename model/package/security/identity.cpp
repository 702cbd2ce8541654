#include "model/package/security/identity.h"

#include "model/base/atomic_file.h"
#include "model/base/tr.h"
#include "model/package/security/openssl_support.h"

#include <QFileDevice>

#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/pkcs12.h>
#include <openssl/provider.h>
#include <openssl/x509v3.h>

namespace nacre {
namespace {

using Pkcs12 = Owned<PKCS12, PKCS12_free>;

Pkcs12 asPkcs12(const QByteArray& keyFile)
{
    // Windows protects the certificates in its exports with RC2.
    [[maybe_unused]] static const auto* legacy = OSSL_PROVIDER_try_load(nullptr, "legacy", 1);
    return Pkcs12(d2i_PKCS12_bio(readerOf(keyFile).get(), nullptr));
}

enum class KeyFault : std::uint8_t { NoKey, Password, PasswordOrDamage, Cipher, Damage };
using KeyReading = std::variant<Identity, KeyFault>;

/// Takes the reasons from OpenSSL's queue of errors.
KeyFault faultOfPkcs12(bool hasMac)
{
    KeyFault fault = hasMac ? KeyFault::Damage : KeyFault::PasswordOrDamage;
    while (const unsigned long error = ERR_get_error()) {
        const int reason = ERR_GET_REASON(error);
        const bool isOwn = ERR_GET_LIB(error) == ERR_LIB_PKCS12;
        if (reason == ERR_R_UNSUPPORTED || (isOwn && reason == PKCS12_R_UNKNOWN_DIGEST_ALGORITHM))
            return KeyFault::Cipher;
        if (isOwn && reason == PKCS12_R_MAC_VERIFY_FAILURE)
            fault = KeyFault::Password;
    }
    return fault;
}

KeyReading readPkcs12(PKCS12& file, const QByteArray& password)
{
    EVP_PKEY* key = nullptr;
    X509* own = nullptr;
    STACK_OF(X509)* others = nullptr;
    const auto parse = [&] {
        ERR_clear_error();
        return PKCS12_parse(&file, password.constData(), &key, &own, &others) == 1;
    };
    const bool hasMac = PKCS12_mac_present(&file) == 1;
    bool isParsed = parse();
    // The MAC is optional, but OpenSSL 3.0 takes no password without one.
    if (!isParsed && !hasMac
        && PKCS12_set_mac(&file, password.constData(), -1, nullptr, 0, 1, nullptr) == 1)
        isParsed = parse();
    if (!isParsed)
        return faultOfPkcs12(hasMac);
    Identity identity{{key, EVP_PKEY_free}, {}};
    if (own)
        identity.chain.emplace_back(own);
    while (sk_X509_num(others) > 0)
        identity.chain.emplace_back(sk_X509_shift(others));
    sk_X509_free(others);
    return key ? KeyReading(identity) : KeyFault::NoKey;
}

KeyReading readPem(const QByteArray& keyFile, QByteArray& password)
{
    EVP_PKEY* key =
        PEM_read_bio_PrivateKey(readerOf(keyFile).get(), nullptr, nullptr, password.data());
    if (!key)
        return keyFile.contains("ENCRYPTED") ? KeyFault::Password : KeyFault::NoKey;
    return Identity{{key, EVP_PKEY_free}, Certificate::parse(keyFile)};
}

KeyReading readPemOrPkcs12(const QByteArray& keyFile, QByteArray password)
{
    const Pkcs12 file = asPkcs12(keyFile);
    KeyReading reading = file ? readPkcs12(*file, password) : readPem(keyFile, password);
    OPENSSL_cleanse(password.data(), password.size());
    ERR_clear_error();
    return reading;
}

QString describeKeyFault(KeyFault fault)
{
    switch (fault) {
    case KeyFault::Password:
        return Tr::tr("The password is wrong.");
    case KeyFault::PasswordOrDamage:
        return Tr::tr("Either the password does not fit or the file is damaged. It has no "
                      "checksum (MAC) that could tell which.");
    case KeyFault::Cipher:
        return Tr::tr("The file is protected by a method, such as RC2, that this computer's "
                      "OpenSSL lacks. Export the key again with AES-256.");
    case KeyFault::Damage:
        return Tr::tr("The password is right, but the content of the file cannot be read.");
    case KeyFault::NoKey:
        break;
    }
    return Tr::tr("The file holds no private key in PKCS#12 or PEM form.");
}

bool addExtension(X509* certificate, int kind, const char* value)
{
    const Owned<X509_EXTENSION, X509_EXTENSION_free> extension(
        X509V3_EXT_conf_nid(nullptr, nullptr, kind, value));
    return extension && X509_add_ext(certificate, extension.get(), -1) == 1;
}

} // namespace

bool keyNeedsPassword(const QByteArray& keyFile)
{
    const KeyReading reading = readPemOrPkcs12(keyFile, "");
    const KeyFault* fault = std::get_if<KeyFault>(&reading);
    return fault && (*fault == KeyFault::Password || *fault == KeyFault::PasswordOrDamage);
}

Result<Identity> readIdentity(const QByteArray& keyFile, const QString& password,
                              const QList<Certificate>& more)
{
    const KeyReading reading = readPemOrPkcs12(keyFile, password.toUtf8());
    if (const KeyFault* fault = std::get_if<KeyFault>(&reading))
        return Failure{describeKeyFault(*fault)};
    Identity identity = std::get<Identity>(reading);
    QList<Certificate>& chain = identity.chain;
    chain += more;
    const auto own = std::ranges::find_if(chain, [&](const Certificate& each) {
        return X509_check_private_key(each.handle(), identity.key.get()) == 1;
    });
    ERR_clear_error();
    if (own == chain.end())
        chain.clear();
    else
        std::rotate(chain.begin(), own, own + 1);
    return identity;
}

Result<Identity> createSelfSigned(const QString& name)
{
    constexpr std::size_t keyBits = 3072;
    constexpr int serialBits = 127;
    constexpr long clockSlack = 3600;
    constexpr int validDays = 730;
    const Identity identity{{EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", keyBits), EVP_PKEY_free},
                            {Certificate(X509_new())}};
    X509* draft = identity.chain.first().handle();
    X509_NAME* subject = X509_get_subject_name(draft);
    const Owned<BIGNUM, BN_free> serial(BN_new());
    const bool made =
        identity.key && X509_set_version(draft, X509_VERSION_3)
        && BN_rand(serial.get(), serialBits, BN_RAND_TOP_ONE, BN_RAND_BOTTOM_ANY)
        && BN_to_ASN1_INTEGER(serial.get(), X509_get_serialNumber(draft))
        && X509_NAME_add_entry_by_NID(subject, NID_commonName, MBSTRING_UTF8,
                                      unsignedData(name.toUtf8()), -1, -1, 0)
        && X509_set_issuer_name(draft, subject)
        && X509_gmtime_adj(X509_getm_notBefore(draft), -clockSlack)
        && X509_time_adj_ex(X509_getm_notAfter(draft), validDays, 0, nullptr)
        && X509_set_pubkey(draft, identity.key.get())
        && addExtension(draft, NID_basic_constraints, "critical,CA:FALSE")
        && addExtension(draft, NID_key_usage, "critical,digitalSignature,keyEncipherment")
        && X509_sign(draft, identity.key.get(), EVP_sha256());
    if (!made)
        return Failure{Tr::tr("Cannot create the certificate: %1.").arg(takeOpenSslError())};
    return identity;
}

Result<> saveIdentity(const Identity& identity, const QString& password, const QString& path)
{
    constexpr int iterations = 200'000;
    const Pkcs12 file(PKCS12_create(password.toUtf8().constData(), nullptr, identity.key.get(),
                                    identity.chain.first().handle(), nullptr, 0, 0, iterations,
                                    iterations, 0));
    const Bio bytes = memoryWriter();
    if (!file || i2d_PKCS12_bio(bytes.get(), file.get()) != 1)
        return Failure{Tr::tr("Cannot store the key: %1.").arg(takeOpenSslError())}.inFile(path);
    return writeAtomically(path, [&](QIODevice& device) {
        if (auto* onDisk = qobject_cast<QFileDevice*>(&device))
            onDisk->setPermissions(QFileDevice::ReadOwner | QFileDevice::WriteOwner);
        device.write(writtenTo(bytes));
        return Done{};
    });
}

Result<> saveCertificate(const Certificate& certificate, const QString& path)
{
    const Bio text = memoryWriter();
    PEM_write_bio_X509(text.get(), certificate.handle());
    return writeAtomically(path, writtenTo(text));
}

} // namespace nacre
