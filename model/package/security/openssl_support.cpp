#include "model/package/security/openssl_support.h"

#include <QRegularExpression>

#include <openssl/err.h>
#include <openssl/x509.h>

namespace nacre {
namespace {

/// Anybody can make a certificate, so its names must not break lines or turn text around.
QString printable(QString text)
{
    static const QRegularExpression invisible(R"([\p{C}\p{Zl}\p{Zp}])");
    return text.replace(invisible, " ").simplified();
}

} // namespace

Bio readerOf(QByteArrayView bytes)
{
    return Bio(
        BIO_new_mem_buf(bytes.isEmpty() ? "" : bytes.data(), static_cast<int>(bytes.size())));
}

Bio memoryWriter()
{
    return Bio(BIO_new(BIO_s_mem()));
}

QByteArray writtenTo(const Bio& writer)
{
    char* data = nullptr;
    const long size = BIO_get_mem_data(writer.get(), &data);
    return {data, size};
}

QString takeOpenSslError()
{
    const QString reason = QString::fromUtf8(ERR_reason_error_string(ERR_peek_last_error()));
    ERR_clear_error();
    return reason;
}

QString textOfName(const X509_NAME* name)
{
    const Bio text = memoryWriter();
    X509_NAME_print_ex(text.get(), name, 0, XN_FLAG_RFC2253 & ~ASN1_STRFLGS_ESC_MSB);
    return printable(QString::fromUtf8(writtenTo(text)));
}

QString entryOfName(const X509_NAME* name, int kind)
{
    const int index = X509_NAME_get_index_by_NID(name, kind, -1);
    if (index < 0)
        return {};
    const Bio text = memoryWriter();
    ASN1_STRING_print_ex(text.get(), X509_NAME_ENTRY_get_data(X509_NAME_get_entry(name, index)),
                         ASN1_STRFLGS_UTF8_CONVERT);
    return printable(QString::fromUtf8(writtenTo(text)));
}

} // namespace nacre
