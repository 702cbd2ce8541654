#include "model/package/security/trust.h"

#include "model/base/atomic_file.h"
#include "model/base/tr.h"
#include "model/package/security/openssl_support.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QOperatingSystemVersion>
#include <QSslCertificate>
#include <QSslConfiguration>
#include <QStandardPaths>

#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/x509v3.h>

namespace nacre {
namespace {

constexpr int trustListVersion = 1;

using RevocationList = Owned<X509_CRL, X509_CRL_free>;

RevocationList parseRevocationList(const QByteArray& bytes)
{
    char noPassword = 0;
    X509_CRL* list = d2i_X509_CRL_bio(readerOf(bytes).get(), nullptr);
    return RevocationList(
        list ? list : PEM_read_bio_X509_CRL(readerOf(bytes).get(), nullptr, nullptr, &noPassword));
}

void addSystemRoots(X509_STORE* store)
{
    X509_STORE_set_default_paths(store);
    // Windows and macOS keep theirs where OpenSSL does not look.
    using System = QOperatingSystemVersion;
    if (System::currentType() != System::Windows && System::currentType() != System::MacOS)
        return;
    for (const QSslCertificate& root : QSslConfiguration::systemCaCertificates()) {
        for (const Certificate& each : Certificate::parse(root.toDer()))
            X509_STORE_add_cert(store, each.handle());
    }
}

void freeStack(STACK_OF(X509) * stack)
{
    sk_X509_free(stack);
}

/// What OpenSSL found wrong with a chain. It goes on after each fault, so that none hides another.
struct ChainFaults {
    int first = X509_V_OK;
    bool isExpired = false;
    bool isRevoked = false;
    bool lacksList = false;

    static int record(int isSound, X509_STORE_CTX* context)
    {
        if (!isSound)
            static_cast<ChainFaults*>(X509_STORE_CTX_get_app_data(context))
                ->add(X509_STORE_CTX_get_error(context), X509_STORE_CTX_get_error_depth(context));
        return 1;
    }

    void add(int error, int depth)
    {
        switch (error) {
        case X509_V_ERR_CERT_HAS_EXPIRED:
            isExpired = true;
            break;
        case X509_V_ERR_CERT_REVOKED:
            isRevoked = true;
            break;
        case X509_V_ERR_UNABLE_TO_GET_CRL:
        case X509_V_ERR_UNABLE_TO_GET_CRL_ISSUER:
        case X509_V_ERR_CRL_HAS_EXPIRED:
        case X509_V_ERR_CRL_NOT_YET_VALID:
        case X509_V_ERR_CRL_SIGNATURE_FAILURE:
        case X509_V_ERR_DIFFERENT_CRL_SCOPE:
        case X509_V_ERR_KEYUSAGE_NO_CRL_SIGN:
        case X509_V_ERR_UNHANDLED_CRITICAL_CRL_EXTENSION:
            lacksList |= depth == 0;
            break;
        default:
            first = first == X509_V_OK ? error : first;
        }
    }
};

QString reasonFor(int error)
{
    switch (error) {
    case X509_V_ERR_DEPTH_ZERO_SELF_SIGNED_CERT:
        return Tr::tr("The certificate is self-signed, and not on your list.");
    case X509_V_ERR_SELF_SIGNED_CERT_IN_CHAIN:
    case X509_V_ERR_UNABLE_TO_GET_ISSUER_CERT:
    case X509_V_ERR_UNABLE_TO_GET_ISSUER_CERT_LOCALLY:
        return Tr::tr("Neither the system nor your list knows who issued the certificate.");
    default:
        return Tr::tr("The certificate is not acceptable: %1.")
            .arg(X509_verify_cert_error_string(error));
    }
}

void conclude(TrustJudgement& judgement, const ChainFaults& faults, const Certificate& signer)
{
    constexpr std::uint32_t forSigning = KU_DIGITAL_SIGNATURE | KU_NON_REPUDIATION;
    if (faults.isRevoked) {
        judgement.revocation = Revocation::Revoked;
        judgement.reason = Tr::tr("The certificate has been revoked.");
    } else if (faults.first != X509_V_OK) {
        judgement.reason = reasonFor(faults.first);
    } else if ((X509_get_key_usage(signer.handle()) & forSigning) == 0) {
        judgement.reason = Tr::tr("The certificate is not meant for signing.");
    } else {
        judgement.trust = faults.isExpired ? Trust::Expired : Trust::Trusted;
        judgement.revocation = faults.lacksList ? Revocation::NotChecked : Revocation::NotRevoked;
        if (faults.isExpired)
            judgement.reason = Tr::tr("A certificate of the chain has expired.");
    }
}

} // namespace

QString TrustList::usualPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/trust.json";
}

