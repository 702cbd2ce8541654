#include "model/metamodel/meaning.h"
#include "model/storage/sample.h"
#include "tests/views/test_window.h"
#include "views/editors/binding.h"
#include "views/previews/preview.h"

#include <QBuffer>
#include <QCalendarWidget>
#include <QClipboard>
#include <QDockWidget>
#include <QScopeGuard>
#include <QTableView>

namespace nacre::test {

class FormsTest : public QObject
{
    Q_OBJECT

private slots:
    void aContainerIsFilledInWithTab()
    {
        TestWindow window(motor());
        window.select("Data");
        window.press(Qt::Key_Return);
        for (const QString& text : QStringList{"Servo", "3000", "0", "40"}) {
            window.type(text);
            window.press(Qt::Key_Tab);
        }
        QCOMPARE(textIn(window.at("Data/Title").list(Attr::Value), "en"), "Servo");
        QCOMPARE(textIn(window.at("Data/Title").list(Attr::Value), "de"), "Antrieb");
        QCOMPARE(window.at("Data/Limits/MaxSpeed").text(Attr::Value), "3000");
        QCOMPARE(window.at("Data/Limits/Ambient").text(Attr::Max), "40");

        window.press(QKeySequence::Undo);
        QCOMPARE(window.at("Data/Limits/Ambient").text(Attr::Max), "60");
        QCOMPARE(window.open().current().path, window.path("Data"));
        window.press(Qt::Key_Escape);
        QVERIFY(window.tree().hasFocus());
    }

    void aCommandsKeyNeverEditsAField()
    {
        TestWindow window(motor());
        window.select("Data/Limits/MaxSpeed");
        window.press(Qt::Key_Return);
        for (const QKeyCombination keys :
             {QKeyCombination(Qt::Key_Home), Qt::CTRL | Qt::Key_D, Qt::CTRL | Qt::Key_U})
            window.press(keys);
        QVERIFY(!window.document().isModified());
        QVERIFY(window.panels().dock("source").isVisible());
    }

    void deeplyNestedValuesAreInTheForm()
    {
        QByteArray element =
            "{'modelType': 'Property', 'idShort': 'Deep', 'valueType': 'xs:string'}";
        for (int level = 0; level < 6; ++level)
            element = "{'modelType': 'SubmodelElementCollection', 'idShort': 'In', 'value': ["
                      + element + "]}";
        TestWindow window(withElements(element));
        window.select("Data");
        window.fill("Deep", "here");
        QCOMPARE(window.at("Data/In/In/In/In/In/In/Deep").text(Attr::Value), "here");
    }

    void theContentLanguageChoosesTheText()
    {
        TestWindow window(motor());
        window.select("Data");
        auto& language = window.find<QComboBox>(window, "Content language");
        QTRY_VERIFY(language.findData("de") >= 0);
        language.setCurrentIndex(language.findData("de"));
        emit language.activated(language.currentIndex());
        QCOMPARE(window.find(window.page(), "Title").text(), "Antrieb");
        QCOMPARE(window.rowOf("Data/Title").data(Qt::UserRole), "Antrieb");
    }

    void aTableTakesCellsInTheUsersNumberFormat()
    {
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        QLocale::setDefault(QLocale(QLocale::German));
        TestWindow window(sampleDocument());
        window.select("Operation/PumpCurve");
        auto& table = window.find<QTableView>(window.page(), "Entries of the list");
        QCOMPARE(table.model()->headerData(1, Qt::Horizontal), "Förderhöhe (m)");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(4, 1));
        QApplication::clipboard()->setText("25,5\t3,8\r\n19,25\t4\r\n");
        window.press(QKeySequence::Paste);
        QCOMPARE(window.at("Operation/PumpCurve/4/Head").text(Attr::Value), "25.5");
        QCOMPARE(window.at("Operation/PumpCurve/5/Head").text(Attr::Value), "19.25");
        QCOMPARE(window.document().undoStack().count(), 1);

