#include "model/authoring/concepts.h"
#include "model/authoring/facts.h"
#include "model/authoring/new_documents.h"
#include "model/authoring/new_parts.h"
#include "model/authoring/new_product.h"
#include "model/authoring/quantity.h"
#include "model/authoring/technical_values.h"
#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/editing/actions/restructuring.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "model/product/parts.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

using namespace authoring;

class AuthoringTest : public QObject
{
    Q_OBJECT

    Author m_author{TemplateLibrary(builtInTemplates()), {"en", QLocale(QLocale::English)}};
    Path m_shell{{Attr::AssetAdministrationShells, 0}};
    Path m_data{{Attr::Submodels, 1}};

    Snapshot pump() const
    {
        return newProduct(
            {"Acme", "Main Street 1", "50667", "Köln", "DE"}, {"Pump", "P-1"},
            {m_author.library.named("nameplate"), m_author.library.named("technical-data")},
            m_author);
    }

    QStringList problemsOf(const Snapshot& snapshot) const
    {
        QStringList messages;
        for (const Problem& problem : validate(snapshot, allChecks(m_author.library)))
            messages.append(problem.message);
        return messages;
    }

    static QString unitAt(const Transaction& change, const Path& element)
    {
        return unitOf(change.at(element), Resolver(change.environment()));
    }

private slots:
    void aChangedTypeTakesItsConceptAlong()
    {
        Transaction change(pump());
        QList<Path> values;
        for (int count = 0; count < 3; ++count)
            values.append(addTechnicalValue(change, m_data, "Pressure", {"10", "xs:double", "bar"},
                                            m_author));
        const auto retype = [&](const QList<Path>& elements, const QString& type) {
            const Node before = change.environment();
            for (const Path& each : elements)
                setAttribute(change, each, Attr::ValueType, type);
            carryConceptsAlong(change, before, elements, {});
            return change.environment().list(Attr::ConceptDescriptions).size()
                   - before.list(Attr::ConceptDescriptions).size();
        };
        const auto dataTypeAt = [&](const Path& element) {
            return definingContentOf(change.at(element), Resolver(change.environment()))
                .text(Attr::DataType);
        };
        QCOMPARE(retype(values.mid(1), "xs:int"), 1);
        QCOMPARE(dataTypeAt(values[0]), "REAL_MEASURE");
        QCOMPARE(dataTypeAt(values[2]), "INTEGER_MEASURE");
        QCOMPARE(unitAt(change, values[2]), "bar");
        QCOMPARE(retype(values.mid(1), "xs:string"), 0);
        QCOMPARE(dataTypeAt(values[1]), "STRING");
        QCOMPARE(problemsOf(change.snapshot()), QStringList());
    }

    void aVariantsOtherUnitGetsAnotherConceptId()
    {
        Transaction original(pump());
        const Path value =
            addTechnicalValue(original, m_data, "Pressure", {"10", "xs:double", "bar"}, m_author);
        Transaction variant(
            derivedProduct(original.snapshot(), m_shell, {"Pump", "P-2"}, m_author));
        setUnit(variant, value, "kPa", m_author);
        QVERIFY(variant.at(value).child(Attr::SemanticId)
                != original.at(value).child(Attr::SemanticId));
        QCOMPARE(unitAt(variant, value), "kPa");
    }

    void theItemsOfAListChangeTheirUnitTogether()
    {
        Transaction change(withElements(R"({'modelType':'SubmodelElementList','idShort':'Speeds',
            'typeValueListElement':'Property','valueTypeListElement':'xs:int','value':[
            {'modelType':'Property','valueType':'xs:int'},{'modelType':'Property','valueType':'xs:int'}]})"));
        setUnit(change, pathTo(change.environment(), "Data/Speeds/0"), "rpm", m_author);
        QCOMPARE(unitAt(change, pathTo(change.environment(), "Data/Speeds/1")), "rpm");
        QCOMPARE(problemsOf(change.snapshot()), QStringList());
    }