Result<TrustList> TrustList::load(const QString& path)
{
    if (!QFileInfo::exists(path))
        return TrustList{};
    const Result<QByteArray> bytes = readCredentialFile(path);
    if (!bytes)
        return bytes.failure();
    const QJsonObject stored = QJsonDocument::fromJson(*bytes).object();
    if (stored["version"].toInt() != trustListVersion)
        return Failure{Tr::tr("The trust list is damaged, or from a newer Nacre.")}.inFile(path);
    TrustList list;
    for (const auto& each : stored["certificates"].toArray())
        list.certificates += Certificate::parse(QByteArray::fromBase64(each.toString().toLatin1()));
    for (const auto& each : stored["revocationLists"].toArray())
        list.revocationLists.append(QByteArray::fromBase64(each.toString().toLatin1()));
    return list;
}

Result<> TrustList::save(const QString& path) const
{
    QJsonArray trusted;
    for (const Certificate& each : certificates)
        trusted.append(QString::fromLatin1(each.der().toBase64()));
    QJsonArray lists;
    for (const QByteArray& each : revocationLists)
        lists.append(QString::fromLatin1(each.toBase64()));
    const QJsonObject stored{
        {"version", trustListVersion}, {"certificates", trusted}, {"revocationLists", lists}};
    QDir().mkpath(QFileInfo(path).path());
    return writeAtomically(path, QJsonDocument(stored).toJson());
}

Result<> TrustList::addFile(const QString& path)
{
    const Result<QByteArray> bytes = readCredentialFile(path);
    if (!bytes)
        return bytes.failure();
    const RevocationList list = parseRevocationList(*bytes);
    const QList<Certificate> found = Certificate::parse(*bytes);
    if (!list && found.isEmpty())
        return Failure{Tr::tr("The file holds neither a certificate nor a revocation list.")}
            .inFile(path);
    for (const Certificate& each : found) {
        if (!certificates.contains(each))
            certificates.append(each);
    }
    if (const Bio der = memoryWriter(); list && i2d_X509_CRL_bio(der.get(), list.get()) == 1
                                        && !revocationLists.contains(writtenTo(der)))
        revocationLists.append(writtenTo(der));
    return Done{};
}

TrustJudgement TrustList::judge(const Certificate& signer, const QList<Certificate>& others) const
{
    const Owned<X509_STORE, X509_STORE_free> store(X509_STORE_new());
    addSystemRoots(store.get());
    for (const Certificate& each : certificates)
        X509_STORE_add_cert(store.get(), each.handle());
    for (const QByteArray& each : revocationLists)
        X509_STORE_add_crl(store.get(), parseRevocationList(each).get());
    // A partial chain lets the user trust one signer without trusting all that its issuer signs.
    X509_STORE_set_flags(store.get(), X509_V_FLAG_PARTIAL_CHAIN | X509_V_FLAG_CRL_CHECK
                                          | X509_V_FLAG_CRL_CHECK_ALL);
    const Owned<STACK_OF(X509), freeStack> helpers(sk_X509_new_null());
    for (const Certificate& each : others)
        sk_X509_push(helpers.get(), each.handle());

    ChainFaults faults;
    const Owned<X509_STORE_CTX, X509_STORE_CTX_free> context(X509_STORE_CTX_new());
    X509_STORE_CTX_init(context.get(), store.get(), signer.handle(), helpers.get());
    X509_STORE_CTX_set_app_data(context.get(), &faults);
    X509_STORE_CTX_set_verify_cb(context.get(), ChainFaults::record);
    // Level 1 refuses keys under 1024 bits, and certificates signed with MD5 or SHA-1.
    X509_VERIFY_PARAM_set_auth_level(X509_STORE_CTX_get0_param(context.get()), 1);
    if (X509_verify_cert(context.get()) != 1)
        faults.add(X509_V_ERR_UNSPECIFIED, 0);
    ERR_clear_error();

    TrustJudgement judgement{.chain = {signer}};
    const STACK_OF(X509)* chain = X509_STORE_CTX_get0_chain(context.get());
    for (int index = 1; index < sk_X509_num(chain); ++index)
        judgement.chain.emplace_back(X509_dup(sk_X509_value(chain, index)));
    conclude(judgement, faults, signer);
    return judgement;
}

QString issuerOfRevocationList(const QByteArray& der)
{
    const RevocationList list = parseRevocationList(der);
    return list ? textOfName(X509_CRL_get_issuer(list.get())) : QString();
}

} // namespace nacre
