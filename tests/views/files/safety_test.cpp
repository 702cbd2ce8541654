#include "model/document/recovery.h"
#include "model/storage/saving.h"
#include "tests/views/test_window.h"
#include "views/widgets/banner.h"

#include <QTextEdit>

namespace nacre::test {

class FileSafetyTest : public QObject
{
    Q_OBJECT

    static QString bannersOf(const TestWindow& window)
    {
        QString text;
        for (const Banner* each : window.open().widget()->findChildren<Banner*>())
            text += each->isVisible() ? each->text() : QString();
        return text;
    }

private slots:
    void anUpgradedFileIsNeverReplacedUnasked()
    {
        TestWindow window;
        const QByteArray original = readFile("tests/data/v1.xml");
        writeFile(window.file("old.xml"), original);
        window.openFile(window.file("old.xml"));
        QTRY_VERIFY(bannersOf(window).contains("metamodel 1.0"));
        window.onDialog([](QWidget& dialog) {
            QVERIFY(TestWindow::find<QTextEdit>(dialog, "Report")
                        .toPlainText()
                        .contains("legacy/views"));
            TestWindow::click(dialog, "Close");
        });
        window.click(window, "Report");
        window.onFileDialog(window.file("new.xml"));
        window.trigger("file.save");
        QCOMPARE(readFile(window.file("old.xml")), original);
        QCOMPARE(bannersOf(window), "");
    }

    void switchingTheVersionListsWhatDoesNotFit()
    {
        TestWindow window(withElements("{'modelType': 'Capability', 'idShort': 'a-b'}"));
        window.onDialog([](QWidget& dialog) {
            QVERIFY(TestWindow::find<QTextEdit>(dialog, "Report")
                        .toPlainText()
                        .contains("3.0 allows no hyphen"));
            TestWindow::click(dialog, "Switch");
        });
        window.trigger("tools.metamodel30");
        QCOMPARE(window.document().version(), Version::V30);
        window.trigger("tools.metamodel31");
        window.document().undoStack().undo();
        QCOMPARE(window.document().version(), Version::V30);
    }

    void aGuessedVersionIsSaidUntilItIsSwitched()
    {
        TestWindow window(withElements("{'modelType': 'Capability', 'idShort': 'a-b'}"));
        QTRY_VERIFY(bannersOf(window).contains("read as 3.1"));
        window.trigger("tools.metamodel32");
        QCOMPARE(window.document().version(), Version::V32);
        QTRY_VERIFY(!bannersOf(window).contains("read as 3.1"));
    }

    void aFileOfElementsIsNeverReplacedUnasked()
    {
        TestWindow window;
        const QByteArray original = R"({"modelType": "Capability", "idShort": "Weld"})";
        writeFile(window.file("element.json"), original);
        window.openFile(window.file("element.json"));
        QTRY_VERIFY(bannersOf(window).contains("without a submodel"));
        window.onFileDialog(window.file("whole.json"));
        window.trigger("file.save");
        QCOMPARE(readFile(window.file("element.json")), original);
        QVERIFY(readFile(window.file("whole.json")).contains("submodels"));
    }

    void anOutsideChangeIsNoticed()
    {
        TestWindow window;
        const QString path = window.file("motor.aasx");
        VERIFY_OK(saveFile(motor(), path, aasxFormat));
        window.openFile(path);
        VERIFY_OK(saveFile(withElements("{'modelType': 'Capability', 'idShort': 'Theirs'}"), path,
                           aasxFormat));
        QTRY_VERIFY(bannersOf(window).contains("Another program"));
        window.onMessage("Cancel");
        window.trigger("file.save");
        window.click(window, "Reload");
        QCOMPARE(window.documents().size(), 1);
        QCOMPARE(window.namesIn("Data"), QStringList{"Theirs"});
        window.trigger("file.save");
        QCOMPARE(bannersOf(window), "");
    }

    void workThatWasLeftBehindIsOffered()
    {
        TestWindow window;
        QCoreApplication::processEvents();
        VERIFY_OK(RecoveryFolder().write({motor()}));
        window.onMessage("Recover");
        window.trigger("file.recover");
        QCOMPARE(window.document().environment(), motor().environment);
        QVERIFY(window.document().isModified());
        window.onMessage("Discard");
        window.trigger("file.close");
        QVERIFY(RecoveryFolder::adoptOrphans().empty());
    }
};

NACRE_TEST(FileSafetyTest)

} // namespace nacre::test

#include "safety_test.moc"
