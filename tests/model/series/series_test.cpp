#include "model/access/roles.h"
#include "model/access/rule_files.h"
#include "model/access_rules/rules_part.h"
#include "model/authoring/new_product.h"
#include "model/authoring/technical_values.h"
#include "model/built_in_templates.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "model/series/output.h"
#include "model/storage/loading.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QScopedValueRollback>
#include <QTemporaryDir>

namespace nacre::test {

using namespace series;

class SeriesTest : public QObject
{
    Q_OBJECT

    authoring::Author m_author{TemplateLibrary(builtInTemplates()), {"en", QLocale::c()}};
    QTemporaryDir m_folder;
    Snapshot m_master;

    Result<Series> seriesOf(const QByteArray& csv, const Mapping& mapping = {}) const
    {
        const Result<MatchedTable> table =
            matchColumns(m_master, *tables::Workbook::read(csv), mapping, m_author);
        return table ? Series::prepare(m_master, *table, mapping, m_author,
                                       m_folder.filePath("files"))
                     : table.failure();
    }

    static Node at(const Result<Product>& made, const QString& names)
    {
        return made->snapshot.environment.at(pathTo(made->snapshot.environment, names));
    }
    static Node shellOf(const Result<Product>& made)
    {
        return made->snapshot.environment.at(shellOfProduct());
    }

private slots:
    void initTestCase()
    {
        Transaction change(authoring::newProduct(
            {"Acme"}, {"Pump", "P-1"},
            {m_author.library.named("nameplate"), m_author.library.named("technical-data")},
            m_author));
        authoring::addTechnicalValue(change, {{Attr::Submodels, 1}}, "Weight",
                                     {"68", "xs:double", "kg"}, m_author);
        authoring::addTechnicalValue(change, {{Attr::Submodels, 1}}, "Temperature",
                                     {"0", "xs:double", "°C", "40"}, m_author);
        m_master = change.snapshot();
        QVERIFY(QDir(m_folder.path()).mkpath("files/marks"));
        writeFile(m_folder.filePath("files/marks/ce.png"), "CE");
        writeFile(m_folder.filePath("secret.png"), "secret");
    }

    void headingsAreMatchedByPathLabelOrMeaning()
    {
        const Result<MatchedTable> table = matchColumns(
            m_master,
            *tables::Workbook::read(
                "Week 17\n\nDatei;Seriennummer;0173-1#02-AAO677#002;Designation (de);Weight "
                "[kg];Weight [g];Temperature max;Markings[1]/MarkingName;Price\n"
                "a;1;b;c;2;3;4;CE;9\n"),
            {}, m_author);
        VERIFY_OK(table);
        QStringList targets;
        for (const MatchedColumn& column : table->columns)
            targets.append(column.target.section('/', -1));
        QCOMPARE(targets, (QStringList{"File", "SerialNumber", "ManufacturerName",
                                       "ManufacturerProductDesignation@de", "Weight", "",
                                       "Temperature@max", "MarkingName", ""}));
        QCOMPARE(table->notices.size(), 2);
        QVERIFY(table->notices[0].message.contains("has the unit kg"));
    }

