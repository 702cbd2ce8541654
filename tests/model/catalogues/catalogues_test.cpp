#include "model/built_in_templates.h"
#include "model/catalogues/importing.h"
#include "model/checks.h"
#include "model/dictionaries/lacking.h"
#include "model/metamodel/meaning.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

using namespace catalogues;

class CataloguesTest : public QObject
{
    Q_OBJECT

    const QString m_new = "tests/data/catalogues/bmecat-2005.xml";
    const ShellOptions m_plain{TemplateLibrary(builtInTemplates())};
    const dictionaries::Library m_eclass{
        {*dictionaries::Dictionary::open("tests/data/dictionaries/format-1.dictionary")}};
    QTemporaryDir m_folder;
    Snapshot m_made;
    QStringList m_gaps;

    /// Gives the failure, or else the errors that a receiver would find.
    QString importAll(const Order& order, const ShellOptions& options)
    {
        Transaction change{Snapshot()};
        const Outcome outcome = importInto(change, order, options);
        m_made = change.snapshot();
        m_gaps.clear();
        for (const Notice& gap : outcome.gaps)
            m_gaps.append(gap.code);
        Checks checks = allChecks(options.templates);
        checks.handover.emplace();
        QString errors = outcome.failure ? outcome.failure->message() : QString();
        for (const Problem& problem : validate(m_made, checks))
            errors += problem.isError() ? problem.message : QString();
        return errors;
    }

    Node at(const QString& names) const
    {
        return m_made.environment.at(pathTo(m_made.environment, names));
    }
    Node feature(const QString& names) const
    {
        return at("TechnicalData/TechnicalPropertyAreas/" + names);
    }
    QString shown(const QString& names) const
    {
        const Node node = feature(names);
        return QStringList{node.text(Attr::Value), unitOf(node, Resolver(m_made.environment)),
                           node.text(Attr::ValueType)}
            .join(' ')
            .simplified();
    }
    QString variant(const QByteArray& from, const QByteArray& to) const
    {
        writeFile(m_folder.filePath("variant.xml"), readFile(m_new).replace(from, to));
        return m_folder.filePath("variant.xml");
    }

private slots:
    void nothingIsMadeUp()
    {
        QCOMPARE(importAll({m_new, {"L-1"}}, m_plain), "");
        QCOMPARE(at("Nameplate/OrderCodeOfManufacturer").text(Attr::Value), "007");
        QCOMPARE(textIn(at("Nameplate/ManufacturerProductDesignation").list(Attr::Value), "de"),
                 "Signalleuchte");
        QCOMPARE(shown("0/Rated_voltage"), "24 xs:string");
        QCOMPARE(shown("0/Dimensions/Height"), "7.5 cm xs:double");
        QCOMPARE(textIn(feature("0/Colours/1").list(Attr::Value), "de"), "grün");
        const QString document = "HandoverDocumentation/Documents/0/";
        QCOMPARE(at(document + "DocumentVersions/0/DigitalFiles/0").text(Attr::Value),
                 "https://example.com/Ma%C3%9Fe%20L-1.pdf");
        QCOMPARE(at(document + "DocumentClassifications/0/ClassId").text(Attr::Value), "");
        QCOMPARE(at(document + "DocumentVersions/0/StatusValue").text(Attr::Value), "");
        QCOMPARE(m_gaps,
                 QStringList({"no-address", "no-unit", "etim-unit", "document-facts", "no-link"}));
        // The dictionary's millimetres must not come to stand beside the catalogue's centimetres.
        for (const auto& each :
             dictionaries::lackingConcepts(Resolver(m_made.environment), m_eclass))
            QVERIFY(!each.id.contains("ZZP003"));
    }