    void aPartComesWithItsRelationship()
    {
        const Node seal =
            newProduct({"Acme"}, {"Seal ring", "S-1"}, {}, m_author).environment.at(m_shell);
        Transaction change(pump());
        const Path bill =
            addSubmodel(change, {m_shell}, m_author.library.named("bill-of-material"), m_author);
        QVERIFY(!addPart(change, bill, change.at(m_shell), m_author));
        VERIFY_OK(addPart(change, bill, seal, m_author));
        VERIFY_OK(addPart(change, bill, seal, m_author));
        QCOMPARE(problemsOf(change.snapshot()), QStringList());
        const product::Source source = m_author.sourceOf(change);
        const product::ProductPart top = product::partsOf(source, source.at(bill)).first();
        QCOMPARE(top.assetId,
                 change.at(m_shell).child(Attr::AssetInformation).text(Attr::GlobalAssetId));
        QCOMPARE(top.parts.size(), 1);
        QCOMPARE(top.parts[0].name, "Seal ring");
        QCOMPARE(source.textOf(top.parts[0].count), "2");
        const Node relation = product::find(top.entity, "part/has-part").node;
        QCOMPARE(source.resolver.resolve(relation.child(Attr::Second)), top.parts[0].entity.path);
    }

    void aBatteryPassportComesInOneStep()
    {
        const Author author{withAllGuides(m_author.library), m_author.display};
        Transaction change(newProduct({"Acme", "Main Street 1", "50667", "Köln", "DE"},
                                      {"Pack", "B-1", {}, "https://example.com/b/7", "7", true},
                                      author.library.setNamed("battery-passport"), author));
        DocumentDraft manual{{"manual.pdf", "application/pdf", "%PDF"}, "Manual", "en", "03-02"};
        manual.organisation = "Acme";
        addDocument(change, m_shell, manual, author);
        const auto valueOf = [&](const QString& names) {
            return valueText(change.at(pathTo(change.environment(), names)), author.display);
        };
        QCOMPARE(change.environment().list(Attr::Submodels).size(), 8);
        QCOMPARE(valueOf("BatteryNameplate/AddressInformation/CityTown"), "Köln");
        QCOMPARE(valueOf("TechnicalData/GeneralInformation/ManufacturerName"), "Acme");
        QCOMPARE(valueOf("DppMetadata/uniqueProductIdentifier"), "https://example.com/b/7");
        QCOMPARE(valueOf("DppMetadata/granularity"), "Item");
        // The template's blank document has given way.
        QCOMPARE(valueOf("HandoverDocumentation/Documents/0/DocumentVersions/0/Title"), "Manual");
        addDocument(change, m_shell, manual, author);
        QCOMPARE(change.at(pathTo(change.environment(), "HandoverDocumentation/Documents"))
                     .list(Attr::Value)
                     .size(),
                 2);
        const QList<Problem> problems = validate(change.snapshot(), allChecks(author.library));
        QVERIFY(!problems.isEmpty());
        for (const Problem& problem : problems)
            QCOMPARE(problem.code, "template-empty");
        QCOMPARE(problemsOf(change.snapshot()), QStringList());
    }

    void aDocumentIsProposedFromItsContent()
    {
        const LocalFile file{"8077_b2.pdf", "application/pdf", {}};
        const DocumentDraft told = DocumentDraft::of(
            file, "en",
            {"Betriebsanleitung VP 50",
             "Die Pumpe darf nicht ohne das Ventil und nur mit der Haube laufen."});
        QCOMPARE(told.title, "Betriebsanleitung VP 50");
        QCOMPARE(told.language, "de");
        QCOMPARE(told.classId, "03-02");
        const DocumentDraft untold =
            DocumentDraft::of(file, "en", {"Microsoft Word - a.docx", "24 V"});
        QCOMPARE(untold.title, "8077 b2");
        QVERIFY(untold.grounds.contains("cannot tell"));
        const DocumentDraft named =
            DocumentDraft::of({"Konformitaet_ger.pdf", "application/pdf", {}}, "en");
        QCOMPARE(named.language, "de");
        QCOMPARE(named.classId, "02-04");
    }

