#include "model/document/recovery.h"
#include "model/editing/actions/attaching.h"
#include "model/package/security/verification.h"
#include "model/storage/protection.h"
#include "tests/support/identities.h"
#include "tests/views/test_window.h"
#include "views/security/key_dialogs.h"
#include "views/tree/tick_tree.h"
#include "views/widgets/banner.h"
#include "views/widgets/preferences.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QProcess>

namespace nacre::test {

class SigningTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_keys;
    const QString m_key = m_keys.filePath("maker.p12");

    void onKeyDialog(TestWindow& window, const QString& button)
    {
        window.onDialog([this, button](QWidget& dialog) {
            TestWindow::find(dialog, "Key file").setText(m_key);
            TestWindow::find(dialog, "Password").setText("wrong");
            TestWindow::click(dialog, button);
            QVERIFY(dialog.findChild<Banner*>()->text().contains("password is wrong"));
            TestWindow::find(dialog, "Password").setText("geheim");
            TestWindow::click(dialog, button);
        });
    }

    static Verdict verdictOf(const QString& path)
    {
        return verifyPackage(*openPackageFile(path), {})->verdict;
    }

    static void setSpeed(TestWindow& window, const QString& speed)
    {
        window.document().perform("Edit", [&](Transaction& change) {
            change.set(window.path("Data/Limits/MaxSpeed"), Attr::Value, speed);
        });
    }

private slots:
    void initTestCase() { VERIFY_OK(saveIdentity(identityNamed("Maker"), "geheim", m_key)); }
    void cleanup() { QFile::remove(TrustList::usualPath()); }

    void onlyATrustedSignatureIsGreen()
    {
        TestWindow window(motor());
        onKeyDialog(window, "Sign");
        window.onFileDialog(window.file("signed.aasx"));
        window.trigger("tools.sign");
        const auto& banner = window.find<Banner>(window, "Signature");
        QTRY_COMPARE(banner.tone(), Tone::Warning);
        window.onDialog([](QWidget& dialog) { TestWindow::click(dialog, "Trust Maker…"); });
        window.onMessage("Trust");
        window.click(banner, "Details");
        QTRY_COMPARE(banner.tone(), Tone::Good);
        QVERIFY(TrustList::load()->certificates.isEmpty());
        QCOMPARE(TrustList::load()->pinned.value(0), identityNamed("Maker").chain);
        window.onDialog([](QWidget& dialog) {
            TestWindow::click(dialog, "Remove");
            TestWindow::click(dialog, "Close");
        });
        window.trigger("tools.trust");
        QTRY_COMPARE(banner.tone(), Tone::Warning);
    }

    void anUnsuitableCertificateIsSaidBeforeSigning()
    {
        const QString key = m_keys.filePath("server.pem");
        const QString request = "req -x509 -nodes -newkey rsa:2048 -subj /CN=Server -addext "
                                "extendedKeyUsage=serverAuth";
        QCOMPARE(
            QProcess::execute("openssl", request.split(' ') << "-keyout" << key << "-out" << key),
            0);
        TestWindow window(motor());
        window.onDialog([&](QWidget& dialog) {
            TestWindow::find(dialog, "Key file").setText(key);
            TestWindow::click(dialog, "Sign");
        });
        window.onMessage("Sign Anyway");
        window.onFileDialog(window.file("signed.aasx"));
        window.trigger("tools.sign");
        QVERIFY(window.lastMessage().contains("may not trust"));
        QCOMPARE(verdictOf(window.file("signed.aasx")), Verdict::Intact);
    }

    void aCertificateCanBeCreatedOnTheWay()
    {
        TestWindow window(motor());
        window.onDialog([](QWidget& dialog) {
            TestWindow::click(dialog, "Create a Certificate…");
            TestWindow::click(dialog, "Sign");
        });
        window.onDialog([](QWidget& dialog) {
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            for (const char* text : {"Trial", "geheim", "geheim"}) {
                TestWindow::type(text);
                TestWindow::press(Qt::Key_Tab);
            }
            TestWindow::click(dialog, "Create…");
        });
        window.onFileDialog(window.file("trial.p12"));
        window.onFileDialog(window.file("signed.aasx"));
        window.trigger("tools.sign");
        const TrustList trust{*Certificate::load(window.file("trial.p12.crt")), {}};
        QVERIFY(verifyPackage(*openPackageFile(window.file("signed.aasx")), trust)->isTrusted);
        QVERIFY(keyNeedsPassword(readFile(window.file("trial.p12"))));
    }

    void savingAfterAnEditNeverLeavesABrokenSignature()
    {
        TestWindow window;
        const QString path = window.file("signed.aasx");
        VERIFY_OK(saveProtected(motor(), path, {Signing{identityNamed("Maker")}}));
        const QByteArray original = readFile(path);
        window.openFile(path);
        const auto& banner = window.find<Banner>(window, "Signature");
        setSpeed(window, "1");
        QTRY_VERIFY(banner.text().contains("saving ends its signature"));
        window.document().undoStack().undo();
        window.trigger("file.save");
        QCOMPARE(readFile(path), original);

        setSpeed(window, "2");
        window.onMessage("Sign Again…");
        onKeyDialog(window, "Sign");
        window.trigger("file.save");
        window.trigger("file.save");
        QVERIFY(verdictOf(path) == Verdict::Intact && readFile(path) != original);

        setSpeed(window, "3");
        window.onMessage("Save Unsigned");
        window.trigger("file.save");
        QCOMPARE(verdictOf(path), Verdict::Unsigned);
        QVERIFY(!banner.isVisible());
    }

