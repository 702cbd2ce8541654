#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/editing/originals.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/migration/migration.h"
#include "model/migration/successor.h"
#include "model/product/documents.h"
#include "model/product/product.h"
#include "model/templates/outline.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

using namespace migration;

class MigrationTest : public QObject
{
    Q_OBJECT

    const TemplateLibrary m_library{builtInTemplates()};
    const Snapshot m_old = parse(readFile("tests/data/migration/old-valve.json"));
    Snapshot m_new;
    QList<Outcome> m_outcomes;

    static Snapshot migrated(const Snapshot& old, const TemplateLibrary& library,
                             QList<Outcome>* outcomes = nullptr)
    {
        Transaction change(old);
        const auto done = migrate(change, outdatedSubmodels(old.environment, library), library);
        if (outcomes)
            *outcomes = *done;
        return change.snapshot();
    }

    static QByteArray meaning(const QByteArray& id)
    {
        return "'semanticId':{'type':'ExternalReference','keys':[{'type':'GlobalReference',"
               "'value':'"
               + id + "'}]}";
    }

    static Snapshot following(const QByteArray& id, const QByteArray& elements = {})
    {
        return parse("{'submodels':[{'modelType':'Submodel','id':'urn:sm','idShort':'Data',"
                     + meaning(id) + ",'submodelElements':[" + elements + "]}]}");
    }

    static Node in(const Snapshot& snapshot, const QString& names)
    {
        return snapshot.environment.at(pathTo(snapshot.environment, names));
    }
    Node at(const QString& names) const { return in(m_new, names); }

private slots:
    void initTestCase() { m_new = migrated(m_old, m_library, &m_outcomes); }

    void remarksUseTheNewNames()
    {
        QList<Outcome> outcomes;
        migrated(following("https://www.hsu-hh.de/aut/aas/nameplate",
                           "{'modelType':'SubmodelElementCollection','idShort':'PhysicalAddress',"
                           "'value':[{'modelType':'Property','idShort':'Zip','valueType':"
                           "'xs:string','value':'1'}]}"),
                 m_library, &outcomes);
        QCOMPARE(outcomes.at(0).remarks.value(0).message.section(": ", -1), "Zipcode");
    }

    void aPathWithItsMediaTypeBecomesAFile()
    {
        const auto group = [](const QByteArray& name, const QByteArray& elements) -> QByteArray {
            return "{'modelType':'SubmodelElementCollection','idShort':'" + name + "','value':["
                   + elements + "]}";
        };
        const QByteArray file = group(
            "DigitalFile01",
            "{'modelType':'Property','idShort':'MimeType','valueType':'xs:string','value':'a/b'},"
            "{'modelType':'Property','idShort':'DocumentPath','valueType':'xs:string','value':"
            "'/aasx/manual.pdf'}");
        const Node result =
            in(migrated(following("0173-1#01-AHF578#001",
                                  group("Document01", group("DocumentVersion01", file))),
                        m_library),
               "Data/Documents/0/DocumentVersions/0/DigitalFiles/0");
        QCOMPARE(result.text(Attr::Value), "/aasx/manual.pdf");
        QCOMPARE(result.text(Attr::ContentType), "a/b");
    }

