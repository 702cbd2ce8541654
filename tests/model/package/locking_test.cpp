#include "model/editing/actions/attaching.h"
#include "model/editing/actions/restructuring.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/references.h"
#include "model/package/security/verification.h"
#include "model/storage/locked_parts.h"
#include "model/storage/locking.h"
#include "model/storage/protection.h"
#include "model/storage/saving.h"
#include "model/storage/unlocking.h"
#include "tests/support/fixtures.h"
#include "tests/support/identities.h"
#include "tests/support/robot.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class LockingTest : public QObject
{
    Q_OBJECT

    const QString m_manual = "/aasx/files/manual.txt";
    const Path m_data = pathTo(motor().environment, "Data");
    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("locked.aasx");

    static Result<QList<Notice>> lock(Transaction& change, const PartsToLock& parts,
                                      const char* recipient = "Buyer")
    {
        return lockParts(change, parts, identityNamed(recipient).chain);
    }

    QByteArray saved(const Snapshot& snapshot) const
    {
        return saveFile(snapshot, m_path, aasxFormat) ? readFile(m_path) : QByteArray();
    }

    Snapshot reopened(const Snapshot& snapshot) const
    {
        return loadBytes(saved(snapshot))->snapshot;
    }

    QByteArray allText(const Snapshot& snapshot) const
    {
        const QMap<QString, QByteArray> entries = unzip(saved(snapshot));
        return entries.values().join() + entries.keys().join(' ').toUtf8();
    }

    static QByteArray fileOf(const Transaction& change, const QString& element)
    {
        const QString value = change.at(pathTo(change.environment(), element)).text(Attr::Value);
        const Attachment* file = change.package().findByValue(value);
        return file ? *file->part.content.read() : QByteArray();
    }

private slots:
    void anAttachmentLocksAndComesBack()
    {
        for (const QString type : {"text/plain", "application/x-own"}) {
            Transaction change(motor());
            const Path file = pathTo(change.environment(), "Data/Manual");
            change.set(file, Attr::ContentType, type);
            const Node original = change.environment();
            VERIFY_OK(lock(change, {.attachments = {m_manual}}));
            QCOMPARE(change.at(file).text(Attr::ContentType), lockedContentType);
            QVERIFY(!allText(change.snapshot()).contains("Keep it dry"));

            Transaction received(reopened(change.snapshot()));
            QCOMPARE(lockedPartsOf(received.package()), QStringList{QString(m_manual + ".p7m")});
            VERIFY_OK(unlockParts(received, identityNamed("Buyer")));
            QCOMPARE(received.environment(), original);
            QCOMPARE(fileOf(received, "Data/Manual"), "Keep it dry.");
            QCOMPARE(received.package().parts.size(), 1);
            QCOMPARE(received.package().find(m_manual)->part.contentType, type);
        }
    }

    void aSubmodelTakesItsConceptsAndFilesAlong()
    {
        Transaction change(motor());
        QVERIFY(lock(change, {{m_data}})->isEmpty());
        const QByteArray text = allText(change.snapshot());
        for (const char* secret : {"MaxSpeed", "Antrieb", "urn:speed", "Keep it dry", "manual.txt"})
            QVERIFY2(!text.contains(secret), secret);
        QCOMPARE(change.at(m_data).text(Attr::Id), "urn:sm");

        Transaction received(reopened(change.snapshot()));
        VERIFY_OK(unlockParts(received, identityNamed("Buyer")));
        QCOMPARE(received.environment(), motor().environment);
        QCOMPARE(received.package().parts.keys(), QStringList{m_manual});
        QCOMPARE(fileOf(received, "Data/Manual"), "Keep it dry.");
    }

    void withoutTheKeySavingKeepsThePart()
    {
        Transaction change(motor());
        VERIFY_OK(lock(change, {{m_data}}));
        const QByteArray first = saved(change.snapshot());
        Transaction received(loadBytes(first)->snapshot);
        QVERIFY(!unlockParts(received, identityNamed("Stranger")) && received.isEmpty());
        received.set(pathTo(received.environment(), "Motor"), Attr::IdShort, QString("Drive"));
        const QString entry = "aasx/files/Data.aasx.p7m";
        QVERIFY(!unzip(first)[entry].isEmpty());
        QCOMPARE(unzip(saved(received.snapshot()))[entry], unzip(first)[entry]);
    }

    void theForecastOpensForWhoHasPaid()
    {
        Transaction change(robotWithRules());
        const Path forecast = pathTo(change.environment(), "Forecast");
        const Path service = pathTo(change.environment(), "Service");
        VERIFY_OK(lock(change, {{forecast}}));
        const Result<QList<Notice>> notices = lock(change, {{service}}, "Workshop");
        QVERIFY(notices->last().message.contains("access rules"));
        VERIFY_OK(saveProtected(change.snapshot(), m_path, {Signing{identityNamed("Maker")}}));
        QVERIFY(
            verifyPackage(*openPackageFile(m_path), {identityNamed("Maker").chain, {}})->isTrusted);

        Transaction received(loadBytes(readFile(m_path))->snapshot);
        const Result<QList<Notice>> rest = unlockParts(received, identityNamed("Buyer"));
        QCOMPARE(rest->size(), 1);
        QVERIFY(rest->first().message.contains("“Service” stays encrypted"));
        QCOMPARE(received.at(forecast), robot().environment.at(forecast));
        QVERIFY(lockedFileIn(received.at(service)));
    }

    void noCopyStaysInTheClear()
    {
        Transaction change(motor());
        const QString copy = addAttachment(change, {"copy.txt", "text/plain", "Keep it dry."});
        Transaction withThumbnail(change.snapshot());
        QCOMPARE(lock(change, {.attachments = {m_manual}})->first().code, "locked-copy");
        QVERIFY(!allText(change.snapshot()).contains("Keep it dry"));

        setThumbnail(withThumbnail, copy);
        QVERIFY(!lock(withThumbnail, {.attachments = {m_manual}}));
        Transaction withBlob(motor());
        withBlob.append(m_data, Attr::SubmodelElements,
                        Node(Class::Blob, {{Attr::IdShort, QString("Copy")},
                                           {Attr::Value, QString("S2VlcCBpdCBkcnku")}}));
        QVERIFY(lock(withBlob, {.attachments = {m_manual}}).failure().cause.contains("Data/Copy"));
    }

    void whatOthersUseStaysAndIsNamed()
    {
        Transaction change(motor());
        const Path other = change.append(
            {}, Attr::Submodels,
            change.at(m_data).with(Attr::Id, QString("urn:b")).with(Attr::IdShort, QString("B")));
        Transaction both(change.snapshot());
        const Result<QList<Notice>> notices = lock(change, {{m_data}});
        QCOMPARE(notices->size(), 2);
        QVERIFY(notices->first().message.contains(m_manual));
        QVERIFY(notices->last().message.contains("B/Link"));
        QCOMPARE(change.environment().list(Attr::ConceptDescriptions).size(), 1);

        const Node original = both.environment();
        QVERIFY(lock(both, {{m_data, other}})->isEmpty());
        QVERIFY(!allText(both.snapshot()).contains("Keep it dry"));
        VERIFY_OK(unlockParts(both, identityNamed("Buyer")));
        QCOMPARE(both.environment(), original);
        QCOMPARE(both.package().parts.size(), 1);
    }

    void editsMadeMeanwhileSurvive()
    {
        Transaction change(motor());
        VERIFY_OK(lock(change, {{m_data}}));
        setAttribute(change, m_data, Attr::Id, QString("urn:new"));
        change.append(m_data, Attr::SubmodelElements, build::property("Note", "xs:string", "x"));
        addAttachment(change, {"manual.txt", "text/plain", "Another."});
        QCOMPARE(unlockParts(change, identityNamed("Buyer"))->first().code, "other-id");
        const auto at = [&](const char* names) {
            return change.at(pathTo(change.environment(), names));
        };
        QCOMPARE(firstKeyValue(at("Data/Link").child(Attr::Value)), "urn:new");
        QCOMPARE(at("Data/Note").text(Attr::Value), "x");
        QCOMPARE(fileOf(change, "Data/Manual"), "Keep it dry.");
        QCOMPARE(*change.package().find(m_manual)->part.content.read(), "Another.");
    }

    void aLockedFileInALockedSubmodelOpensToo()
    {
        Transaction change(motor());
        VERIFY_OK(lock(change, {.attachments = {m_manual}}));
        VERIFY_OK(lock(change, {{m_data}}));
        QVERIFY(!lock(change, {{m_data}}));
        VERIFY_OK(unlockParts(change, identityNamed("Buyer")));
        QCOMPARE(change.environment(), motor().environment);
    }

    void aChangedPartStaysLocked()
    {
        Transaction change(motor());
        VERIFY_OK(lock(change, {.attachments = {m_manual}}));
        QByteArray bytes = fileOf(change, "Data/Manual");
        bytes[bytes.size() - 20] = static_cast<char>(~bytes[bytes.size() - 20]);
        replaceAttachment(change, m_manual + ".p7m", {"a.p7m", lockedContentType, bytes});
        QVERIFY(unlockParts(change, identityNamed("Buyer")).failure().cause.contains("changed"));
        QVERIFY(!isLocked({"/a.p7m", lockedContentType, PartContent("No envelope.")}));
    }
};

NACRE_TEST(LockingTest)

} // namespace nacre::test

#include "locking_test.moc"
