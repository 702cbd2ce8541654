#include "model/storage/sample.h"
#include "model/tables/workbook.h"
#include "tests/views/test_window.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QPushButton>
#include <QTreeWidget>

namespace nacre::test {

class TablesTest : public QObject
{
    Q_OBJECT

    static void clickWhenEnabled(QWidget& dialog, const QString& button)
    {
        QTRY_VERIFY(TestWindow::find<QPushButton>(dialog, button).isEnabled());
        TestWindow::click(dialog, button);
    }

private slots:
    void anAmbiguousNumberIsAskedAboutAndTheImportIsOneStep()
    {
        TestWindow window(motor());
        window.select("Data");
        QApplication::clipboard()->setText("Mass\t1.250\tkg\nPaint\tblue\n");
        window.onDialog([](QWidget& dialog) {
            TestWindow::find<QComboBox>(dialog, "Decimal sign").setCurrentIndex(2);
            QTRY_COMPARE(TestWindow::find<QTreeWidget>(dialog, "Changes").topLevelItemCount(), 2);
            clickWhenEnabled(dialog, "Import");
        });
        window.trigger("edit.pasteCells");
        QCOMPARE(window.at("Data/Mass").text(Attr::Value), "1250");
        window.trigger("edit.undo");
        QVERIFY(window.document().snapshot() == motor());
    }

    void aWorkbookIsExported()
    {
        TestWindow window(motor());
        window.onFileDialog(window.file("motor.xlsx"));
        window.trigger("export.workbook");
        QVERIFY(tables::Workbook::load(window.file("motor.xlsx"))->sheets[0].rows.size() > 5);
    }

    void aSeriesIsMappedAndAddedAsOneStep()
    {
        TestWindow window(sampleDocument());
        const Node before = window.open().environment();
        writeFile(window.file("items.csv"), "Our number;Price\nA1;3\nA2;4\n");
        window.onFileDialog(window.file("items.csv"));
        window.onDialog([](QWidget& dialog) {
            auto& target = TestWindow::find<QComboBox>(dialog, "Our number");
            target.setCurrentIndex(target.findData("Nameplate/SerialNumber"));
            TestWindow::find<QComboBox>(dialog, "Result").setCurrentIndex(1);
            clickWhenEnabled(dialog, "Make Products");
        });
        window.onDialog([](QWidget& report) { TestWindow::click(report, "Close"); });
        window.trigger("file.newSeries");
        QCOMPARE(window.open().environment().list(Attr::AssetAdministrationShells).size(),
                 before.list(Attr::AssetAdministrationShells).size() + 2);
        window.trigger("edit.undo");
        QCOMPARE(window.open().environment(), before);
    }
};

NACRE_TEST(TablesTest)

} // namespace nacre::test

#include "tables_test.moc"
