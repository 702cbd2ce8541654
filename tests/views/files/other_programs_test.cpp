#include "model/storage/saving.h"
#include "tests/views/test_window.h"
#include "views/widgets/banner.h"

#include <QComboBox>
#include <QPointer>
#include <QSpinBox>
#include <QTextEdit>
#include <QTreeView>

namespace nacre::test {

class OtherProgramsTest : public QObject
{
    Q_OBJECT

private slots:
    void fillingIsOneUndoStep()
    {
        TestWindow window(motor());
        writeFile(window.file("v.json"),
                  R"({"Limits": {"MaxSpeed": 3000, "Ambient": {"max": 80}}, "Colour": "red"})");
        window.onFileDialog(window.file("v.json"));
        window.onDialog([](QWidget& dialog) {
            QVERIFY(TestWindow::find<QTextEdit>(dialog, "Report")
                        .toPlainText()
                        .contains("Data/Colour"));
            TestWindow::click(dialog, "Close");
        });
        window.trigger("file.fill");
        QCOMPARE(window.at("Data/Limits/MaxSpeed").text(Attr::Value), "3000");
        window.document().undoStack().undo();
        QVERIFY(window.document().snapshot() == motor());
    }

    void aHitInAFolderOpensItsFile()
    {
        TestWindow window(motor());
        VERIFY_OK(saveFile(motor(), window.file("b.aasx"), aasxFormat));
        writeFile(window.file("a.aasx"), "PK");
        window.select("Data/Limits/MaxSpeed");
        window.trigger("view.sameMeaning");
        auto& hits = window.find<QTreeView>(window, "Hits");
        QTRY_COMPARE(hits.model()->rowCount(), 1);

        auto& scope = window.find<QComboBox>(window, "Where to search");
        scope.setCurrentIndex(1);
        window.onFileDialog(window.file({}));
        emit scope.activated(1);
        QTest::keyClicks(&window.find(window, "Value, such as >1800"), ">1800\r");
        QTRY_COMPARE(hits.model()->rowCount(), 2);
        QVERIFY(hits.model()->index(0, 2).data().toString().contains("cut off"));
        QCOMPARE(hits.model()->index(1, 4).data().toString(), "1/min");
        QTest::mouseClick(hits.viewport(), Qt::LeftButton, {},
                          hits.visualRect(hits.model()->index(1, 0)).center());
        QCOMPARE(window.document().title(), "b.aasx");
        QCOMPARE(window.open().current().path, window.path("Data/Limits/MaxSpeed"));
    }

    void theBannerGivesTheServersAddress()
    {
        if (!QFileInfo::exists("node_modules/node-opcua"))
            QSKIP("Needs ./dev opcua.");
        TestWindow window(motor());
        window.onDialog([](QWidget& dialog) {
            TestWindow::find<QSpinBox>(dialog, "Port").setValue(0);
            TestWindow::click(dialog, "Serve");
        });
        window.trigger("tools.serve");
        const QPointer banner = &window.find<Banner>(window, "OPC UA server");
        QTRY_VERIFY_WITH_TIMEOUT(!banner->text().startsWith("Starting"), 120'000);
        QVERIFY2(banner->text().contains("opc.tcp://127.0.0.1:"), qPrintable(banner->text()));
        window.click(*banner, "Stop");
        QTRY_VERIFY(!banner);
    }
};

NACRE_TEST(OtherProgramsTest)

} // namespace nacre::test

#include "other_programs_test.moc"