    void anAllowedAttachmentKeepsTheSignature()
    {
        VERIFY_OK((TrustList{identityNamed("Maker").chain, {}}.save()));
        TestWindow window(motor());
        const QString path = window.file("signed.aasx");
        window.onDialog([this](QWidget& dialog) {
            TestWindow::find(dialog, "Key file").setText(m_key);
            TestWindow::find(dialog, "Password").setText("geheim");
            TestWindow::find<QCheckBox>(dialog, "Allow others to add attachments").setChecked(true);
            TestWindow::click(dialog, "Sign");
        });
        window.onFileDialog(path);
        window.trigger("tools.sign");
        const auto& banner = window.find<Banner>(window, "Signature");
        QTRY_COMPARE(banner.tone(), Tone::Good);

        window.document().perform("Add", [](Transaction& change) {
            addAttachment(change, {"note.txt", "text/plain", "Delivered."});
        });
        QVERIFY(banner.text().contains("saving keeps the signature"));
        window.trigger("file.save");
        QTRY_VERIFY(banner.text().contains("as the signer allows"));
        QCOMPARE(banner.tone(), Tone::Neutral);
        QCOMPARE(verdictOf(path), Verdict::Partial);

        window.document().undoStack().undo();
        window.trigger("file.save");
        QCOMPARE(verdictOf(path), Verdict::Intact);
    }

    void theWindowKeepsTheKeyUnlocked()
    {
        TestWindow window(motor());
        const QString path = window.file("signed.aasx");
        onKeyDialog(window, "Sign");
        window.onFileDialog(path);
        window.trigger("tools.sign");
        const auto& banner = window.find<Banner>(window, "Signature");
        QTRY_COMPARE(banner.tone(), Tone::Warning);

        setSpeed(window, "2");
        window.onMessage("Sign Again");
        window.trigger("file.save");
        QVERIFY(window.lastMessage().contains("Maker"));
        QCOMPARE(verdictOf(path), Verdict::Intact);

        QTRY_COMPARE(banner.tone(), Tone::Warning);
        window.onMessage("Sign");
        window.onFileDialog(window.file("twice.aasx"));
        window.trigger("tools.sign");
        QCOMPARE(verifyPackage(*openPackageFile(window.file("twice.aasx")), {})->signatures.size(),
                 2);

        QWidget otherWindow;
        QVERIFY(!unlockedSigning(&otherWindow));
        const QSettings settings = userSettings();
        QCOMPARE(settings.value("security/lastSigningKeyFile").toString(), m_key);
        for (const QString& key : settings.allKeys())
            QVERIFY(!settings.value(key).toString().contains("geheim"));
    }

    void aDecryptedDocumentStaysEncrypted()
    {
        TestWindow window;
        const QString path = window.file("motor.aasx.p7m");
        VERIFY_OK(saveProtected(motor(), path, {.recipients = identityNamed("Maker").chain}));
        onKeyDialog(window, "Open");
        window.openFile(path);
        setSpeed(window, "1");
        window.onFileDialog(window.file("clear.json"));
        window.onMessage("Write Without Attachments");
        window.onMessage("Cancel");
        window.trigger("export.json");
        QVERIFY(window.lastMessage().contains("without encryption")
                && !QFile::exists(window.file("clear.json")));

        window.onDialog([](QWidget& dialog) { TestWindow::click(dialog, "Encrypt"); });
        window.onFileDialog(window.file("new.aasx.p7m"));
        window.trigger("file.save");
        setSpeed(window, "2");
        window.trigger("file.save");
        QCOMPARE(loadEncryptedFile(window.file("new.aasx.p7m"), identityNamed("Maker"))
                     ->snapshot.environment,
                 window.open().environment());
    }

    void importingFromAnEncryptedFileAsksForTheKey()
    {
        TestWindow window;
        const QString path = window.file("motor.aasx.p7m");
        VERIFY_OK(saveProtected(motor(), path, {.recipients = identityNamed("Maker").chain}));
        window.trigger("file.new");
        window.onFileDialog(path);
        onKeyDialog(window, "Open");
        window.onMessage("Take It");
        window.onDialog([](QWidget& dialog) {
            dialog.findChild<TickTree*>()->topLevelItem(1)->setCheckState(0, Qt::Checked);
            TestWindow::click(dialog, "Import");
        });
        window.trigger("file.import");
        QCOMPARE(window.at("Data").text(Attr::Id), "urn:sm");
    }

    void pastingFromAnEncryptedDocumentAsks()
    {
        TestWindow window;
        window.addDocument({motor(), {.isEncrypted = true}});
        window.select("Data");
        window.trigger("edit.copy");
        window.trigger("file.new");
        window.onMessage("Cancel");
        window.trigger("edit.paste");
        QVERIFY(!window.document().isModified());
    }

    void aPartnerGetsWhatIsTicked()
    {
        TestWindow window(motor());
        window.onDialog([](QWidget& dialog) {
            QTreeWidgetItem* data = dialog.findChild<TickTree*>()->topLevelItem(1);
            const auto& preview = TestWindow::find<QPlainTextEdit>(dialog, "What will leave");
            QTRY_VERIFY(preview.toPlainText().contains("manual.txt"));
            data->setExpanded(true);
            data->child(3)->setCheckState(0, Qt::Unchecked);
            QCOMPARE(data->checkState(0), Qt::PartiallyChecked);
            QTRY_VERIFY(preview.toPlainText().contains("Attachments: 0"));
            TestWindow::click(dialog, "Export…");
        });
        window.onFileDialog(window.file("partner.aasx"));
        window.trigger("export.partner");
        const QMap<QString, QByteArray> entries = unzip(readFile(window.file("partner.aasx")));
        QVERIFY(entries["aasx/data.xml"].contains("MaxSpeed")
                && !entries["aasx/data.xml"].contains("Manual"));
    }
};

NACRE_TEST(SigningTest)

} // namespace nacre::test

#include "signing_test.moc"
