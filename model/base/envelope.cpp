#include "model/base/envelope.h"

#include "model/base/tr.h"

#include <QIODevice>
#include <QRegularExpression>

namespace nacre {
namespace {

bool isCmsOfType(const QByteArray& start, const char* typeInHex)
{
    return start.startsWith('\x30') && start.left(24).contains(QByteArray::fromHex(typeInHex));
}

bool promisesEncryption(const QString& path)
{
    // Windows drops dots and spaces at the end of a name.
    static const QRegularExpression ending(R"(\.(p7m|aasx2)[. ]*$)",
                                           QRegularExpression::CaseInsensitiveOption);
    return path.contains(ending);
}

/// Passes everything on if the first piece begins like an envelope, and otherwise nothing.
class EnvelopeGate final : public QIODevice
{
public:
    explicit EnvelopeGate(QIODevice& file) : m_file(file) { QIODevice::open(WriteOnly); }

    bool hasRefused() const { return m_admits == false; }

protected:
    qint64 readData(char*, qint64) override { return -1; }

    qint64 writeData(const char* data, qint64 size) override
    {
        // An attachment may be a signed message, whose proper ending is .p7m too.
        constexpr const char* signedData = "06092a864886f70d010702";
        if (size == 0)
            return 0;
        if (!m_admits) {
            const QByteArray start(data, std::min<qint64>(size, encryptionMarkSize));
            m_admits = envelopeOf(start) != Envelope::None || isCmsOfType(start, signedData);
        }
        return *m_admits ? m_file.write(data, size) : -1;
    }

private:
    QIODevice& m_file;
    std::optional<bool> m_admits;
};

} // namespace

Envelope envelopeOf(const QByteArray& start)
{
    constexpr const char* envelopedData = "06092a864886f70d010703";
    constexpr const char* authEnvelopedData = "060b2a864886f70d0109100117";
    const QByteArray head = start.left(encryptionMarkSize);
    if (isCmsOfType(head, envelopedData) || isCmsOfType(head, authEnvelopedData))
        return Envelope::Der;
    if (head.startsWith("-----BEGIN CMS") || head.startsWith("-----BEGIN PKCS7"))
        return Envelope::Pem;
    if ((head.startsWith("MIME-Version:") || head.startsWith("Content-"))
        && head.contains("pkcs7-mime"))
        return Envelope::Mime;
    const QByteArray text = head.left(16).mid(head.startsWith("\xEF\xBB\xBF") ? 3 : 0);
    return text.trimmed().startsWith("eyJ") ? Envelope::Jwe : Envelope::None;
}

Result<> writeAsNamed(const QString& path, QIODevice& file, const DeviceWriter& write)
{
    if (!promisesEncryption(path))
        return write(file);
    EnvelopeGate gate(file);
    Result<> written = write(gate);
    if (gate.hasRefused())
        return Failure{Tr::tr("The ending of the name promises encryption, but the content would "
                              "not be encrypted. Choose another ending, or encrypt the package.")};
    return written;
}

} // namespace nacre
