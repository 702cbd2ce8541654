#include "model/package/security/manifest.h"
#include "model/package/security/verification.h"
#include "model/package/security/xml_signature.h"
#include "model/package/signature_parts.h"
#include "model/package/zip_archive.h"
#include "model/storage/protection.h"
#include "tests/support/fixtures.h"
#include "tests/support/identities.h"
#include "tests/support/test_runner.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace nacre::test {

/// What no signature covers must never reach the user as part of an intact package.
class CoverageTest : public QObject
{
    Q_OBJECT

    using Entries = QMap<QString, QByteArray>;

    const QByteArray m_folder = "package/services/digital-signature/";
    const QString m_links = m_folder + "_rels/origin.psdsor.rels";
    Entries m_signed;
    QString m_signature;

    static Verification verify(const Entries& entries)
    {
        return *verifyPackage(
            *ZipArchive::open(zipOf({entries.keyValueBegin(), entries.keyValueEnd()})), {});
    }

    Entries withSignatureCopy(const QByteArray& name, const QByteArray& target) const
    {
        Entries entries = m_signed;
        entries.insert(name, m_signed[m_signature] + "<!-- Keep it wet. -->");
        entries[m_links].replace("</Relationships>",
                                 "<Relationship Id='x' Target='" + target + "' Type='"
                                     + signatureRelationship("signature").toUtf8()
                                     + "'/></Relationships>");
        entries["[Content_Types].xml"].replace(
            "</Types>", "<Override PartName='/" + name + "' ContentType='"
                            + signatureContentType("signature").toUtf8() + "'/></Types>");
        return entries;
    }

private slots:
    void initTestCase()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("signed.aasx");
        VERIFY_OK(saveProtected(motor(), path, {Signing{identityNamed("Maker")}}));
        m_signed = unzip(readFile(path));
        m_signature = m_signed.keys().filter(".psdsxs").first();
    }

    void aLinkToASignatureHasOneMeaning()
    {
        QCOMPARE(verify(withSignatureCopy(m_folder + "x/a.txt", "x/a.txt")).verdict,
                 Verdict::Intact);
        for (const char* target : {"file:x/a.txt", "file:/aasx/files/manual.txt"})
            QCOMPARE(verify(withSignatureCopy(m_folder + target, target)).verdict, Verdict::Broken);
        // The reader trims this target, misses the part, and so shows it as an attachment.
        QCOMPARE(verify(withSignatureCopy(m_folder + " a.txt", " a.txt")).uncovered,
                 QStringList{QString('/' + m_folder + " a.txt")});
    }

    void aSignatureAmongTheAttachmentsIsNotExempt()
    {
        QCOMPARE(verify(withSignatureCopy("aasx/files/a.txt", "/aasx/files/a.txt")).uncovered,
                 QStringList{"/aasx/files/a.txt"});
    }

    void theStructureIsInUtf8OrUtf16()
    {
        for (const QString& name : {m_links, QString("[Content_Types].xml")}) {
            const auto encoded = [&](const char* declared, QStringConverter::Encoding encoding) {
                Entries entries = m_signed;
                entries[name] = QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(
                    QString(m_signed[name]).replace("UTF-8", declared));
                return verify(entries).verdict;
            };
            QCOMPARE(encoded("UTF-16", QStringConverter::Utf16LE), Verdict::Intact);
            QCOMPARE(encoded("UTF-7", QStringConverter::Latin1), Verdict::Broken);
        }
    }

    void aPartSignedInCanonicalFormIsNotCovered()
    {
        const StrictPackage package({{"a.xml", PartContent("<a/>")}});
        ManifestReference reference{"/a.xml", "text/xml", ManifestReference::Form::Canonical};
        reference.digest = *reference.digestOf(*package.find("/a.xml"), {});
        const Result<strict::Xml> xml = strict::parse(m_signed[m_signature]);
        xmlNode* root = strict::rootOf(*xml);
        reference.appendTo(strict::elementIn(strict::elementIn(root, "Object"), "Manifest"),
                           "a.xml");
        VERIFY_OK(signSignedInfo(*xml, identityNamed("Maker")));

        Entries entries = m_signed;
        entries[m_signature] = strict::serialize(*xml);
        entries["a.xml"] = "<a><!-- Keep it wet. --></a>";
        const Verification result = verify(entries);
        QCOMPARE(result.verdict, Verdict::Partial);
        QCOMPARE(result.uncovered, QStringList{"/a.xml"});
    }

    void anRsaSignatureMayLackTheNullInItsDigestInfo()
    {
        const QByteArray text =
            "\n"
            "<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'><SignedInfo>\n"
            "<CanonicalizationMethod "
            "Algorithm='http://www.w3.org/TR/2001/REC-xml-c14n-20010315'/>\n"
            "<SignatureMethod Algorithm='http://www.w3.org/2001/04/xmldsig-more#rsa-sha256'/>\n"
            "<Reference URI='#o'><DigestMethod "
            "Algorithm='http://www.w3.org/2001/04/xmlenc#sha256'/>\n"
            "<DigestValue>UbbDRu3GA40GxNKxPwTo0cnRBGYXuO3BWm6/M9P9ozo=</DigestValue></Reference></"
            "SignedInfo>\n"
            "<SignatureValue>\n"
            "shsWXZy8QnzsXkNzcwHVICXLNdA7PiEWCea3MWA8dWEK+pgGlno/"
            "XZE1QSACcxlgZ8nm3d06EXQUxHaWI3zKkGZd\n"
            "C3qxdRTwQ+ajOcUniSbqbqeRs6VgZLZ1W3WiQ3GFGH5J4KgcJ64qe4MyJyCH+fyYhpKfKSQEibUPm3s4vN0=\n"
            "</SignatureValue><Object Id='o'>dry</Object></Signature>";
        const QByteArray der = QByteArray::fromBase64(
            "MIIB/DCCAWWgAwIBAgIUan1smdxh9S+ynz6PgMdEQzsiQ94wDQYJKoZIhvcNAQELBQAwEDEOMAwGA1UE"
            "AwwFTWFrZXIwHhcNMjYxMjE5MjMzNDAxWhcNMjcwMTE4MjMzNDAxWjAQMQ4wDAYDVQQDDAVNYWtlcjCB"
            "nzANBgkqhkiG9w0BAQEFAAOBjQAwgYkCgYEAvaYgxcWihyZq6ztGQw9NYBB+RVZvktzhFKpUG4Zysduk"
            "7kmNFzi39VZ4vULCzL078NZXHY/Niicnec+/oXvsEcYWbQto1VsWYsyK1KW/nVWO4pp2DV1z4QcA9Xyy"
            "QymQm66sIg493QlmFE8BM4KTIJuYQ5qp28csU/kZGvNBsj0CAwEAAaNTMFEwHQYDVR0OBBYEFGikZPzw"
            "2EGRuBEyFTVTT2iPblSZMB8GA1UdIwQYMBaAFGikZPzw2EGRuBEyFTVTT2iPblSZMA8GA1UdEwEB/wQF"
            "MAMBAf8wDQYJKoZIhvcNAQELBQADgYEAvFnkZJun9F57woAMWiOqCXMngVfOZcIRb318YzXK7oqzsqrn"
            "OFzi7vK8IFLf1+Ik47PA8jeisqXNNlO3ST8n52pdqCm9wjKQwoBeAlp48hUNh2htPjUt1LLyM5Nx5Bb/"
            "bCRVrM3RiDZa3bvGs6g3AsRrR4yjYv6XGDUukHkwpHM=");
        const Certificate signer = Certificate::parse(der).first();
        const auto holds = [&](const QByteArray& signature) {
            const Result<strict::Xml> xml = strict::parse(signature);
            return registerIds(*xml) && signedInfoHolds(*xml, signer);
        };
        QVERIFY(holds(text));
        QVERIFY(!holds(QByteArray(text).replace(">dry<", ">wet<")));
        QVERIFY(!holds(QByteArray(text).replace("<SignedInfo>", "<SignedInfo> ")));
    }
};

NACRE_TEST(CoverageTest)

} // namespace nacre::test

#include "coverage_test.moc"
