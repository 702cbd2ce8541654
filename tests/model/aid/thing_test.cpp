#include "model/aid/modbus.h"
#include "model/aid/thing_description.h"
#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/validation/validator.h"
#include "tests/support/aid_fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

using namespace nacre;
using namespace nacre::test;

namespace {

QJsonObject jsonFrom(QByteArray text)
{
    return QJsonDocument::fromJson(text.replace('\'', '"')).object();
}

} // namespace

class ThingTest : public QObject
{
    Q_OBJECT

private slots:
    void whatAidHoldsComesBackUnchanged_data()
    {
        QTest::addColumn<QByteArray>("members");
        const QByteArray open =
            "'securityDefinitions':{'open':{'scheme':'nosec'}},'security':['open'],";
        QTest::newRow("HTTP") << QByteArray(
            "'base':'https://pump.example/','description':'A pump','version':{'instance':'2.1'},"
            "'securityDefinitions':{'key':{'scheme':'apikey','in':'header','name':'X-Key'},"
            "'oauth':{'scheme':'oauth2','flow':'client','token':'https://a.example/"
            "t','scopes':['a','b']},"
            "'both':{'scheme':'combo','allOf':['key','oauth']}},'security':['both'],"
            "'properties':{'flow-rate':{'type':'number','minimum':0.5,'unit':'m³/"
            "h','observable':true,'default':1.5,"
            "'@type':'https://example.com/Flow','uriVariables':{'as "
            "unit':{'type':'string','enum':['l','m3']}},"
            "'forms':[{'href':'flow','security':['key'],'htv:headers':[{'htv:fieldName':'A','htv:"
            "fieldValue':'b'}]}]},"
            "'log':{'type':'array','maxItems':9,'forms':[{'href':'log'}],'items':{'type':'object','"
            "properties':{"
            "'at':{'type':'string','minLength':1},"
            "'codes':{'type':'array','items':{'type':'array','items':{'type':'integer','enum':[1,2]"
            "}}}}}}},"
            "'actions':{'stop':{'title':'Stop','forms':[{'href':'stop','htv:methodName':'POST'}]}"
            "}");
        QTest::newRow("Modbus")
            << open
                   + "'base':'modbus+tcp://{address}:502/1/"
                     "','properties':{'U':{'type':'number','forms':[{"
                     "'contentType':'application/octet-stream','modv:entity':'InputRegister',"
                     "'href':'1?quantity=2','modv:type':'xsd:float','modv:timeout':500,'modv:"
                     "zeroBasedAddressing':true}]}}";
        QTest::newRow("BACnet")
            << open
                   + "'base':'bacnet://5','properties':{'State':{'forms':[{'href':'/0,1/85',"
                     "'bacv:usesService':'ReadProperty','bacv:hasDataType':{'@type':'bacv:"
                     "Enumerated',"
                     "'bacv:hasValueMap':[{'bacv:hasLogicalVal':true,'bacv:hasProtocolVal':1}]}}]}"
                     "}";
        QTest::newRow("OPC UA") << QByteArray(
            "'base':'opc.tcp://a:4840','security':['channel'],'securityDefinitions':{"
            "'channel':{'scheme':'uav:channelsec','uav:securityMode':'Sign','uav:securityPolicy':'"
            "Basic256Sha256'}},"
            "'properties':{'P':{'forms':[{'href':'/?id=ns=1;i=2','uav:browsePath':'/a'}]}}");
    }

    void whatAidHoldsComesBackUnchanged()
    {
        QFETCH(QByteArray, members);
        const QByteArray source = "{'id':'urn:thing','title':'Pump'," + members + '}';
        QList<Notice> notices;
        const Transaction change = importedThing(source, &notices);
        QVERIFY2(notices.isEmpty(), qPrintable(notices.value(0).message));
        const QList<Problem> problems =
            validate(change.snapshot(), allChecks(TemplateLibrary(builtInTemplates())));
        QVERIFY2(problems.isEmpty(),
                 problems.isEmpty() ? "" : qPrintable(problems.first().message));
        aid::Thing thing = aid::exportThing(change.environment(), firstInterface());
        QVERIFY2(thing.notices.isEmpty(), qPrintable(thing.notices.value(0).message));
        thing.description.remove("@context");
        QCOMPARE(QJsonDocument(thing.description).toJson(QJsonDocument::Compact),
                 QJsonDocument(jsonFrom(source)).toJson(QJsonDocument::Compact));
    }

