#include "model/authoring/new_documents.h"
#include "model/authoring/new_product.h"
#include "model/authoring/technical_values.h"
#include "model/built_in_templates.h"
#include "model/metamodel/concept_texts.h"
#include "model/metamodel/meaning.h"
#include "model/product/parts.h"
#include "model/storage/saving.h"
#include "tests/views/test_window.h"
#include "views/extension/clip_mime_data.h"
#include "views/extension/product_source.h"
#include "views/templates/shared_library.h"
#include "views/widgets/banner.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QImage>

namespace nacre::test {

/// What follows an edit, so that nothing has to be entered twice or changes by surprise.
class FollowingTest : public QObject
{
    Q_OBJECT

    static Snapshot pump(const QString& name = "Pump")
    {
        const authoring::Author author{TemplateLibrary(builtInTemplates())};
        Transaction change(authoring::newProduct({"Acme"}, {name, "P-1"},
                                                 {author.library.named("nameplate"),
                                                  author.library.named("technical-data"),
                                                  author.library.named("bill-of-material")},
                                                 author));
        for (int count = 0; count < 2; ++count)
            authoring::addTechnicalValue(change, {{Attr::Submodels, 1}}, "Pressure",
                                         {"10", "xs:double", "bar"}, author);
        return change.snapshot();
    }

    static QString value(int index)
    {
        return "TechnicalData/TechnicalPropertyAreas/0/"
               + QString(index == 0 ? "Pressure" : "Pressure2");
    }

    static QStringList unitsIn(const TestWindow& window)
    {
        return {unitOf(window.at(value(0)), window.document().resolver()),
                unitOf(window.at(value(1)), window.document().resolver())};
    }

    static QString pictureFile(const TestWindow& window)
    {
        QImage image(8, 8, QImage::Format_RGB32);
        image.fill(Qt::blue);
        image.save(window.file("blue.png"));
        return window.file("blue.png");
    }

private slots:
    void aUnitChangesAloneUnlessTheUserSaysOtherwise()
    {
        TestWindow window(pump());
        window.select(value(1));
        window.fill("Unit", "V");
        window.press(Qt::Key_Return);
        QCOMPARE(unitsIn(window), (QStringList{"bar", "V"}));
        window.click(window, "Change It for All");
        QCOMPARE(unitsIn(window), (QStringList{"V", "V"}));
        window.open().reveal(*window.document().resolver().findConcept(window.at(value(0))));
        QTRY_VERIFY(window.page().findChild<Banner*>()->text().contains("Pressure2"));
        window.trigger("edit.undo");
        QCOMPARE(unitsIn(window), (QStringList{"bar", "bar"}));
    }

    void aDuplicateThatBecomesAnotherValueForgetsTheOriginal()
    {
        TestWindow window(pump());
        const Path original = window.path(value(0));
        const Path copy = window.path(value(1));
        const auto conceptNameAt = [&](const Path& path) {
            return conceptName(window.document().resolver().conceptOf(window.open().at(path)),
                               "en");
        };
        window.select(value(1));
        window.fill("Unit", "V");
        window.press(Qt::Key_Return);
        window.fill("Name", "Voltage");
        window.press(Qt::Key_Return);
        QCOMPARE(conceptNameAt(copy), "Voltage");
        QCOMPARE(textIn(window.open().at(copy).list(Attr::DisplayName), "en"), "Voltage");
        QCOMPARE(conceptNameAt(original), "Pressure");
        QVERIFY(!window.open().at(copy).has(Attr::SupplementalSemanticIds));
    }

    void documentsAreAddedFromAnyPlaceOfTheProduct()
    {
        TestWindow window(pump());
        QVERIFY(QFile::rename(pictureFile(window), window.file("Drawing_en.png")));
        window.select(value(0));
        window.onFileDialog(window.file("Drawing_en.png"));
        window.onDialog([](QWidget& dialog) { TestWindow::click(dialog, "Add"); });
        window.trigger("insert.documents");
        QCOMPARE(window.at("HandoverDocumentation/Documents/0/DocumentClassifications/0/ClassId")
                     .text(Attr::Value),
                 "02-02");
    }

