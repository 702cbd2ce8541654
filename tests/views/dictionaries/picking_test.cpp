#include "model/authoring/new_product.h"
#include "model/built_in_templates.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "tests/views/test_window.h"
#include "views/editors/shared_dictionaries.h"

#include <QCompleter>
#include <QListWidget>
#include <QTableView>

namespace nacre::test {

class DictionaryPickingTest : public QObject
{
    Q_OBJECT

    const QString m_values = "TechnicalData/TechnicalPropertyAreas/0";

    static Snapshot lamp(const QString& templateName)
    {
        const authoring::Author author{TemplateLibrary(builtInTemplates())};
        return authoring::newProduct({"Acme"}, {"Lamp", "L-1"},
                                     {author.library.named(templateName)}, author);
    }

    static void useSample(TestWindow& window)
    {
        SharedDictionaries::of(window).setLibrary(dictionaries::Library(
            {*dictionaries::Dictionary::open("tests/data/dictionaries/format-1.dictionary")}));
    }

private slots:
    void aClassComesWithItsTickedPropertiesInOneStep()
    {
        TestWindow window(lamp("nameplate"));
        useSample(window);
        window.onDialog([](QWidget& dialog) {
            TestWindow::find(dialog, "Words, an IRDI or the code of a class")
                .setText("signal lamp");
            TestWindow::find<QListWidget>(dialog, "Properties of the class")
                .item(1)
                ->setCheckState(Qt::Unchecked);
            TestWindow::click(dialog, "Insert");
        });
        window.trigger("dictionaries.insert");
        QCOMPARE(window.namesIn(m_values),
                 QStringList({"Rated_voltage", "Dimensions", "Operating_temperature", "Dimmable"}));
        QCOMPARE(window.document().undoStack().count(), 1);
    }

    void aPropertyIsOfferedWhileItsNameIsTyped()
    {
        TestWindow window(lamp("technical-data"));
        useSample(window);
        window.select("TechnicalData");
        QLineEdit& name = TestWindow::find(window.page(), "Name of a new value");
        name.setFocus();
        QTest::keyClicks(&name, "rated");
        QAbstractItemView* popup = name.completer()->popup();
        QVERIFY(popup->model()->index(0, 0).data().toString().startsWith("Rated voltage [V]"));
        QTest::keyClick(popup, Qt::Key_Down);
        QTest::keyClick(popup, Qt::Key_Tab);
        QLineEdit& value = TestWindow::find(window.page(), "Value with its unit");
        QCOMPARE(value.placeholderText(), "In V");
        QTest::keyClicks(&value, "24\r");
        const Node added = window.at(m_values + "/Rated_voltage");
        QCOMPARE(added.text(Attr::Value) + unitOf(added, window.document().resolver()), "24V");
    }

    void theDataSheetShowsAUnitThatOnlyADictionaryHas()
    {
        const Snapshot blank = lamp("technical-data");
        Transaction change(blank);
        change.append(
            pathTo(blank.environment, "TechnicalData"), Attr::SubmodelElements,
            build::property("Supply", "xs:double", "24")
                .with(Attr::SemanticId, build::externalReference("0173-1#02-ZZP001#002")));
        TestWindow window(change.snapshot());
        useSample(window);
        window.select("TechnicalData");
        const QAbstractItemModel* sheet =
            TestWindow::find<QTableView>(window.page(), "Data sheet").model();
        QCOMPARE(sheet->index(0, 2).data().toString(), "V");
        QVERIFY(!window.document().isModified());
    }

    void aLackingConceptIsShownWithoutAChange()
    {
        Transaction change(motor());
        change.append(
            {{Attr::Submodels, 0}}, Attr::SubmodelElements,
            build::property("Supply", "xs:double", "24")
                .with(Attr::SemanticId, build::externalReference("0173-1#02-ZZP001#002")));
        TestWindow window(change.snapshot());
        useSample(window);
        const auto isExplained = [&] {
            return std::ranges::any_of(
                window.open().marksOf(window.path("Data/Supply")),
                [](const Mark& mark) { return mark.message.contains("Rated voltage [V]"); });
        };
        QTRY_VERIFY(isExplained());
        QVERIFY(!window.document().isModified());
        window.onDialog([](QWidget& dialog) { TestWindow::click(dialog, "Add Concepts"); });
        window.trigger("dictionaries.complete");
        QCOMPARE(unitOf(window.at("Data/Supply"), window.document().resolver()), "V");
        QVERIFY(!isExplained());
    }
};

NACRE_TEST(DictionaryPickingTest)

} // namespace nacre::test

#include "picking_test.moc"