    void typedValuesAreTakenApart_data()
    {
        QTest::addColumn<QString>("expected");
        for (const auto& [typed, expected] :
             QList<std::pair<const char*, QString>>{{"24 V", "24||V|xs:double"},
                                                    {"24V DC", "24||V DC|xs:double"},
                                                    {"0.5 m3", "0.5||m3|xs:double"},
                                                    {"2900 1/min", "2900||1/min|xs:double"},
                                                    {"4", "4|||xs:int"},
                                                    {"-10 … 120 °C", "-10|120|°C|xs:double"},
                                                    {"-20...-5 °C", "-20|-5|°C|xs:double"},
                                                    {"-25 °C … +70 °C", "-25|+70|°C|xs:double"},
                                                    {"10 to 30 V", "10|30|V|xs:double"},
                                                    {"10 000 h", "10000||h|xs:double"},
                                                    {"12 N m", "12||N m|xs:double"},
                                                    {"1.5e-3 m", "1.5e-3||m|xs:double"},
                                                    {"10-30 V", "10|30|V|xs:double"}})
            QTest::newRow(typed) << expected;
        for (const char* text :
             {"IP65", "316L", "2RS", "1E3", "-007", "1 V … 2 A", "007", "2020-2024", "30-10 V",
              "3 x 400 V", "1.2.3", "4012345678901", "1/2 inch", "2 pins and a nut"})
            QTest::newRow(text) << QString(text + QString("|||xs:string"));
    }

    void typedValuesAreTakenApart() const
    {
        const Quantity parts = Quantity::parse(QTest::currentDataTag(), m_author.display.locale);
        QTEST(QStringList({parts.value, parts.max, parts.unit, parts.valueType}).join('|'),
              "expected");
    }

    void aGermanCommaIsADecimalSign()
    {
        QCOMPARE(Quantity::parse("1,5 kW", QLocale(QLocale::German)).value, "1.5");
        QCOMPARE(Quantity::parse("1.4301", QLocale(QLocale::German)).valueType, "xs:string");
        QCOMPARE(Quantity::parse("2,5", "kg / m3", QLocale(QLocale::German)).unit, "kg / m3");
    }

    void aNewProductWithValuesHasNoProblem()
    {
        Transaction change(pump());
        VERIFY_OK(addTechnicalValues(change, m_data,
                                     {{"Größe (max.)", "5", "mm"},
                                      {},
                                      {"Temperature", "0 … 9 °C"},
                                      {QString(70, 'x'), "4"},
                                      {"Housing", "Steel"}},
                                     m_author));
        QCOMPARE(problemsOf(change.snapshot()), QStringList());
        const Node before = change.environment();
        QVERIFY(
            !addTechnicalValues(change, m_data, {{"A", "1"}, {"B", "1", "m", "more"}}, m_author));
        QCOMPARE(change.environment(), before);
    }

    void aSharedConceptKeepsItsUnitForTheOthers()
    {
        Transaction change(pump());
        const Path first =
            addTechnicalValue(change, m_data, "Pressure", {"10", "xs:double", "bar"}, m_author);
        const Path second =
            addTechnicalValue(change, m_data, "pressure", {"6", "xs:double", "bar"}, m_author);
        QCOMPARE(change.at(first).child(Attr::SemanticId),
                 change.at(second).child(Attr::SemanticId));
        QCOMPARE(setUnit(change, second, "kPa", m_author).others.size(), 1);
        QCOMPARE(unitAt(change, first), "bar");
        QCOMPARE(unitAt(change, second), "kPa");
        QVERIFY(setUnit(change, second, "MPa", m_author).formerId.isEmpty());
        QCOMPARE(problemsOf(change.snapshot()), QStringList());
    }

    void aDefinedConceptKeepsItsName()
    {
        Transaction change(pump());
        const Path maker =
            pathTo(change.environment(), "TechnicalData/GeneralInformation/ManufacturerOrderCode");
        const Path value =
            addTechnicalValue(change, m_data, "Pressure", {"10", "xs:double", "bar"}, m_author);
        change.set(*Resolver(change.environment()).findConcept(change.at(value)), Attr::Description,
                   NodeList{build::langString(Class::LangStringTextType, "en", "At the outlet")});
        const NodeList concepts = change.environment().list(Attr::ConceptDescriptions);
        for (const Path& element : {maker, value}) {
            const Node former = change.at(element);
            change.set(element, Attr::DisplayName, displayNameOf("Other", "en"));
            renameConceptAlong(change, former, element, "en");
        }
        QCOMPARE(change.environment().list(Attr::ConceptDescriptions), concepts);
    }