        window.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text().trimmed(), "25,5");
        window.click(window.page(), "Remove Rows");
        QCOMPARE(window.at("Operation/PumpCurve/4/Head").text(Attr::Value), "19.25");
    }

    void aLongListIsATableOfNestedValuesWithinTheForm()
    {
        const QByteArray item =
            "{'modelType': 'SubmodelElementCollection', 'value': ["
            "{'modelType': 'SubmodelElementCollection', 'idShort': 'Version', 'value': ["
            "{'modelType': 'Property', 'idShort': 'Title', 'valueType': 'xs:string', 'value': "
            "'Manual'}]}]},";
        TestWindow window(
            withElements("{'modelType': 'SubmodelElementList', 'idShort': 'Documents', 'value': ["
                         + item.repeated(3) + "{'modelType': 'SubmodelElementCollection'}]}"));
        window.select("Data");
        QAbstractItemModel& cells =
            *window.find<QTableView>(window.page(), "Entries of the list").model();
        QCOMPARE(cells.headerData(0, Qt::Horizontal), "Version\nTitle");
        QCOMPARE(cells.index(0, 0).data(), "Manual");
        QVERIFY(cells.setData(cells.index(3, 0), "Drawing"));
        QCOMPARE(window.at("Data/Documents/3/Version/Title").text(Attr::Value), "Drawing");
        QCOMPARE(window.open().current().path, window.path("Data"));
        QCOMPARE(window.rowOf("Data/Documents/3").data(), "Drawing");
    }

    void aPictureIsShownInTheForm()
    {
        QImage image(8, 8, QImage::Format_RGB32);
        image.fill(Qt::red);
        QBuffer png;
        QVERIFY(image.save(&png, "PNG"));
        TestWindow window(withElements(
            "{'modelType': 'Blob', 'idShort': 'Logo', 'contentType': 'image/png', 'value': '"
            + png.data().toBase64() + "'}"));
        window.select("Data");
        const auto& picture =
            static_cast<PictureView&>(window.find<QWidget>(window.page(), "Preview"));
        QCOMPARE(picture.image().pixelColor(0, 0), QColor(Qt::red));
    }

    void aCopiedCellIsNoFormulaInASpreadsheet()
    {
        TestWindow window(
            withElements("{'modelType': 'SubmodelElementList', 'idShort': 'Notes', "
                         "'typeValueListElement': 'Property', 'value': ["
                         "{'modelType': 'Property', 'valueType': 'xs:string', 'value': '=1+1'},"
                         "{'modelType': 'Property', 'valueType': 'xs:string'}]}"));
        window.select("Data/Notes");
        auto& table = window.find<QTableView>(window.page(), "Entries of the list");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 0));
        window.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text().trimmed(), "'=1+1");
        table.setCurrentIndex(table.model()->index(1, 0));
        window.press(QKeySequence::Paste);
        QCOMPARE(window.at("Data/Notes/1").text(Attr::Value), "=1+1");
    }

    void aLongCellIsNotCutByItsEditor()
    {
        TestWindow window(
            withElements("{'modelType': 'SubmodelElementList', 'idShort': 'Notes', 'value': "
                         "[{'modelType': 'Property', 'valueType': 'xs:string', 'value': 'a\\nb"
                         + QByteArray(40'000, 'x') + "'}]}"));
        window.select("Data/Notes");
        auto& table = window.find<QTableView>(window.page(), "Entries of the list");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 0));
        window.press(Qt::Key_F2);
        QVERIFY(qobject_cast<QLineEdit*>(QApplication::focusWidget()));
        window.press(Qt::Key_Return);
        QVERIFY(!window.document().isModified());
    }

    void theCalendarKeepsTimeAndZone_data()
    {
        QTest::addColumn<QByteArray>("type");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("after");
        QTest::newRow("zone") << QByteArray("date") << QByteArray("2020-01-01+02:00")
                              << "2026-03-17+02:00";
        QTest::newRow("time") << QByteArray("dateTime") << QByteArray("2020-01-01T08:15:00")
                              << "2026-03-17T08:15:00";
        QTest::newRow("no date") << QByteArray("dateTime") << QByteArray("soon")
                                 << "2026-03-17T00:00:00Z";
    }

    void theCalendarKeepsTimeAndZone()
    {
        QFETCH(const QByteArray, type);
        QFETCH(const QByteArray, before);
        TestWindow window(
            withElements("{'modelType': 'Property', 'idShort': 'Built', 'valueType': 'xs:" + type
                         + "', 'value': '" + before + "'}"));
        window.select("Data/Built");
        window.page().findChild<QAction*>("calendar")->trigger();
        emit window.page().findChild<QCalendarWidget*>()->clicked({2026, 3, 17});
        QTEST(window.at("Data/Built").text(Attr::Value), "after");
    }

    void thePageStaysThroughATypoInASubmodelsId()
    {
        TestWindow window(sampleDocument());
        window.select("Nameplate");
        const Path submodel = window.open().current().path;
        for (const QString& id : QStringList{"", "urn:plate"}) {
            Binding(window.open(), submodel, Attr::Id).set(unlessEmpty(id));
            QCOMPARE(window.open().current().path, submodel);
        }
        QVERIFY(window.open().current().isLinkedSubmodel());
    }

    void choosingAValueSetsItsId()
    {
        const auto id = [](const QByteArray& value) {
            return "'valueId': {'type': 'ExternalReference', 'keys': [{'type': 'GlobalReference', "
                   "'value': '"
                   + value + "'}]}";
        };
        TestWindow window(
            withElements("{'modelType': 'Property', 'idShort': 'Mode', 'valueType': 'xs:string', "
                         "'value': 'eco', "
                         + id("urn:eco")
                         + ", 'embeddedDataSpecifications': [{'dataSpecificationContent': "
                           "{'modelType': 'DataSpecificationIec61360', 'valueList': "
                           "{'valueReferencePairs': [{'value': 'boost', "
                         + id("urn:boost") + "}]}}}]}"));
        window.select("Data/Mode");
        window.page().findChild<QAction*>("chevron-down")->trigger();
        window.choose("boost");
        QCOMPARE(firstKeyValue(window.at("Data/Mode").child(Attr::ValueId)), "urn:boost");
    }

    void theGroupOfConceptsListsThem()
    {
        TestWindow window(motor());
        const Node description =
            window.open().environment().list(Attr::ConceptDescriptions).first();
        window.tree().selectionModel()->setCurrentIndex(window.tree().model()->index(1, 0),
                                                        QItemSelectionModel::ClearAndSelect);
        auto& table = window.find<QTreeView>(window.page(), "Concepts");
        QCOMPARE(table.model()->rowCount(), 1);
        QCOMPARE(table.model()->index(0, 1).data(), iec61360Of(description).text(Attr::Unit));
        QCOMPARE(table.model()->index(0, 3).data(), description.text(Attr::Id));
        emit table.activated(table.model()->index(0, 0));
        QCOMPARE(window.open().at(window.open().current().path), description);
    }

    void severalElementsAreSetAtOnce()
    {
        TestWindow window(sampleDocument());
        window.select("Nameplate/SerialNumber");
        window.addToSelection("Nameplate/CountryOfOrigin");
        window.fill("Value", "same");
        QCOMPARE(window.at("Nameplate/SerialNumber").text(Attr::Value), "same");
        QCOMPARE(window.at("Nameplate/CountryOfOrigin").text(Attr::Value), "same");
        QCOMPARE(window.document().undoStack().count(), 1);
    }

    void severalTextsKeepTheirOtherLanguages()
    {
        TestWindow window(sampleDocument());
        const QString names = "Nameplate/ManufacturerProductDesignation";
        const QString german = textIn(window.at(names).list(Attr::Value), "de");
        window.select("Nameplate/ManufacturerName");
        window.addToSelection(names);
        window.fill("Value", "same");
        QCOMPARE(textIn(window.at(names).list(Attr::Value), "en"), "same");
        QCOMPARE(textIn(window.at(names).list(Attr::Value), "de"), german);
    }

    void aShellShowsItsPictureAndSubmodels()
    {
        TestWindow window(sampleDocument());
        QVERIFY(!static_cast<PictureView&>(
                     window.find<QWidget>(window.page(), "Picture of the product"))
                     .image()
                     .isNull());
        window.click(window.page(), "Technical data");
        QCOMPARE(window.open().current().path, window.path("TechnicalData"));
    }
};

NACRE_TEST(FormsTest)

} // namespace nacre::test

#include "forms_test.moc"