    void itemsDeriveFromTheirTypeAndKeepTheirIds()
    {
        const QByteArray csv = "Serial number;Manufacturer;Weight\n007;Müller;70,5\n008;;\n";
        const Result<Product> first = seriesOf(csv)->make(0);
        const Result<Product> second = seriesOf(csv)->make(1);
        VERIFY_OK(first);
        QCOMPARE(first->name, "007");
        QCOMPARE(first->snapshot.environment, seriesOf(csv)->make(0)->snapshot.environment);
        QVERIFY(shellOf(first).text(Attr::Id) != shellOf(second).text(Attr::Id));
        QCOMPARE(firstKeyValue(shellOf(first).child(Attr::DerivedFrom)),
                 m_master.environment.at(shellOfProduct()).text(Attr::Id));
        QCOMPARE(shellOf(first).child(Attr::AssetInformation).text(Attr::AssetKind), "Instance");
        QCOMPARE(at(first, "Nameplate/URIOfTheProduct").text(Attr::Value),
                 shellOf(first).child(Attr::AssetInformation).text(Attr::GlobalAssetId));
        QCOMPARE(at(first, "TechnicalData/GeneralInformation/ManufacturerName").text(Attr::Value),
                 "Müller");
        QCOMPARE(at(first, "TechnicalData/TechnicalPropertyAreas/0/Weight").text(Attr::Value),
                 "70.5");
        QCOMPARE(at(second, "TechnicalData/TechnicalPropertyAreas/0/Weight").text(Attr::Value),
                 "68");
        QCOMPARE(validate(first->snapshot).size(), 0);
    }

    void accessRulesFollowTheNewIds()
    {
        const Path plate{{Attr::Submodels, 0}};
        Transaction change(m_master);
        access::setRules(change, *access::withRight({}, m_master.environment, {}, plate,
                                                    access::Right::Read, true));
        const QScopedValueRollback ruled(
            m_master, authoring::productAlone(change.snapshot(), shellOfProduct()));
        const Result<Product> made =
            seriesOf("Serial number;Markings[0]/MarkingFile\n007;marks/ce.png\n")->make(0);
        VERIFY_OK(made);
        const access::Permissions permissions(access::rulesIn(made->snapshot.package)->rules,
                                              made->snapshot.environment, {});
        QVERIFY(permissions.ruleFor(plate, access::Right::Read));
        QVERIFY(!permissions.ruleFor({{Attr::Submodels, 1}}, access::Right::Read));
    }

    void aUnitThatIsOnlyASignIsCheckedToo()
    {
        const Result<MatchedTable> table = matchColumns(
            m_master, *tables::Workbook::read("File;Weight [%];Designation\n-;-;(de-CH)\na;1;b\n"),
            {}, m_author);
        QCOMPARE(table->columns[1].target, QString());
        QVERIFY(table->columns[2].target.endsWith("@de-CH"));
    }

    void anOlderMasterGivesItemsDespiteItsErrors()
    {
        const QScopedValueRollback<Snapshot> restore(m_master);
        const Node serial =
            build::property("SerialNumber", "xs:string", "1")
                .with(Attr::SemanticId, build::externalReference("0173-1#02-AAM556#002"));
        const Node submodel(Class::Submodel,
                            {{Attr::Id, QString("urn:identification")},
                             {Attr::SubmodelElements,
                              NodeList{serial, build::property("Count", "xs:int", "many")}}});
        Transaction change(m_master);
        change.set({}, Attr::Submodels, NodeList{submodel});
        change.set(shellOfProduct(), Attr::Submodels, NodeList{build::referenceTo(submodel)});
        m_master = change.snapshot();
        const Result<Series> series = seriesOf("Serial number;Remark\n007;new\n");
        VERIFY_OK(series);
        const Result<Product> made = series->make(0);
        VERIFY_OK(made);
        const Node& own = made->snapshot.environment.list(Attr::Submodels).first();
        QCOMPARE(own.list(Attr::SubmodelElements).first().text(Attr::Value), "007");
        QVERIFY(shellOf(made).has(Attr::DerivedFrom));
    }

    void idsFollowThePattern()
    {
        const Mapping mapping{.idPattern = "https://example.com/{kind}/{Order code}/{name}"};
        const Result<Product> made = seriesOf("Order code;Weight\nP 2/a;1\n", mapping)->make(0);
        QCOMPARE(made->name, "P 2_a");
        QCOMPARE(at(made, "Nameplate").text(Attr::Id),
                 "https://example.com/sm/P%202%2Fa/Nameplate");
        QCOMPARE(
            at(made, "TechnicalData/GeneralInformation/ManufacturerOrderCode").text(Attr::Value),
            "P 2/a");
        QVERIFY(!shellOf(made).has(Attr::DerivedFrom));
        QVERIFY(!seriesOf("Order code;Weight\nP;1\n", {.idPattern = "urn:{Order code}"}));
    }