    void aDisagreementIsFoundAndSettled()
    {
        Transaction change(pump());
        QVERIFY(disagreementsIn(m_author.sourceOf(change), m_shell).isEmpty());
        change.set(pathTo(change.environment(), "Nameplate/OrderCodeOfManufacturer"), Attr::Value,
                   QString("P-2"));
        const Disagreement found = disagreementsIn(m_author.sourceOf(change), m_shell).value(0);
        QCOMPARE(found.texts, (QStringList{"P-2", "P-1"}));
        setFact(change, m_shell, found.term, found.texts.first(), m_author);
        QVERIFY(disagreementsIn(m_author.sourceOf(change), m_shell).isEmpty());
    }

    void anInstanceHasFreshIdsAndKnowsItsType()
    {
        const Snapshot type = pump();
        const Snapshot item =
            derivedProduct(type, m_shell, {.serialNumber = "007", .isInstance = true}, m_author);
        const Node& shell = item.environment.at(m_shell);
        const Node& typeShell = type.environment.at(m_shell);
        QCOMPARE(firstKeyValue(shell.child(Attr::DerivedFrom)), typeShell.text(Attr::Id));
        QCOMPARE(shell.child(Attr::AssetInformation).text(Attr::AssetType),
                 typeShell.child(Attr::AssetInformation).text(Attr::GlobalAssetId));
        for (const Path& path : {m_shell, m_data})
            QVERIFY(item.environment.at(path).text(Attr::Id)
                    != type.environment.at(path).text(Attr::Id));
        const product::Source source = product::Source::of(item);
        const product::Product product = product::Product::of(source, m_shell);
        QCOMPARE(source.textOf(product.fact("fact/serial-number")), "007");
        QCOMPARE(source.textOf(product.fact("fact/order-code")), "P-1");
        QCOMPARE(problemsOf(item), QStringList());
    }

    void aVariantKeepsNothingThatIdentifiesTheOriginal()
    {
        Transaction original(pump());
        setFact(original, m_shell, "fact/order-code", "P-10001", m_author);
        VERIFY_OK(addTechnicalValues(
            original, m_data, {{"Shop code", "P-10001"}, {"GTIN", "4012345678901"}}, m_author));
        const Author german{m_author.library, {"de"}};
        const Node variant =
            derivedProduct(original.snapshot(), m_shell, {"Pumpe", "P-10002"}, german).environment;
        const auto at = [&](const QString& names) { return variant.at(pathTo(variant, names)); };
        QCOMPARE(at("Nameplate/ManufacturerProductDesignation").list(Attr::Value).size(), 1);
        QCOMPARE(at("TechnicalData/TechnicalPropertyAreas/0/Shop_code").text(Attr::Value),
                 "P-10002");
        QVERIFY(!at("TechnicalData/TechnicalPropertyAreas/0/GTIN").has(Attr::Value));
    }

    void aCodeWithoutAPlaceBecomesAnAssetId()
    {
        const Node shell = newProduct({}, {.serialNumber = "007", .isInstance = true}, {}, m_author)
                               .environment.at(m_shell);
        const NodeList& ids = shell.child(Attr::AssetInformation).list(Attr::SpecificAssetIds);
        QCOMPARE(ids.value(0).text(Attr::Value), "007");
    }

    void theThumbnailFollowsThePictureOfAVariant()
    {
        Transaction original(pump());
        attach(original, {m_shell}, {"old.png", "image/png", "old"}, {});
        Transaction variant(
            derivedProduct(original.snapshot(), m_shell, {"Pump 2", "P-2"}, m_author));
        attach(variant, {m_shell}, {"new.png", "image/png", "new"}, {});
        QCOMPARE(variant.package().attachments().size(), 1);
        QCOMPARE(*variant.package().findByRole(PartRole::Thumbnail)->part.content.read(), "new");
    }
};

NACRE_TEST(AuthoringTest)

} // namespace nacre::test

#include "authoring_test.moc"
