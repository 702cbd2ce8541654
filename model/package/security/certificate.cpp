#include "model/package/security/certificate.h"

#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/package/security/openssl_support.h"

#include <QCryptographicHash>
#include <QTimeZone>

#include <openssl/err.h>
#include <openssl/pem.h>

namespace nacre {
namespace {

QDateTime toDateTime(const ASN1_TIME* time)
{
    std::tm parts{};
    if (ASN1_TIME_to_tm(time, &parts) != 1)
        return {};
    return {QDate(parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday),
            QTime(parts.tm_hour, parts.tm_min, parts.tm_sec), QTimeZone::utc()};
}

} // namespace

Certificate::Certificate(X509* owned) : m_handle(owned, X509_free) {}

QList<Certificate> Certificate::parse(const QByteArray& bytes)
{
    QList<Certificate> found;
    const unsigned char* next = unsignedData(bytes);
    if (X509* binary = d2i_X509(nullptr, &next, bytes.size())) {
        const Certificate certificate(binary);
        if (next == unsignedData(bytes) + bytes.size())
            found.append(certificate);
    } else {
        const Bio text = readerOf(bytes);
        char noPassword = 0;
        while (X509* each = PEM_read_bio_X509(text.get(), nullptr, nullptr, &noPassword))
            found.emplace_back(each);
    }
    ERR_clear_error();
    return found;
}

Result<QList<Certificate>> Certificate::load(const QString& path)
{
    const Result<QByteArray> bytes = readCredentialFile(path);
    if (!bytes)
        return bytes.failure();
    const QList<Certificate> found = parse(*bytes);
    if (found.isEmpty())
        return Failure{Tr::tr("The file holds no certificate in PEM or DER form.")}.inFile(path);
    return found;
}

Result<Certificate> Certificate::loadHolder(const QString& path)
{
    const Result<QList<Certificate>> all = load(path);
    if (!all)
        return all.failure();
    QList<Certificate> holders = *all;
    holders.removeIf([&](const Certificate& issuer) {
        return std::ranges::any_of(*all, [&](const Certificate& each) {
            return each != issuer && each.issuer() == issuer.subject();
        });
    });
    if (holders.size() != 1)
        return Failure{
            Tr::tr(
                "The file holds the certificates of several holders. Give each a file of its own.")}
            .inFile(path);
    return holders.first();
}

QString Certificate::name() const
{
    const X509_NAME* holder = X509_get_subject_name(handle());
    QStringList pieces{entryOfName(holder, NID_commonName),
                       entryOfName(holder, NID_organizationName)};
    pieces.removeAll(QString());
    pieces.removeDuplicates();
    return pieces.isEmpty() ? subject() : pieces.join(", ");
}

QString Certificate::subject() const
{
    return textOfName(X509_get_subject_name(handle()));
}

QString Certificate::issuer() const
{
    return textOfName(X509_get_issuer_name(handle()));
}

QDateTime Certificate::validFrom() const
{
    return toDateTime(X509_get0_notBefore(handle()));
}

QDateTime Certificate::validUntil() const
{
    return toDateTime(X509_get0_notAfter(handle()));
}

QString Certificate::fingerprint() const
{
    return QCryptographicHash::hash(der(), QCryptographicHash::Sha256).toHex(':').toUpper();
}

QByteArray Certificate::der() const
{
    const Bio bytes = memoryWriter();
    i2d_X509_bio(bytes.get(), handle());
    return writtenTo(bytes);
}

bool Certificate::operator==(const Certificate& other) const
{
    return X509_cmp(handle(), other.handle()) == 0;
}

Result<QByteArray> readCredentialFile(const QString& path)
{
    constexpr qint64 largest = qint64{64} << 20;
    const Result<std::unique_ptr<QFile>> file = openForReading(path);
    if (!file)
        return file.failure();
    if ((*file)->size() > largest)
        return Failure{Tr::tr("The file is too large for a key or certificate.")}.inFile(path);
    const Result<QByteArray> bytes = readToEnd(**file);
    return bytes ? bytes : bytes.failure().inFile(path);
}

} // namespace nacre
