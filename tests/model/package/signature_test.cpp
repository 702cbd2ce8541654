#include "model/editing/transaction.h"
#include "model/package/security/wording.h"
#include "model/package/zip_archive.h"
#include "model/storage/protection.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/identities.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class SignatureTest : public QObject
{
    Q_OBJECT

    using Entries = QMap<QString, QByteArray>;

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("signed.aasx");

    static Verification verify(const QByteArray& zip)
    {
        return *verifyPackage(*ZipArchive::open(zip), {identityNamed("Maker").chain, {}});
    }

    static QByteArray zipped(const Entries& entries)
    {
        return zipOf({entries.keyValueBegin(), entries.keyValueEnd()});
    }

    Result<QByteArray> sign(const Snapshot& snapshot, const QString& signer, bool isOpen = true)
    {
        const auto saved =
            saveProtected(snapshot, m_path, {Signing{identityNamed(signer), isOpen}});
        return saved ? Result(readFile(m_path)) : saved.failure();
    }

    /// Changes one byte that carries meaning: in XML, the last digit or letter of a quoted value.
    static QByteArray mutated(const QString& name, QByteArray bytes, QRandomGenerator& random)
    {
        if (bytes.isEmpty())
            return "x";
        qsizetype place = random.bounded(bytes.size());
        if (name.endsWith(".rels"))
            place = bytes.indexOf("Target=\"") + 9 + random.bounded(4);
        else if (name.endsWith(".psdsxs"))
            place = bytes.indexOf("<Manifest") + random.bounded(500);
        else if (name.startsWith('['))
            place = bytes.indexOf("ContentType=\"") + 13 + random.bounded(4);
        bytes[place] = static_cast<char>(bytes[place] ^ (1 + random.bounded(15)));
        return bytes;
    }

private slots:
    void aSignedPackageIsIntactAndCoversEverything()
    {
        const Verification result = verify(*sign(motor(), "Maker"));
        QCOMPARE(result.verdict, Verdict::Intact);
        QVERIFY(result.isTrusted);
        QCOMPARE(result.signatures.first().allowances, QList{Allowance::AddSignatures});
        QCOMPARE(headlineOf(result), "Signed by Maker. Unchanged since signing.");
    }

    void theDetailsSpellDatesAsTheLocaleDoes()
    {
        Verification result = verify(*sign(motor(), "Maker"));
        result.signatures.first().claimedTime = QDateTime({2024, 4, 22}, {14, 30}, Qt::UTC);
        const QString details = detailsOf(result).last().lines.join('\n');
        QVERIFY2(details.contains("Signed at 22/04/2024 14:30:00 UTC"), qPrintable(details));
        const QDate end = identityNamed("Maker").chain.first().validUntil().date();
        QVERIFY2(details.contains(end.toString("'to' dd/MM/yyyy")), qPrintable(details));
    }

    void aRootInsideThePackageIsNotTrusted()
    {
        const Verification result = verify(*sign(motor(), "Stranger"));
        QCOMPARE(result.verdict, Verdict::Intact);
        QVERIFY(!result.isTrusted);
    }

    void noTamperingWithAnyPartStaysIntact()
    {
        const Entries original = unzip(*sign(motor(), "Maker"));
        QCOMPARE(verify(zipped(original)).verdict, Verdict::Intact);
        QRandomGenerator random(7);
        for (const auto [name, bytes] : original.asKeyValueRange()) {
            const QString sibling = QString(name).insert(name.lastIndexOf('/') + 1, 'x');
            QList<Entries> forgeries(3, original);
            forgeries[0].remove(name);
            forgeries[1].insert(sibling, bytes);
            forgeries[2].insert(sibling, forgeries[2].take(name));
            for (int round = 0; round < 8; ++round)
                forgeries.emplace_back(original).insert(name, mutated(name, bytes, random));
            for (qsizetype index = 0; index < forgeries.size(); ++index) {
                const Verification result = verify(zipped(forgeries[index]));
                QVERIFY2(result.verdict != Verdict::Intact && !result.isTrusted,
                         qPrintable(name + ' ' + QString::number(index)));
            }
        }
    }

    void aLocalHeaderMustAgreeWithTheTableOfContents()
    {
        QByteArray zip = *sign(motor(), "Maker");
        zip[zip.indexOf("aasx/files/manual.txt") + 11] = 'n';
        QCOMPARE(verify(zip).verdict, Verdict::Broken);
    }

    void aSecondSignatureLeavesTheFirst()
    {
        const Verification result =
            verify(*sign(loadBytes(*sign(motor(), "Maker"))->snapshot, "Stranger"));
        QCOMPARE(result.signatures.size(), 2);
        QVERIFY(result.isTrusted);
    }

    void aStrangerCannotCoverWhatTheyAdded()
    {
        Entries entries = unzip(*sign(motor(), "Maker"));
        entries.insert("aasx/files/added.txt", "Open the valve.");
        QCOMPARE(verify(zipped(entries)).uncovered, QStringList{"/aasx/files/added.txt"});
        const Verification result = verify(*sign(loadBytes(zipped(entries))->snapshot, "Stranger"));
        QCOMPARE(result.verdict, Verdict::Intact);
        QVERIFY(!result.isTrusted);
    }

    void aFinalSignatureAllowsNoOther()
    {
        const QByteArray first = *sign(motor(), "Maker", false);
        const Result<QByteArray> second = sign(loadBytes(first)->snapshot, "Stranger");
        QVERIFY(whyNot(second).contains("allows no further"));
        QCOMPARE(readFile(m_path), first);
    }

    void savingKeepsTheSignatureOnlyWithoutAChange()
    {
        const QByteArray original = *sign(motor(), "Maker");
        Transaction change(loadFile(m_path)->snapshot);
        const Path speed = pathTo(change.environment(), "Data/Limits/MaxSpeed");
        change.set(speed, Attr::Value, "1");
        QCOMPARE(saveFile(change.snapshot(), m_path, aasxFormat)->first().code,
                 "signature-dropped");
        QCOMPARE(verify(readFile(m_path)).verdict, Verdict::Unsigned);
        change.set(speed, Attr::Value, "2000");
        QVERIFY(saveFile(change.snapshot(), m_path, aasxFormat)->isEmpty());
        QCOMPARE(readFile(m_path), original);
    }

    void aBrokenSignatureIsNeverWritten()
    {
        Entries entries = unzip(*sign(motor(), "Maker"));
        entries["aasx/files/manual.txt"] = "Keep it wet.";
        const auto saved = saveFile(loadBytes(zipped(entries))->snapshot, m_path, aasxFormat);
        QCOMPARE(saved->first().code, "broken-signature");
        QCOMPARE(verify(readFile(m_path)).verdict, Verdict::Unsigned);
    }

    void anEncryptedPackageOpensForItsRecipientsAlone()
    {
        const QString path = m_folder.filePath("secret.aasx.p7m");
        VERIFY_OK(saveProtected(
            motor(), path, {Signing{identityNamed("Maker")}, identityNamed("Stranger").chain}));
        QVERIFY(whyNot(loadFile(path)).contains("encrypted"));
        QVERIFY(!loadEncryptedFile(path, identityNamed("Maker")));
        const Result<LoadedFile> file = loadEncryptedFile(path, identityNamed("Stranger"));
        VERIFY_OK(file);
        QCOMPARE(file->snapshot.environment, motor().environment);
        QVERIFY(file->origin.isEncrypted && keepsSignature(file->snapshot));

        QByteArray bytes = readFile(path);
        bytes[bytes.size() - 100] = static_cast<char>(~bytes[bytes.size() - 100]);
        writeFile(path, bytes);
        QVERIFY(whyNot(decryptFile(path, identityNamed("Stranger"))).contains("changed"));
    }

    void theIssuerOfARevocationListKeepsItsLetters()
    {
        const QByteArray list = QByteArray::fromBase64(
            "MIGIMDwwBQYDK2VwMBUxEzARBgNVBAMMCk3DvGxsZXIgQ0EXDTI2MTIxOTE4NTMw"
            "N1oXDTI3MDExODE4NTMwN1owBQYDK2VwA0EAOzFBgQJG3almvNi5wQDON1KPOc2A"
            "CK3WKQivygrMYatuKzkNPW+ie4BhF4rQmwHz4uebtSmnwBukLtemMAFuDA==");
        QCOMPARE(issuerOfRevocationList(list), "CN=Müller CA");
    }

    void theTrustListSurvivesStoring()
    {
        const QString path = m_folder.filePath("new/trust.json");
        VERIFY_OK((TrustList{identityNamed("Maker").chain, {}}.save(path)));
        QCOMPARE(TrustList::load(path)->certificates, identityNamed("Maker").chain);
        writeFile(path, "{}");
        QVERIFY(!TrustList::load(path));
    }
};

NACRE_TEST(SignatureTest)

} // namespace nacre::test

#include "signature_test.moc"