    void aFactOnTheNameplateReachesTheTechnicalData()
    {
        TestWindow window(pump());
        const Node before = window.open().environment();
        window.select("Nameplate/OrderCodeOfManufacturer");
        window.fill("Value", "P-200");
        QCOMPARE(
            window.at("TechnicalData/GeneralInformation/ManufacturerOrderCode").text(Attr::Value),
            "P-200");
        window.trigger("edit.undo");
        QCOMPARE(window.open().environment(), before);
    }

    void picturesGoWhereTheyShow()
    {
        TestWindow window(pump());
        const QString file = pictureFile(window);
        window.onFileDialog(file);
        window.find<QAbstractButton>(window.page(), "Picture of the product").click();
        QVERIFY(window.document().package().findByRole(PartRole::Thumbnail));
        window.select("Nameplate");
        QVERIFY(window.dropOn(window.find<QAbstractButton>(window.page(), "Logo"),
                              *window.filesToDrop({file}), {5, 5}));
        QCOMPARE(window.at("Nameplate/CompanyLogo").text(Attr::ContentType), "image/png");
        QCOMPARE(window.open().current().path, window.path("Nameplate"));
    }

    void attachingKeepsTheForm()
    {
        TestWindow window(
            withElements("{'modelType':'File','idShort':'Plan','contentType':'image/png'}"));
        window.select("Data");
        QVERIFY(window.dropOn(window.find(window.page(), "Plan"),
                              *window.filesToDrop({pictureFile(window)}), {5, 5}));
        QCOMPARE(window.namesIn("Data"), QStringList("Plan"));
        QVERIFY(window.at("Data/Plan").text(Attr::Value).endsWith("blue.png"));
        QCOMPARE(window.open().current().path, window.path("Data"));
    }

    void shellsAndPackagesBecomeParts()
    {
        TestWindow window(pump("Seal"));
        const ClipMimeData dragged(window.open(), {{window.path("Seal")}});
        window.addDocument({pump()});
        VERIFY_OK(saveFile(pump("Motor"), window.file("motor.aasx"), aasxFormat));
        window.select("HierarchicalStructures");
        QVERIFY(window.dropOnTree(dragged, window.rowOf("HierarchicalStructures")));
        QVERIFY(window.dropOnTree(*window.filesToDrop({window.file("motor.aasx")}),
                                  window.rowOf("HierarchicalStructures")));
        QCOMPARE(window.namesIn("HierarchicalStructures/EntryNode"),
                 (QStringList{"Seal", "HasPart_Seal", "Motor", "HasPart_Motor"}));
        QVERIFY(!dragged.source()->document().isModified());
    }

    void theCompanyOfThePreferencesBeginsABatteryPassport()
    {
        TestWindow window;
        window.onDialog([](QWidget& dialog) {
            TestWindow::find(dialog, "Name").setText("Acme");
            TestWindow::find(dialog, "City").setText("Bonn");
            TestWindow::click(dialog, "Apply");
        });
        window.trigger("edit.preferences");
        window.onDialog([](QWidget& dialog) {
            TestWindow::find(dialog, "Designation *").setText("Pack");
            TestWindow::find(dialog, "Order code *").setText("B-1");
            TestWindow::find<QComboBox>(dialog, "Submodels").setCurrentIndex(1);
            TestWindow::click(dialog, "Create");
        });
        window.trigger("file.newProduct");
        QCOMPARE(window.open().environment().list(Attr::Submodels).size(), 8);
        QCOMPARE(valueText(window.at("BatteryNameplate/AddressInformation/CityTown"), {}), "Bonn");
        window.document().perform("Add", [&](Transaction& change) {
            authoring::addDocument(
                change, window.path("Pack"),
                {{"doc-7.txt", "text/plain", "Text"}, "Declaration", "en", "02-04"},
                authorFor(window.open()));
        });
        QCOMPARE(window.open()
                     .guideFor(window.path("BatteryNameplate/EUDeclarationOfConformity/0"))
                     .choices,
                 QStringList("doc-7"));
    }
};

NACRE_TEST(FollowingTest)

} // namespace nacre::test

#include "following_test.moc"
