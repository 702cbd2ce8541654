#include "model/storage/locked_parts.h"
#include "tests/support/identities.h"
#include "tests/support/robot.h"
#include "tests/views/test_window.h"
#include "views/widgets/banner.h"

namespace nacre::test {

class EncryptedPartsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_keys;

    void encryptSelection(TestWindow& window) const
    {
        window.onDialog([](QWidget& dialog) { TestWindow::click(dialog, "Choose Recipients…"); });
        window.onDialog([](QWidget& dialog) {
            TestWindow::click(dialog, "Add…");
            TestWindow::click(dialog, "Encrypt");
        });
        window.onFileDialog(m_keys.filePath("Buyer.crt"));
        window.trigger("tools.encryptParts");
    }

    void giveKey(TestWindow& window, const QString& name) const
    {
        window.onDialog([this, name](QWidget& dialog) {
            TestWindow::find(dialog, "Key file").setText(m_keys.filePath(name + ".p12"));
            TestWindow::find(dialog, "Password").setText("geheim");
            TestWindow::click(dialog, "Decrypt");
        });
    }

private slots:
    void initTestCase()
    {
        for (const QString name : {"Buyer", "Stranger"})
            VERIFY_OK(saveIdentity(identityNamed(name), "geheim", m_keys.filePath(name + ".p12")));
        VERIFY_OK(
            saveCertificate(identityNamed("Buyer").chain.first(), m_keys.filePath("Buyer.crt")));
    }

    void aSubmodelOpensForWhoHasPaid()
    {
        TestWindow window(robot());
        const Node forecast = window.at("Forecast");
        window.select("Forecast");
        encryptSelection(window);
        QVERIFY(lockedFileIn(window.at("Forecast")) && !lockedFileIn(window.at("Service")));
        const auto& banner = window.find<Banner>(window, "Encrypted parts");
        QVERIFY(banner.text().contains("Forecast"));
        QCOMPARE(std::ranges::count(window.open().badgesOf(window.path("Forecast")), "encrypted",
                                    &Badge::text),
                 1);

        giveKey(window, "Stranger");
        window.onMessage("OK");
        window.click(banner, "Decrypt…");
        QVERIFY(window.lastMessage().contains("not encrypted for this key"));
        giveKey(window, "Buyer");
        window.trigger("tools.decryptParts");
        QCOMPARE(window.at("Forecast"), forecast);
        QVERIFY(!banner.isVisible());
        window.document().undoStack().undo();
        QVERIFY(banner.isVisible() && lockedFileIn(window.at("Forecast")));
    }

    void undoBringsBackAnAttachment()
    {
        TestWindow window(motor());
        window.select("Data/Manual");
        encryptSelection(window);
        QCOMPARE(window.at("Data/Manual").text(Attr::Value), "/aasx/files/manual.txt.p7m");
        QCOMPARE(std::ranges::count(window.open().marksOf(window.path("Data/Manual")), "Decrypt…",
                                    &Mark::fixLabel),
                 1);
        window.document().undoStack().undo();
        QVERIFY(window.document().snapshot() == motor());
    }
};

NACRE_TEST(EncryptedPartsTest)

} // namespace nacre::test

#include "encrypted_parts_test.moc"
