#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonDocument>

namespace nacre::test {

class UpgradeTest : public QObject
{
    Q_OBJECT

    static Node upgraded(const QString& name)
    {
        return loadFile("tests/data/" + name)->snapshot.environment;
    }

    static QString keptIn(const Node& environment, const QString& path)
    {
        QString text;
        for (const Node& each : environment.at(pathTo(environment, path)).list(Attr::Extensions))
            text += each.text(Attr::Name) + '=' + each.text(Attr::Value) + '\n';
        return text;
    }

    /// JSON of metamodel 2.0, with a submodel "Data" that holds these elements.
    static Node withOldElements(const QByteArray& elements)
    {
        return parse("{'submodels': [{'modelType': {'name': 'Submodel'}, 'idShort': 'Data', "
                     "'identification': {'idType': 'IRI', 'id': 'urn:sm'}, 'submodelElements': ["
                     + elements + "]}]}")
            .environment;
    }

    static LoadedFile withOldAsset(const QByteArray& asset, const QByteArray& listed = {})
    {
        return *loadBytes(QByteArray("{'assetAdministrationShells': [{'idShort': 'Valve', "
                                     "'identification': {'idType': 'IRI', 'id': 'urn:valve'}, "
                                     "'asset': "
                                     + asset + "}], 'assets': [" + listed + "]}")
                              .replace('\'', '"'));
    }

    static Node informationIn(const LoadedFile& file)
    {
        return file.snapshot.environment.at(
            Path{{Attr::AssetAdministrationShells, 0}, {Attr::AssetInformation}});
    }

private slots:
    void everyGenerationSaysTheSame_data()
    {
        QTest::addColumn<QString>("generation");
        QTest::newRow("v1.xml") << "1.0";
        QTest::newRow("v2.json") << "2.0";
        QTest::newRow("rc01.json") << "3.0 RC01";
        QTest::newRow("rc02.xml") << "3.0 RC02";
    }

    void everyGenerationSaysTheSame()
    {
        QFETCH(QString, generation);
        const Result<LoadedFile> file = loadFile(QString("tests/data/") + QTest::currentDataTag());
        VERIFY_OK(file);
        QCOMPARE(file->origin.upgrade.from, generation);
        QVERIFY(file->origin.isProtected() && !file->origin.upgrade.report.isEmpty());

        const Node environment = file->snapshot.environment;
        const Resolver resolver(environment);
        const Node shell = environment.at(pathTo(environment, "Valve"));
        QCOMPARE(shell.text(Attr::Id), "urn:valve");
        QCOMPARE(shell.child(Attr::AssetInformation),
                 Node(Class::AssetInformation,
                      {{Attr::AssetKind, "Type"}, {Attr::GlobalAssetId, "urn:asset"}}));
        QCOMPARE(resolver.resolve(shell.list(Attr::Submodels).first()),
                 pathTo(environment, "Data"));
        QCOMPARE(environment.at(pathTo(environment, "Data")).text(Attr::Kind), "Template");

        const Node pressure = environment.at(pathTo(environment, "Data/Pressure"));
        QCOMPARE(pressure.text(Attr::ValueType), "xs:double");
        QCOMPARE(pressure.text(Attr::Value), "6.5");
        QCOMPARE(textIn(pressure.list(Attr::Description), "de"), "Größter Druck");
        QCOMPARE(pressure.child(Attr::SemanticId).text(Attr::Type), "ExternalReference");
        QCOMPARE(pressure.list(Attr::Qualifiers),
                 NodeList{Node(Class::Qualifier, {{Attr::Type, "Stage"},
                                                  {Attr::ValueType, "xs:string"},
                                                  {Attr::Value, "built"}})});
        QCOMPARE(unitOf(pressure, resolver), "bar");
        QVERIFY(firstKeyValue(resolver.conceptOf(pressure)
                                  .list(Attr::EmbeddedDataSpecifications)
                                  .first()
                                  .child(Attr::DataSpecification))
                    .contains("DataSpecificationIec61360/3"));

        const Result<LoadedFile> again = loadBytes(toBytes(environment, file->snapshot.dialect));
        QVERIFY(again->origin.notices.isEmpty());
        QCOMPARE(again->snapshot.environment, environment);
    }

