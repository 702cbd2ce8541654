#include "model/authoring/new_product.h"
#include "model/built_in_templates.h"
#include "model/exchange/addresses.h"
#include "model/exchange/value_form.h"
#include "model/exchange/value_import.h"
#include "model/metamodel/meaning.h"
#include "model/storage/sample.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

namespace nacre::test {

using namespace exchange;

class ExchangeTest : public QObject
{
    Q_OBJECT

    authoring::Author m_author{TemplateLibrary(builtInTemplates()), {"en", QLocale::c()}};
    QTemporaryDir m_folder;

    tables::Workbook exported(const Snapshot& snapshot) const
    {
        const QString path = m_folder.filePath("values.xlsx");
        const Result<> written = exportValues(product::Source::of(snapshot), m_author.library,
                                              allSubmodelsOf(snapshot.environment), path);
        return written ? *tables::Workbook::load(path) : tables::Workbook();
    }

    static tables::Cell& cellIn(tables::Workbook& book, const QString& address,
                                Column column = Column::Value)
    {
        QList<tables::Row>& rows = book.sheets[0].rows;
        const auto row = std::ranges::find(rows, address, [](const tables::Row& each) {
            return each.wordsAt(static_cast<int>(Column::Path));
        });
        return row == rows.end() ? throw std::out_of_range("no such row")
                                 : row->cells[static_cast<int>(column)];
    }

    Snapshot pump() const
    {
        return authoring::newProduct(
            {"Acme"}, {"Pump", "P-1"},
            {m_author.library.named("nameplate"), m_author.library.named("technical-data")},
            m_author);
    }

    ImportReport importText(Transaction& change, const QByteArray& text) const
    {
        return *importValues(change, *tables::Workbook::read(text), {m_author});
    }

    static QString valueAt(const Transaction& change, const QString& names)
    {
        const Node node = change.at(pathTo(change.environment(), names));
        return (valueText(node, {"en", QLocale::c()}) + ' '
                + nacre::unitOf(node, Resolver(change.environment())))
            .trimmed();
    }

private slots:
    void anUntouchedWorkbookChangesNothing()
    {
        QRandomGenerator random(22);
        QList<Snapshot> documents{sampleDocument(), motor()};
        for (int count = 0; count < 25; ++count)
            documents.append(
                {Node(Class::Environment,
                      {{Attr::Submodels, NodeList{randomNode(Class::Submodel, random),
                                                  randomNode(Class::Submodel, random)}}})});
        for (const Snapshot& document : std::as_const(documents)) {
            Transaction change(document);
            const Result<ImportReport> report =
                importValues(change, exported(document), {m_author});
            VERIFY_OK(report);
            QCOMPARE(report->faults.value(0).message(), QString());
            QVERIFY(change.isEmpty());
        }
    }

    void onlyEditedCellsAreTaken()
    {
        Transaction change(pump());
        tables::Workbook book = exported(change.snapshot());
        cellIn(book, "Nameplate/SerialNumber").text = "007";
        cellIn(book, "Nameplate/ManufacturerProductDesignation").text = "Theirs";
        cellIn(book, "Nameplate/DateOfManufacture").text = "soon";
        setValueText(change, pathTo(change.environment(), "Nameplate/OrderCodeOfManufacturer"),
                     "P-2", {});
        setValueText(change,
                     pathTo(change.environment(), "Nameplate/ManufacturerProductDesignation"),
                     "Ours", {});
        const ImportReport report = *importValues(change, book, {m_author});
        QCOMPARE(report.changes.size(), 1);
        QCOMPARE(report.faults.size(), 2);
        QVERIFY(report.hasConflicts);
        QCOMPARE(valueAt(change, "Nameplate/SerialNumber"), "007");
        QCOMPARE(valueAt(change, "Nameplate/OrderCodeOfManufacturer"), "P-2");
        QCOMPARE(valueAt(change, "Nameplate/ManufacturerProductDesignation"), "Ours");
        QVERIFY(!namesIn(change.at({{Attr::Submodels, 0}})).contains("DateOfManufacture"));
        VERIFY_OK(importValues(change, book, {.author = m_author, .overwrites = true}));
        QCOMPARE(valueAt(change, "Nameplate/ManufacturerProductDesignation"), "Theirs");
    }