    void protocolsBecomeInterfacesAndTheRestIsReported()
    {
        QList<Notice> notices;
        const Transaction change = importedThing(
            "{'title':'Lamp','links':[{'href':'a'}],'properties':{'on':{'readOnly':true,"
            "'forms':[{'href':'http://a/set','op':'writeproperty'},{'href':'http://a/"
            "get'},{'href':'mqtt://b/on'},{'href':'coap://c/on'}]}}}",
            &notices);
        QCOMPARE(aid::interfacesIn(change.environment()).size(), 3);
        QCOMPARE(columnText(change.environment(), "href"), "http://a/get");
        QStringList messages;
        for (const Notice& notice : std::as_const(notices))
            messages.append(notice.message);
        for (const char* part : {"links", "readOnly", "forms", "No security"})
            QCOMPARE(messages.filter(part).size(), 1);
        const Node descriptor =
            aid::term(change.at(firstInterface()), u"ExternalDescriptor").at(Step{Attr::Value, 0});
        QVERIFY(change.package()
                    .findByValue(descriptor.text(Attr::Value))
                    ->part.content.read()
                    ->contains("links"));
    }

    void theReadingFormGoesBeforeTheObservingOne()
    {
        const Transaction change = importedThing(
            "{'base':'http://a/','properties':{'on':{'forms':["
            "{'href':'wait','op':'observeproperty'},{'href':'poll','subprotocol':'longpoll'},"
            "{'href':'get','op':['readproperty']}]}}}");
        QCOMPARE(columnText(change.environment(), "href"), "get");
    }

    void topicsAreKeptBothWays()
    {
        QList<Notice> notices;
        const Transaction change =
            importedThing("{'base':'mqtt://b','properties':{"
                          "'a':{'forms':[{'href':'mqtt://b:1883','mqv:filter':'pump 1/#'}]},"
                          "'b':{'forms':[{'href':'','mqv:filter':['/x/+','y']}]},"
                          "'c':{'forms':[{'href':'/','mqv:topic':'c'}]}},"
                          "'actions':{'stop':{'forms':[{'href':'mqtt://b/','mqv:topic':'stop'}]}}}",
                          &notices);
        QVERIFY(notices.first().message.contains("“mqv:filter”. Places: 1"));
        const QJsonDocument thing(
            aid::exportThing(change.environment(), firstInterface()).description);
        const auto form = [&](const char* name) { return thing["properties"][name]["forms"][0]; };
        QCOMPARE(form("a")["href"], "mqtt://b:1883/pump%201/%23");
        QCOMPARE(form("a")["mqv:filter"], "pump 1/#");
        QCOMPARE(form("b")["mqv:filter"], "/x/+");
        QCOMPARE(form("c")["mqv:filter"], "c");
        QCOMPARE(thing["actions"]["stop"]["forms"][0]["mqv:topic"], "stop");
    }

    void aTopicGoesOnFromTheBase()
    {
        const Transaction change =
            importedThing("{'base':'mqtt://b/pump/','properties':{'a':{'forms':[{'href':'x/y'}]},"
                          "'b':{'forms':[{'href':'x','mqv:filter':'x'}]},"
                          "'c':{'forms':[{'href':'x','mqv:filter':'pump/x'}]}}}");
        const QJsonDocument thing(
            aid::exportThing(change.environment(), firstInterface()).description);
        const auto form = [&](const char* name) { return thing["properties"][name]["forms"][0]; };
        QCOMPARE(form("a")["mqv:filter"], "pump/x/y");
        QCOMPARE(form("b")["mqv:filter"], "x");
        QCOMPARE(form("c")["mqv:filter"], "pump/x");
    }