    void etimFeaturesKeepTheirCodes()
    {
        QCOMPARE(importAll({m_new, {}, "ec999999"}, m_plain), "");
        QCOMPARE(feature("1/EF999991").text(Attr::Min), "-20");
        QCOMPARE(firstKeyValue(feature("1/EF999992").child(Attr::ValueId)), "EV999991");
        QCOMPARE(shown("1/EF999993"), "true xs:boolean");
        QCOMPARE(shown("1/EF999994"), "xs:string");
        QCOMPARE(
            at("TechnicalData/ProductClassifications/1/ClassificationSystem").text(Attr::Value),
            "ETIM");
    }

    void aDictionaryGivesUnitsButOverridesNone()
    {
        QCOMPARE(importAll({m_new, {"L-1"}},
                           {m_plain.templates, m_eclass, "urn:lamps:", "https://example.com/"}),
                 "");
        QCOMPARE(shown("0/Rated_voltage"), "24 V xs:double");
        QCOMPARE(shown("0/Dimensions/Height"), "7.5 cm xs:double");
        QCOMPARE(shown("0/Housing_material"), "Steel xs:string");
        QCOMPARE(at("Nameplate").text(Attr::Id), "urn:lamps:L-1/Nameplate");
        QVERIFY(m_gaps.contains("other-unit") && !m_gaps.contains("no-link"));
    }

    void theOlderVersionIsRead()
    {
        QCOMPARE(importAll({"tests/data/catalogues/bmecat-1.2.xml"}, m_plain), "");
        QCOMPARE(shown("0/Hoehe"), "80 mm xs:double");
        QCOMPARE(firstKeyValue(feature("0/Hoehe").child(Attr::SemanticId)), "0173-1#02-ZZP003#001");
        QCOMPARE(shown("0/Gewicht"), "1,500 kg xs:string");
        QCOMPARE(at("HandoverDocumentation/Documents/0/DocumentVersions/0/DigitalFiles/0")
                     .text(Attr::Value),
                 "https://example.com/files/g1.pdf");
    }

    void featuresInACircleAreKept()
    {
        QCOMPARE(importAll({variant("<FPARENT_ID>-1<", "<FPARENT_ID>2<"), {"L-1"}}, m_plain), "");
        QCOMPARE(shown("0/Height/Height"), "7.5 cm xs:double");
    }

    void aSecondRunGivesTheSameAndOverwritesNothing()
    {
        const QDir folder(m_folder.filePath("out/packages"));
        QCOMPARE(importToFolder(folder.path(), false, {m_new}, m_plain).imported, 2);
        QCOMPARE(folder.entryList(QDir::Files).size(), 2);
        QCOMPARE(importToFolder(folder.path(), false, {m_new}, m_plain).skipped.size(), 2);
        const Snapshot first = loadFile(folder.filePath("L-1.aasx"))->snapshot;
        QCOMPARE(importToFolder(folder.path(), true, {m_new}, m_plain).imported, 2);
        QVERIFY(loadFile(folder.filePath("L-1.aasx"))->snapshot.environment == first.environment);
        Transaction change(first);
        const Outcome again = importInto(change, {m_new, {"L-1", "../H 2", "absent"}}, m_plain);
        QCOMPARE(again.imported, 1);
        QCOMPARE(again.skipped.size(), 2);
    }

    void aFaultNamesItsPlaceAndChangesNothing()
    {
        QVERIFY(importAll({variant("Horn<", "Horn & bell<")}, m_plain).contains("line 60"));
        QVERIFY(m_made == Snapshot());
        QVERIFY(importAll({"tests/data/v1.xml"}, m_plain).contains("no BMEcat"));
        Transaction change{Snapshot()};
        QVERIFY(importInto(change, {m_new}, m_plain, Progress([](double) { return false; }))
                    .failure->cancelled);
        QCOMPARE(importInto(change, {variant("../H 2", "L-1")}, m_plain).skipped.size(), 1);
    }
};

NACRE_TEST(CataloguesTest)

} // namespace nacre::test

#include "catalogues_test.moc"
