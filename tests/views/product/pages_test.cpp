#include "tests/support/product_fixtures.h"
#include "tests/views/test_window.h"

#include <QLabel>
#include <QListView>
#include <QPlainTextEdit>
#include <QTableView>

namespace nacre::test {

class ProductPagesTest : public QObject
{
    Q_OBJECT

    static QString textOfPage(const TestWindow& window)
    {
        QStringList texts;
        for (const QLabel* label : window.page().findChildren<QLabel*>()) {
            if (label->isVisible())
                texts.append(label->text());
        }
        return texts.join('|');
    }

    static void retype(const TestWindow& window, const QString& name, const QString& text)
    {
        window.find<QWidget>(window.page(), name).setFocus();
        window.press(QKeySequence::SelectAll);
        window.press(Qt::Key_Delete);
        window.type(text);
    }

private slots:
    void aShellShowsItsProductAndEditsIt()
    {
        TestWindow window(oldValve());
        window.select("Valve");
        for (const char* text : {"A <b>&</b> B", "Ball valve", "007", "16.5 bar", "Documents: 2"})
            QVERIFY2(textOfPage(window).contains(text), text);
        retype(window, "Serial number", "008");
        QCOMPARE(window.at("Plate/SerialNo").text(Attr::Value), "008");
        window.press(QKeySequence::Undo);
        QCOMPARE(window.at("Plate/SerialNo").text(Attr::Value), "007");
        QCOMPARE(window.open().current().path, window.path("Valve"));
        window.click(window.page(), "Papers");
        QCOMPARE(window.open().current().path, window.path("Papers"));
    }

    void aNameplateIsEditedInPlaceAndUndone()
    {
        TestWindow window(oldValve());
        window.select("Plate");
        retype(window, "Designation", "Gate valve");
        window.press(Qt::Key_Tab);
        window.press(QKeySequence::SelectAll);
        window.type("9");
        QCOMPARE(window.at("Plate/SerialNo").text(Attr::Value), "9");
        QVERIFY(textOfPage(window).contains("Gate valve"));
        window.press(Qt::SHIFT | Qt::Key_Tab);
        QVERIFY(!textOfPage(window).contains("Gate valve"));
        window.press(QKeySequence::Undo);
        QCOMPARE(window.open().current().path, window.path("Plate"));
        while (window.document().undoStack().canUndo())
            window.trigger("edit.undo");
        QCOMPARE(window.open().environment(), oldValve().environment);
    }

    void oneSwitchLeadsToTheElementsOfAllSubmodels()
    {
        TestWindow window(oldValve());
        window.select("Ratings");
        window.click(window.page(), "Show the elements");
        window.select("Plate");
        window.fill("Colour", "red");
        QCOMPARE(window.at("Plate/Colour").text(Attr::Value), "red");
        window.click(window.page(), "Show as a product");
        QVERIFY(textOfPage(window).contains("Further details"));
    }

    void aDataSheetIsFilteredExplainedAndEdited()
    {
        TestWindow window(oldValve());
        window.select("Ratings");
        window.fill("Filter by name or value", "pressure");
        auto& table = window.find<QTableView>(window.page(), "Data sheet");
        QCOMPARE(table.model()->rowCount(), 2);
        table.setCurrentIndex(table.model()->index(1, 1));
        QVERIFY(textOfPage(window).contains("What it withstands."));
        QVERIFY(table.model()->setData(table.currentIndex(), "20"));
        QCOMPARE(window.at("Ratings/TechnicalProperties/Limits/P1").text(Attr::Value), "20");
        QCOMPARE(table.currentIndex().data().toString(), "20");
    }

    void tabLeadsToTheNextValueOfADataSheet()
    {
        TestWindow window(oldValve());
        window.select("Ratings");
        auto& table = window.find<QTableView>(window.page(), "Data sheet");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 1));
        window.press(Qt::Key_F2);
        for (const char* value : {"DN 80", "25"}) {
            window.type(value);
            window.press(Qt::Key_Tab);
        }
        QCOMPARE(window.at("Ratings/TechnicalProperties/NominalSize").text(Attr::Value), "DN 80");
        QCOMPARE(window.at("Ratings/TechnicalProperties/Limits/P1").text(Attr::Value), "25");
    }

    void addingFromAPageGoesIntoItsSectionAndNamesTheNewElement()
    {
        TestWindow window(oldValve());
        window.select("Ratings");
        window.fill("Filter by name or value", "size");
        window.click(window.page(), "Add…");
        window.choose("Property");
        QCOMPARE(window.namesIn("Ratings/TechnicalProperties").size(), 3);
        QVERIFY(window.open().at(window.open().current().path).is(Class::Property));
    }

    void oneClickReadsADocumentOrSaysWhyNot()
    {
        TestWindow window(oldValve());
        window.select("Papers");
        QCOMPARE(window.find<QPlainTextEdit>(window.page(), "Preview").toPlainText(),
                 "Turn the lever.");
        auto& shelf = window.find<QListView>(window.page(), "Documents");
        QTest::mouseClick(shelf.viewport(), Qt::LeftButton, {},
                          shelf.visualRect(shelf.model()->index(1, 0)).center());
        QVERIFY(textOfPage(window).contains("The package lacks the file /aasx/lost.txt."));
    }

    void dataSheetAndLabelAreExported()
    {
        TestWindow window(oldValve());
        window.select("Plate");
        window.onFileDialog(window.file("valve.pdf"));
        window.trigger("export.dataSheet");
        QVERIFY(readFile(window.file("valve.pdf")).startsWith("%PDF"));
        window.onFileDialog(window.file("valve.svg"));
        window.trigger("export.label");
        QVERIFY(readFile(window.file("valve.svg")).startsWith("<svg"));
    }
};

NACRE_TEST(ProductPagesTest)

} // namespace nacre::test

#include "pages_test.moc"