    void columnsGiveLanguagesRepeatedPartsAndAttachments()
    {
        const Result<Series> series =
            seriesOf("File;Designation@de;Markings[0]/MarkingName;Markings[0]/"
                     "MarkingFile;Markings[1]/MarkingName\n"
                     "a;Pumpe;CE;marks\\ce.png;UL\nb;;CE;;\nc;Pumpe;;;\n");
        VERIFY_OK(series);
        const Result<Product> full = series->make(0);
        VERIFY_OK(full);
        QCOMPARE(at(full, "Nameplate/Markings/1/MarkingName").text(Attr::Value), "UL");
        QCOMPARE(*full->snapshot.package
                      .findByValue(at(full, "Nameplate/Markings/0/MarkingFile").text(Attr::Value))
                      ->part.content.read(),
                 "CE");
        QCOMPARE(
            textIn(at(full, "Nameplate/ManufacturerProductDesignation").list(Attr::Value), "de"),
            "Pumpe");
        QCOMPARE(at(series->make(1), "Nameplate/Markings").list(Attr::Value).size(), 1);
        QVERIFY(!namesIn(at(series->make(2), "Nameplate")).contains("Markings"));
    }

    void aBadRowNamesItsCellAndStopsNoOther()
    {
        const Result<Series> series =
            seriesOf("File;Weight;Picture\nok;1;\n../up;1;\nOK;2;\nheavy;much;\nspy;1;../"
                     "secret.png\nCON;1;\nlast;2;marks/ce.png\n");
        const QString folder = m_folder.filePath("out");
        const Result<Outcome> outcome = writeSeries(*series, {folder});
        QStringList places;
        for (const Failure& fault : outcome->faults)
            places.append(fault.place);
        QCOMPARE(places, (QStringList{"A3", "A4", "B5", "C6", "A7"}));
        QCOMPARE(QDir(folder).entryList(QDir::Files), (QStringList{"last.aasx", "ok.aasx"}));
        QVERIFY(loadFile(folder + "/last.aasx")->snapshot.package.findByRole(PartRole::Thumbnail));
    }

    void allInOneCanBeRepeatedAndCancelled()
    {
        QByteArray csv = "Serial number;Weight\n";
        for (int row = 0; row < 70; ++row)
            csv += QByteArray::number(row) + ";1\n";
        Transaction change(m_master);
        for (int round = 0; round < 2; ++round)
            QCOMPARE(addSeries(change, *seriesOf(csv)).made, 70);
        QCOMPARE(change.environment().list(Attr::AssetAdministrationShells).size(), 71);
        QCOMPARE(validate(change.snapshot()).size(), 0);
        const Outcome stopped =
            checkSeries(*seriesOf(csv), 70, Progress([](double done) { return done == 0; }));
        QVERIFY(stopped.isCancelled && stopped.made < 70);
    }

    void aStoredMappingOpensWhole()
    {
        const Result<Mapping> stored = Mapping::load("tests/data/series-mapping-1.json");
        VERIFY_OK(stored);
        VERIFY_OK(stored->save(m_folder.filePath("again.json")));
        const Result<Product> made = seriesOf("Nr;Masse;Weight\n1;1.500;9\n",
                                              *Mapping::load(m_folder.filePath("again.json")))
                                         ->make(0);
        VERIFY_OK(made);
        QCOMPARE(at(made, "TechnicalData/TechnicalPropertyAreas/0/Weight").text(Attr::Value),
                 "1500");
        QCOMPARE(shellOf(made).text(Attr::Id), "https://example.com/aas/1/Pump");
    }
};

NACRE_TEST(SeriesTest)

} // namespace nacre::test

#include "series_test.moc"