    void whatHasNoPlaceIsKeptInExtensions()
    {
        const Node one = upgraded("v1.xml");
        QVERIFY(keptIn(one, "Valve").contains("ServiceView"));
        QVERIFY(keptIn(one, "Valve").contains("ValveBody"));
        QCOMPARE(keptIn(one, "Data/Papers"), "legacy/ordered=true\n");
        const Node two = upgraded("v2.json");
        QVERIFY(keptIn(two, "Valve").contains("HouseTerms"));
        QVERIFY(keptIn(two, "Valve").contains(R"("externalPolicyDecisionPoints": true)"));
        QVERIFY(keptIn(two, "Data/Pressure").contains("urn:rule"));
    }

    void eventsOperationsAndEntitiesAreUpgraded()
    {
        const Node environment = upgraded("v2.json");
        const auto at = [&](const char* path) { return environment.at(pathTo(environment, path)); };
        QCOMPARE(at("Data/Alarm").type(), Class::BasicEventElement);
        QCOMPARE(at("Data/Alarm").text(Attr::Direction), "output");
        QCOMPARE(Resolver(environment).resolve(at("Data/Alarm").child(Attr::Observed)),
                 pathTo(environment, "Data/Pressure"));
        QCOMPARE(at("Data/Open/Until").text(Attr::ValueType), "xs:dateTime");
        QCOMPARE(at("Data/Seal").text(Attr::GlobalAssetId), "urn:seal");
        QCOMPARE(iec61360Of(environment.at(Step{Attr::ConceptDescriptions, 0}))
                     .child(Attr::LevelType)
                     .text(Attr::Max),
                 "true");
    }

    void eachStepDoesItsPartAndSaysSo_data()
    {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<QString>("result");
        QTest::addColumn<QString>("said");
        const auto step = [](const char* name, const QByteArray& members, const QString& result,
                             const QString& said) {
            QTest::newRow(name) << members << result << said;
        };
        const auto inSubmodel = [](const QByteArray& members) {
            return "'submodels':[{'modelType':{'name':'Submodel'},'identification':{'idType':'IRI',"
                   "'id':'urn:sm'},"
                   + members + "}]";
        };
        const auto element = [&](const QByteArray& kind, const QByteArray& members) {
            return inSubmodel("'submodelElements':[{'idShort':'Aa','modelType':{'name':'" + kind
                              + "'}," + members + "}]");
        };
        const auto shellWith = [](const QByteArray& kind) {
            return "'assetAdministrationShells':[{'identification':{'idType':'IRI','id':'urn:aas'},"
                   "'asset':{'keys':[{'type':'Asset','idType':'IRI','value':'urn:asset'}]}}],"
                   "'assets':[{"
                   + kind + "'identification':{'idType':'IRI','id':'urn:asset'}}]";
        };
        const QByteArray toSubmodel =
            "{'keys':[{'type':'Submodel','local':true,'idType':'IRI','value':'urn:sm'}]}";
        step("identifier", inSubmodel("'idShort':'Data'"), "'id':'urn:sm'", "plain ids");
        step("asset", shellWith("'kind':'Type',"), "'assetKind':'Type','globalAssetId':'urn:asset'",
             "asset information");
        step("asset kind", shellWith(""), "'NotApplicable'", "Not applicable");
        step("reference", element("ReferenceElement", "'value':" + toSubmodel),
             "'ModelReference','keys':[{'type':'Submodel','value':'urn:sm'}]", "model references");
        step("value type", element("Property", "'valueType':'int'"), "'xs:int'", "xs: names");
        step("event", element("BasicEvent", "'observed':" + toSubmodel),
             "'direction':'output','state':'on'", "Events without");
        step("language case", inSubmodel("'description':[{'language':'DE-de','text':'x'}]"),
             "'de-DE'", "letter case");
        step("language", element("MultiLanguageProperty", "'value':'Pump'"),
             "{'language':'en','text':'Pump'}", "marked as English");
        step("parent", element("Capability", "'parent':" + toSubmodel),
             "{'idShort':'Aa','modelType':'Capability'}", "“parent”");
        step("data specification",
             "'conceptDescriptions':[{'identification':{'idType':'IRDI','id':'0173-1'},"
             "'embeddedDataSpecifications':[{'dataSpecificationContent':{'unit':'m'}}]}]",
             "DataSpecificationIec61360/3/0", "IEC 61360");
        step("shell", "'assets':[{'identification':{'idType':'IRI','id':'urn:asset'}}]",
             "urn:asset", "new shell");
        step("no place", element("SubmodelElementCollection", "'ordered':true"), "'legacy/ordered'",
             "no place");
    }

