#include "tests/views/test_window.h"

namespace nacre::test {

class CatalogueWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void tickedProductsJoinTheDocumentInOneStep()
    {
        TestWindow window(motor());
        const Snapshot before = window.document().snapshot();
        window.onFileDialog(QFileInfo("tests/data/catalogues/bmecat-2005.xml").absoluteFilePath());
        window.onDialog([](QWidget& dialog) {
            TestWindow::find(dialog, "Filter by number, name or class").setText("lamp");
            TestWindow::click(dialog, "Tick All Shown");
            TestWindow::find<QComboBox>(dialog, "Import into").setCurrentIndex(2);
            TestWindow::click(dialog, "Import…");
        });
        window.onDialog([](QWidget& preview) { TestWindow::click(preview, "Add Products"); });
        window.trigger("catalogues.import");
        QCOMPARE(window.open().environment().list(Attr::AssetAdministrationShells).size(), 2);
        QCOMPARE(window.at("Nameplate/OrderCodeOfManufacturer").text(Attr::Value), "007");
        window.document().undoStack().undo();
        QVERIFY(window.document().snapshot() == before);
    }
};

NACRE_TEST(CatalogueWindowTest)

} // namespace nacre::test

#include "catalogue_test.moc"