    void valuesReachTheirPlaces_data()
    {
        QTest::addColumn<QString>("value");
        const QList<std::pair<const char*, QString>> rows{
            {"Plate/ManufacturerName", "Acme"},
            {"Plate/ManufacturerProductDesignation", "Valve"},
            {"Plate/AddressInformation/Zipcode", "50667"},
            {"Plate/Markings/0/MarkingName", "CE"},
            {"Plate/SerialNumber", "4711"},
            {"Plate/DateOfManufacture", "2020-12-24"},
            {"Plate/Colour", "blue"},
            {"Data/GeneralInformation/ManufacturerArticleNumber", "100"},
            {"Data/GeneralInformation/ManufacturerOrderCode", "V-1 grey"},
            {"Data/GeneralInformation/ProductImages/1/ImageFile", "https://example.com/back.png"},
            {"Data/ProductClassifications/0/ProductClassId", "0173-1#01-ZZZ001#001"},
            {"Data/ProductClassifications/0/ProductClassCodedName", "27-99-99-01"},
            {"Data/TechnicalPropertyAreas/0/Housing/Material", "brass"},
            {"Ratings/TechnicalPropertyAreas/0/Stroke", "10 mm"},
            {"Papers/Documents/0/DocumentIds/0/DocumentIdentifier", "M-1"},
            {"Papers/Documents/0/DocumentClassifications/0/ClassId", "03-02"},
            {"Papers/Documents/0/DocumentVersions/0/StatusValue", "Released"},
            {"Papers/Documents/0/VDI2770_Purpose", "Sales"},
            {"Handover/Documents/0/DocumentVersions/0/Language/1", "en"},
            {"Handover/Documents/0/DocumentVersions/0/Description", "All sides"},
            {"Carbon/ProductCarbonFootprints/0/PcfCO2eq", "1.5"},
            {"Carbon/ProductCarbonFootprints/0/PcfCalculationMethods/0", "ISO 14067"},
            {"Carbon/TransportCarbonFootprint/TCFCO2eq", "0.2"},
            {"Parts/ArcheType", "Full"}};
        for (const auto& [place, value] : rows)
            QTest::newRow(place) << value;
    }

    void valuesReachTheirPlaces()
    {
        QFETCH(QString, value);
        const Node node = at(QTest::currentDataTag());
        QCOMPARE(node.text(Attr::Value) + textIn(node.list(Attr::Value), "en"), value);
    }

    void anElementKeepsWhatItHad()
    {
        for (const Attr attr : {Attr::Description, Attr::Qualifiers})
            QVERIFY(at("Plate/ManufacturerName").list(attr)
                    == in(m_old, "Plate/ManufacturerName").list(attr));
        QCOMPARE(at("Plate").text(Attr::Id), "urn:example:Plate");
        QCOMPARE(at("Plate/Markings/0").lineage(), in(m_old, "Plate/Marking_CE").lineage());
        QVERIFY(at("Identification") == in(m_old, "Identification"));
    }

    void aConvertedValueKeepsItsOriginal()
    {
        QVERIFY(hasOriginal(at("Plate/DateOfManufacture"), Attr::Value, "24.12.2020"));
        const QString code = "Data/GeneralInformation/ManufacturerOrderCode";
        QVERIFY(
            hasOriginal(at(code), Attr::Value, originalText(in(m_old, code).value(Attr::Value))));
    }

    void nothingIsGuessed()
    {
        const Node date = at("Data/FurtherInformation/ValidDate");
        QCOMPARE(date.text(Attr::Value), "03/04/2022");
        QCOMPARE(date.text(Attr::ValueType), "xs:string");
        QCOMPARE(m_outcomes[1].remarks.first().code, "migration-unconverted");
        QCOMPARE(at("Plate/ManufacturerName").list(Attr::Value)[0].text(Attr::Language), "xx");
    }

    void aDeniedMarkingStaysOutOfTheList()
    {
        QCOMPARE(at("Plate/Markings").list(Attr::Value).size(), 1);
        QVERIFY(at("Plate/Marking_RCM") == in(m_old, "Plate/Marking_RCM"));
    }

    void aNumberKeepsItsUnit()
    {
        const Snapshot result = migrated(
            following("https://admin-shell.io/idta/CarbonFootprint/CarbonFootprint/0/9",
                      "{'modelType':'SubmodelElementCollection','idShort':'ProductCarbonFootprint',"
                      "'value':[{'modelType':'Property','idShort':'PCFCO2eq','value':'900',"
                      "'valueType':'xs:double',"
                          + meaning("urn:grams")
                          + ",'embeddedDataSpecifications':[{'dataSpecificationContent':{"
                            "'modelType':'DataSpecificationIec61360','unit':'g'}}]}]}"),
            m_library);
        QCOMPARE(unitOf(in(result, "Data/ProductCarbonFootprints/0/PcfCO2eq"),
                        Resolver(result.environment)),
                 "g");
    }