    void aNumberNeverLandsInAnotherUnit()
    {
        Transaction change(pump());
        importText(change, "Weight;5;kg\n");
        tables::Workbook book = exported(change.snapshot());
        cellIn(book, "TechnicalData/TechnicalPropertyAreas[0]/Weight").text = "6";
        importText(change, "Weight;5;t\n");
        QVERIFY(importValues(change, book, {m_author})->hasConflicts);
        QCOMPARE(valueAt(change, "TechnicalData/TechnicalPropertyAreas/0/Weight"), "5 t");
        VERIFY_OK(importValues(change, book, {.author = m_author, .overwrites = true}));
        QCOMPARE(valueAt(change, "TechnicalData/TechnicalPropertyAreas/0/Weight"), "6 kg");
    }

    void aTableOfProductsIsNoListOfValues()
    {
        Transaction change(pump());
        QVERIFY(!importValues(change, *tables::Workbook::read("Item;Type;Weight\n1;P-1;68\n"),
                              {m_author}));
    }

    void newRowsMakeElementsOnce()
    {
        Transaction change(pump());
        const QByteArray rows =
            "Name;Value;Unit;Path\n;;;TechnicalData/GeneralInformation\nWeight;68,5;kg;\n"
            ";CE;;Nameplate/Markings[0]/MarkingName\n;UL;;Nameplate/Markings[1]/MarkingName\n"
            "Top speed;2900;1/min;TechnicalData/Limits/Speed\n;1;;Nothing/Here\n";
        const ImportReport report = importText(change, rows);
        QCOMPARE(report.faults.size(), 1);
        QCOMPARE(report.faults[0].place, "D7");
        QCOMPARE(valueAt(change, "TechnicalData/GeneralInformation/Weight"), "68.5 kg");
        QCOMPARE(valueAt(change, "Nameplate/Markings/1/MarkingName"), "UL");
        QCOMPARE(valueAt(change, "TechnicalData/Limits/Speed"), "2900 1/min");
        QCOMPARE(countErrors(validate(change.snapshot())), 0);
        QCOMPARE(importText(change, rows).changes.size(), 0);
    }

    void aPlainListFillsTheDataSheet()
    {
        Transaction change(pump());
        QCOMPARE(
            importText(change,
                       "Our pump\n\nPower\t1,5\tkW\nTemperature\t-10 ... 120\t°C\nHousing\t316L\n")
                .changes.size(),
            3);
        QCOMPARE(valueAt(change, "TechnicalData/TechnicalPropertyAreas/0/Temperature"),
                 "-10 … 120 °C");
        QCOMPARE(importText(change, "Merkmal;Wert;Einheit\npower;1500;W\nTemperature;0 bis 90;°C\n")
                     .faults.size(),
                 0);
        QCOMPARE(valueAt(change, "TechnicalData/TechnicalPropertyAreas/0/Power"), "1500 W");
        QCOMPARE(valueAt(change, "TechnicalData/TechnicalPropertyAreas/0/Temperature"),
                 "0 … 90 °C");
        QVERIFY(importText(change, "Name;Value\nHead;1.234 m\n").asksForDecimalSign);
    }

    void aListOfThePackageExplorerKeepsItsStructure()
    {
        Transaction change(withElements(""));
        const ImportReport report = importText(
            change,
            "typeName;idShort;value;valueType;category;descriptionEN;descriptionDE;semanticId\n"
            "SubmodelElementCollection;Limits;;;;;;\nProperty;Max-Speed;1.500;double;;Top;Spitze;"
            "urn:speed\n"
            "End-SubmodelElementCollection;;;;;;;\nProperty;Code;007\nProperty;Bad;x;xs:int\n");
        QCOMPARE(valueAt(change, "Data/Limits/Max_Speed"), "1.500");
        QCOMPARE(firstKeyValue(change.at(pathTo(change.environment(), "Data/Limits/Max_Speed"))
                                   .child(Attr::SemanticId)),
                 "urn:speed");
        QCOMPARE(valueAt(change, "Data/Code"), "007");
        QCOMPARE(report.faults.value(0).place, "C6");
    }
};

NACRE_TEST(ExchangeTest)

} // namespace nacre::test

#include "exchange_test.moc"