    void eachStepDoesItsPartAndSaysSo()
    {
        QFETCH(QByteArray, members);
        QFETCH(QString, result);
        QFETCH(QString, said);
        const LoadedFile file = *loadBytes(QByteArray('{' + members + '}').replace('\'', '"'));
        QString json = toBytes(file.snapshot.environment, {Syntax::Json});
        json.remove(QRegularExpression("\\n\\s*|(?<=\":) ")).replace('"', '\'');
        QVERIFY2(json.contains(result), qPrintable(json));
        const QString report = file.origin.upgrade.report.join('\n');
        QVERIFY2(report.contains(said), qPrintable(report));
    }

    void noAssetIdIsInvented()
    {
        QCOMPARE(informationIn(withOldAsset("{'kind': 'Type', 'idShort': 'Body', "
                                            "'identification': {'idType': 'IRI', 'id': ''}}")),
                 Node(Class::AssetInformation, {{Attr::AssetKind, "Type"}}));
        QCOMPARE(
            informationIn(withOldAsset("{'keys': [{'type': 'AssetAdministrationShell', 'value': "
                                       "'urn:valve'}, {'type': 'Asset', 'value': 'urn:asset'}]}"))
                .text(Attr::GlobalAssetId),
            "urn:asset");
    }

    void anUnknownAssetKindIsSaid()
    {
        for (const LoadedFile& file : {withOldAsset("{'keys': [{'value': 'urn:elsewhere'}]}"),
                                       withOldAsset("{'id': 'urn:asset', 'kind': 0}"),
                                       withOldAsset("{'keys': []}", "{'kind': 'Type'}")}) {
            QCOMPARE(informationIn(file).text(Attr::AssetKind), "NotApplicable");
            QCOMPARE(file.origin.notices.last().code, "upgrade-assumed");
        }
    }

    void aParentIsKeptUnlessItNamesTheHolder()
    {
        const Node environment = withOldElements(
            "{'modelType': {'name': 'Capability'}, 'idShort': 'Here', 'parent': {'keys': "
            "[{'type': 'Submodel', 'idType': 'IRI', 'value': 'urn:sm'}]}},"
            "{'modelType': {'name': 'Capability'}, 'idShort': 'There', 'parent': {'keys': "
            "[{'type': 'Submodel', 'idType': 'IRI', 'value': 'urn:other'}]}}");
        QCOMPARE(keptIn(environment, "Data/Here"), "");
        QVERIFY(keptIn(environment, "Data/There").contains("urn:other"));
    }

    void aStructuredValueStaysJson()
    {
        const Node environment = withOldElements(
            "{'modelType': {'name': 'Property'}, 'idShort': 'Size', 'value': {'width': [2, '3']}}");
        const Node size = environment.at(pathTo(environment, "Data/Size"));
        QVERIFY(!size.has(Attr::Value));
        const Node& kept = size.at(Step{Attr::Extensions, 0});
        QCOMPARE(QJsonDocument::fromJson(kept.text(Attr::Value).toUtf8()),
                 QJsonDocument::fromJson(R"({"width": [2, "3"]})"));
    }

    void aSingleOldElementOpens()
    {
        const Node environment =
            parse("{'modelType': {'name': 'Property'}, 'idShort': 'Bore', 'valueType': 'int'}")
                .environment;
        QCOMPARE(environment.at(pathTo(environment, "Elements/Bore")).text(Attr::ValueType),
                 "xs:int");
    }

    void oneOldMemberDoesNotMakeAFileOld()
    {
        const QByteArray json = toBytes(motor().environment, {Syntax::Json})
                                    .replace(R"("idShort": "Data")", R"("identification": "x")");
        QVERIFY(loadBytes(json)->origin.upgrade.from.isEmpty());
    }
};

NACRE_TEST(UpgradeTest)

} // namespace nacre::test

#include "upgrade_test.moc"