    void anAdditionalElementGivesUpANameThatTheTemplateNeeds()
    {
        const Snapshot result = migrated(
            following("https://admin-shell.io/zvei/nameplate/2/0/Nameplate",
                      "{'modelType':'File','idShort':'SerialNumber','contentType':'image/png'},"
                      "{'modelType':'Property','idShort':'SerialNo','valueType':'xs:string','value'"
                      ":'7'}"),
            m_library);
        QCOMPARE(in(result, "Data/SerialNumber").text(Attr::Value), "7");
        QCOMPARE(in(result, "Data/SerialNumber2").type(), Class::File);
    }

    void referencesFollow()
    {
        const auto targetOf = [this](const QString& names) {
            const auto path = Resolver(m_new.environment).resolve(at(names).child(Attr::Value));
            return path ? idShortPathOf(m_new.environment, *path) : QString();
        };
        QCOMPARE(targetOf("Links/Street"), "Plate/AddressInformation/Street");
        QCOMPARE(targetOf("Links/Manual"),
                 "Papers/Documents[0]/DocumentVersions[0]/DigitalFiles[0]");
        QCOMPARE(targetOf("Links/Pressure"), "Data/TechnicalPropertyAreas[0]/Pressure");
        QCOMPARE(targetOf("Handover/Documents/0/DocumentedEntities/0"), "Handover/Entities[0]");
        QCOMPARE(countErrors(validate(m_new, allChecks(m_library))), 0);
    }

    void theProductReadsAsBefore()
    {
        const auto read = [](const Snapshot& snapshot) {
            const product::Source source = product::Source::of(snapshot);
            const product::Product valve = product::productsOf(source).first();
            QStringList lines;
            for (const product::SheetRow& row :
                 valve.mainFacts(source) + valve.technicalProperties(source))
                lines.append(row.name + row.valueWithUnit());
            for (const product::Element& each : valve.submodelsOf(product::Kind::Documents)) {
                for (const product::ProductDocument& document : product::documentsOf(source, each))
                    lines.append(document.title + document.className + document.details());
            }
            for (const QString name : {"Plate", "Carbon", "Parts"})
                lines.append(
                    product::summaryOf(source, source.at(pathTo(snapshot.environment, name))));
            return lines;
        };
        QCOMPARE(read(m_new), read(m_old));
    }

    void missingValuesAreNamed()
    {
        QCOMPARE(m_outcomes.first().missing,
                 (QStringList{"URIOfTheProduct", "OrderCodeOfManufacturer"}));
        QCOMPARE(m_outcomes.last().missing, QStringList());
    }

    void aSecondRunChangesNothing()
    {
        QCOMPARE(m_outcomes.size(), 7);
        QVERIFY(migrated(m_new, m_library) == m_new);
    }

    void aNewerOrUnknownSubmodelStays()
    {
        for (const char* id : {"https://admin-shell.io/idta/nameplate/4/0/Nameplate",
                               "0173-1#01-AHF578#004", "urn:example:own"})
            QVERIFY2(outdatedSubmodels(following(id).environment, m_library).isEmpty(), id);
    }

    void anyTemplateGoesToItsNewestReleaseByMeaning()
    {
        const TemplateLibrary library(*parseOutline("outline 1\n"
                                                    "template two Pump urn:pump/2/0\n"
                                                    "  Flow 1 double urn:flow/2/0\n"
                                                    "template three Pump urn:pump/3/0\n"
                                                    "  Flow 0..1 double urn:least-flow/1/0\n"
                                                    "  MaxFlow 1 double urn:flow/2/0\n"));
        const Snapshot result = migrated(
            following("urn:pump/1/0", "{'modelType':'Property','idShort':'Flow','value':'5',"
                                      "'valueType':'xs:int',"
                                          + meaning("urn:flow/1/0") + '}'),
            library);
        QCOMPARE(firstKeyValue(in(result, "Data").child(Attr::SemanticId)), "urn:pump/3/0");
        QCOMPARE(in(result, "Data/MaxFlow").text(Attr::ValueType), "xs:double");
    }
};

NACRE_TEST(MigrationTest)

} // namespace nacre::test

#include "migration_test.moc"