    void modbusIsExportedAsTheBindingSpellsIt()
    {
        const Transaction change = importedThing(
            "{'base':'modbus+tcp://a/1/','properties':{'a':{'type':'number','forms':[{'href':'1',"
            "'modv:type':'xs:unsignedint','modv:entity':'HoldingRegisters',"
            "'modv:mostSignificantWord':false}]}}}");
        const aid::Thing exported = aid::exportThing(change.environment(), firstInterface());
        const QJsonDocument thing(exported.description);
        QCOMPARE(thing["@context"][1]["modv"], "https://www.w3.org/2019/wot/modbus");
        QCOMPARE(thing["properties"]["a"]["forms"][0].toObject(),
                 jsonFrom("{'href':'1?quantity=2','modv:type':'xsd:unsignedInt',"
                          "'modv:entity':'HoldingRegister','modv:mostSignificantWord':false,"
                          "'contentType':'application/octet-stream;"
                          "byteSeq=LITTLE_ENDIAN_BYTE_SWAP;signed=false'}"));
        QCOMPARE(exported.notices.size(), 2);
        QCOMPARE(exported.notices[0].code, "aid-counts-from-one");
        QCOMPARE(exported.notices[1].code, "aid-data-type");
    }

    void refusesWhatIsNoThing()
    {
        Transaction change({});
        for (const QByteArray& bytes :
             {QByteArray("[]"), QByteArray("{\"a\":"), QByteArray("{\"a\":1}"),
              "{\"properties\":" + QByteArray(99, '[') + QByteArray(99, ']') + '}'})
            QCOMPARE(aid::importThing(change, {}, {bytes, "a.json"}).failure().file, "a.json");
        QVERIFY(change.isEmpty());
    }

    void thingwebFindsTheSameProperties()
    {
        const QString library =
            QFileInfo("build/interop/node_modules/@thingweb/aas-aid").absoluteFilePath();
        if (!QFileInfo::exists(library))
            QSKIP("Run ./dev interop.");
        const Transaction change =
            interfaceWith(aid::Protocol::Modbus,
                          "Voltage;1;2;3;float;V;Phase 1;0;400\nHours;3;2;4;uint32;h;Run time");
        QProcess node;
        node.start(
            "node",
            {"-e",
             "const {AssetInterfacesDescription: Aid} = require(process.argv[1]);"
             "console.log(new Aid().transformAID2TD(require('fs').readFileSync(0, 'utf8'), '{}'))",
             library});
        node.write(toBytes(change.environment(), {Syntax::Json}));
        node.closeWriteChannel();
        QVERIFY(node.waitForFinished());
        const QJsonDocument theirs = QJsonDocument::fromJson(node.readAllStandardOutput());
        const QJsonDocument ours(
            aid::exportThing(change.environment(), firstInterface()).description);
        QCOMPARE(theirs["properties"].toObject().keys(), QStringList({"Hours", "Voltage"}));
        QCOMPARE(theirs["security"], ours["security"]);
        for (const QString& name : ours["properties"].toObject().keys()) {
            const QJsonValue their = theirs["properties"][name];
            const QJsonValue our = ours["properties"][name];
            for (const char* term : {"type", "unit", "title", "minimum", "maximum"})
                QCOMPARE(their[term], our[term]);
            QCOMPARE(their["forms"][0]["href"],
                     ours["base"].toString() + our["forms"][0]["href"].toString());
            QCOMPARE(aid::modbus::tableNamed(their["forms"][0]["modv:function"].toString()),
                     aid::modbus::tableNamed(our["forms"][0]["modv:function"].toString()
                                             + our["forms"][0]["modv:entity"].toString()));
            QCOMPARE(their["forms"][0]["modv:type"].toString().replace("xs:", "xsd:"),
                     our["forms"][0]["modv:type"].toString());
        }
    }
};

NACRE_TEST(ThingTest)
#include "thing_test.moc"
