#include "model/aid/addresses.h"
#include "model/aid/list_terms.h"
#include "model/aid/modbus.h"
#include "model/aid/register_list.h"
#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/builders.h"
#include "model/templates/instantiation.h"
#include "model/validation/repairing.h"
#include "model/validation/validator.h"
#include "tests/support/aid_fixtures.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QStringEncoder>

using namespace nacre;
using namespace nacre::test;
using aid::Protocol;

namespace {

QList<Problem> problemsIn(const Transaction& change)
{
    return validate(change.snapshot(), allChecks(TemplateLibrary(builtInTemplates())));
}

QString codesIn(const Transaction& change)
{
    QStringList codes;
    for (const Problem& problem : problemsIn(change))
        codes.append(problem.code);
    return codes.join(' ');
}

void collectMeanings(const Slot& slot, QSet<QString>& meanings)
{
    meanings += slot.semanticId;
    meanings += QSet<QString>(slot.otherSemanticIds.begin(), slot.otherSemanticIds.end());
    for (const Slot* child : slot.isRecursive ? QList<const Slot*>() : slot.children)
        collectMeanings(*child, meanings);
}

} // namespace

class InterfacesTest : public QObject
{
    Q_OBJECT

private slots:
    void eachTemplateAddsAValidInterfaceToOneSubmodel()
    {
        Transaction change(newDocument({}));
        const TemplateLibrary library(builtInTemplates());
        for (const char* name : {"http", "modbus", "mqtt", "opcua", "bacnet", "iolink", "http"})
            insertTemplate(change, {}, library.named(QString("aid-") + name));
        QCOMPARE(codesIn(change), "");
        QCOMPARE(change.environment().list(Attr::Submodels).size(), 1);
        QStringList protocols;
        for (const Path& path : aid::interfacesIn(change.environment())) {
            protocols.append(aid::factsOf(aid::protocolOf(change.at(path))).name);
            QCOMPARE(aid::schemesOf(change.at(path)).size(), 1);
        }
        QCOMPARE(protocols.join(','), "HTTP,Modbus,MQTT,OPC UA,BACnet,IO-Link,HTTP");
        QCOMPARE(aid::slotBelow(aid::interfaceSlotOf(Protocol::Http), aid::definitionsTerm)
                     .children.size(),
                 11);
    }

    void knowsEveryTermOfThePublishedTemplate()
    {
        const QString path =
            sharedData("templates/IDTA_02017-1-1_Template_Asset_Interfaces_Description--1.1.aasx");
        if (path.isEmpty())
            QSKIP("Needs the reference material.");
        QSet<QString> published;
        QSet<QString> ours{QString()};
        collectMeanings(readTemplates(path)->first()->root(), published);
        collectMeanings(aid::wholeTemplate()->root(), ours);
        QCOMPARE((published - ours).values(), QStringList());
    }

    void recognisesRealFiles()
    {
        const QString folder = sharedData("aid");
        if (folder.isEmpty())
            QSKIP("Needs the reference material.");
        for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files)) {
            const Node environment = loadFile(file.filePath())->snapshot.environment;
            QVERIFY2(
                std::ranges::any_of(aid::interfacesIn(environment),
                                    [&](const Path& path) {
                                        return !aid::datapointsOf(environment.at(path)).isEmpty();
                                    }),
                qPrintable(file.fileName()));
        }
    }

    void judgesAddresses()
    {
        const auto judge = [](auto isValid, Protocol protocol, const QString& good,
                              const QString& bad) {
            for (const QString& each : good.split('|'))
                QVERIFY2(isValid(each, protocol), qPrintable(each));
            for (const QString& each : bad.split('|'))
                QVERIFY2(!isValid(each, protocol), qPrintable(each));
        };
        judge(aid::isValidBase, Protocol::Http, "https://{address}:{port}/|http://[::1]/api",
              "http://|http://a:70000");
        judge(aid::isValidBase, Protocol::Modbus, "modbus+tcp://{address}:502/{unitID}/",
              "modbus://a|modbus+tcp://a/256");
        judge(aid::isValidBase, Protocol::Mqtt, "mqtts://{broker address}:8883/", "mqtt://a/topic");
        judge(aid::isValidBase, Protocol::OpcUa, "opc.tcp://a:4840/UA", "opc://a");
        judge(aid::isValidBase, Protocol::Bacnet, "bacnet://.this|bacnet://{deviceID}",
              "bacnet://10.0.0.1");
        judge(aid::isValidBase, Protocol::IoLink, "iolink.profinet://{address}", "iolink://a");
        judge(aid::isValidHref, Protocol::Http, "properties/v{?unit}|https://a/b",
              "a b|mqtt://a/b");
        judge(aid::isValidHref, Protocol::Modbus, "40089?quantity=2|{address}?quantity={?quantity}",
              "?quantity=2|x");
        judge(aid::isValidHref, Protocol::Mqtt, "./a/b|a/+/%23|mqtt://b:1883//a",
              "/a|a/#|a/../b|a+/b");
        judge(aid::isValidHref, Protocol::OpcUa,
              "/?id=ns=10;i=12345|?id=nsu=http://a/b%23;s=水 World", "ns=1;i=2|?id=s=a#b");
        judge(aid::isValidHref, Protocol::Bacnet, "/0,1/85?covIncrement={step}|/analog-input,1",
              "0,1|/0,01");
        judge(aid::isValidHref, Protocol::IoLink,
              "/iolink/v1/masters/{masterNumber}|1/2/?api=0x4E01&Port=1", "masters");
        QCOMPARE(aid::topicOf("./a/%23"), "/a/#");
        QCOMPARE(aid::topicOf("mqtt://b:1883/a/b"), "a/b");
    }

    void checksRegisters()
    {
        Transaction change =
            interfaceWith(Protocol::Modbus, "Aa;1;1;3;float\nBb;10;2;3;float\nCc;11;1;3;u16\nDd;11;"
                                            "1;4;u16\nEe;0;1;3\nFf;20;1;teleport");
        QCOMPARE(codesIn(change), "aid-quantity aid-overlap aid-href aid-href template-value");
        applyFixes(change, problemsIn(change).first(1), {});
        QCOMPARE(columnText(change.environment(), "quantity"), "2 2 1 1 1 1");
    }

    void checksTermsAndSecurity()
    {
        const Slot& slot = aid::datapointSlotOf(Protocol::Other);
        Transaction change = interfaceWith(Protocol::Http, "Aa;a;GET;string;;;1");
        QCOMPARE(codesIn(change), "aid-term");
        change = interfaceWith(Protocol::Http, "Aa;a");
        const Path datapoint = aid::datapointPath(change.environment(), firstInterface(), 0);
        change.replace(datapoint,
                       aid::withTermText(change.at(datapoint), slot, u"forms/mqv_qos", "1"));
        QVERIFY(codesIn(change).contains("aid-foreign-term"));

        change = interfaceWith(Protocol::Http);
        const Path endpoint = pathTo(change.environment(),
                                     "AssetInterfacesDescription/InterfaceHTTP/EndpointMetadata");
        change.set(endpoint / Step{Attr::Value, 0}, Attr::Value, "pump.local");
        change.set(endpoint / Step{Attr::Value, 1} / Step{Attr::Value, 0}, Attr::Value,
                   build::externalReference("nosec_sc"));
        QCOMPARE(codesIn(change), "aid-base aid-security");
        applyFixes(change, problemsIn(change), {});
        QCOMPARE(codesIn(change), "aid-base");
        QVERIFY(toBytes(change.at(endpoint), {Syntax::Json}).contains("original:value"));
    }

    void mendsAnAddressOnRequest()
    {
        const auto mended = [](Protocol protocol, const QString& href) {
            Transaction change = interfaceWith(protocol, "Aa;" + href);
            const QList<Problem> problems = problemsIn(change);
            if (codesIn(change) != u"aid-href" || problems.first().isFixable(Fix::Use::Automatic))
                return "unexpected: " + codesIn(change);
            applyFixes(change, problems, {});
            return columnText(change.environment(), "href") + codesIn(change);
        };
        QCOMPARE(mended(Protocol::Http, "oil level"), "oil%20level");
        QCOMPARE(mended(Protocol::Mqtt, "/pump/#"), "./pump/%23");
        QCOMPARE(mended(Protocol::OpcUa, "s=a#b"), "/?id=s=a%23b");
        QCOMPARE(mended(Protocol::Bacnet, "0,1/85"), "/0,1/85");
    }

    void offersEachDefinitionForAnUnknownScheme()
    {
        Transaction change = importedThing(
            "{'base':'http://pump/','properties':{},'security':'gone','securityDefinitions':"
            "{'open':{'scheme':'nosec'},'login':{'scheme':'basic'}}}");
        QList<Problem> problems = problemsIn(change);
        problems.removeIf([](const Problem& each) { return each.code != u"aid-security"; });
        QCOMPARE(problems.size(), 1);
        QVERIFY(!problems.first().isFixable(Fix::Use::OnRequest));
        problems.first().fixes.removeFirst();
        applyFixes(change, problems, {});
        QCOMPARE(codesIn(change), "");
        QCOMPARE(aid::schemesOf(change.at(firstInterface())).value(0).text(Attr::IdShort), "login");
    }

    void decodesEveryType()
    {
        const auto decoded = [](const char* type, const QList<quint16>& registers,
                                bool highByte = true, bool highWord = true) {
            const Result<QString> value =
                aid::modbus::decode(registers, {.type = aid::modbus::PayloadType::named(type),
                                                .highByteFirst = highByte,
                                                .highWordFirst = highWord});
            return value ? *value : "failure";
        };
        QCOMPARE(decoded("xs:float", {0x4366, 0x199a}), "230.1");
        QCOMPARE(decoded("xsd:float", {0x199a, 0x4366}, true, false), "230.1");
        QCOMPARE(decoded("xs:float", {0x6643, 0x9a19}, false, true), "230.1");
        QCOMPARE(decoded("xs:float", {0x9a19, 0x6643}, false, false), "230.1");
        QCOMPARE(decoded("xs:float", {0x4366}), "failure");
        QCOMPARE(decoded("xs:double", {0x4004, 0, 0, 0}), "2.5");
        QCOMPARE(decoded("xs:decimal", {0x4020, 0}), "2.5");
        QCOMPARE(decoded("xs:byte", {0x00ff}), "-1");
        QCOMPARE(decoded("xs:unsignedbyte", {0x01ff}), "255");
        QCOMPARE(decoded("xs:short", {0xfffe, 2}), "[-2, 2]");
        QCOMPARE(decoded("xs:unsignedShort", {0xfffe}), "65534");
        QCOMPARE(decoded("xs:int", {0xffff, 0xfffd}), "-3");
        QCOMPARE(decoded("xs:integer", {0xffff, 0xfffd}), "-3");
        QCOMPARE(decoded("xs:unsignedInt", {1, 0}), "65536");
        QCOMPARE(decoded("xs:long", {0x8000, 0, 0, 0}), "-9223372036854775808");
        QCOMPARE(decoded("xs:unsignedLong", {0xffff, 0xffff, 0xffff, 0xffff}),
                 "18446744073709551615");
        QCOMPARE(decoded("xs:boolean", {0x0100}), "true");
        QCOMPARE(decoded("xs:string", {0x5041, 0x4300}), "PAC");
        QCOMPARE(decoded("xs:hexBinary", {0x0fa7}), "0FA7");
    }

    void rowsAreAddedDuplicatedAndSorted()
    {
        Transaction change =
            interfaceWith(Protocol::Modbus, "U L1-N;100;;FC04;REAL;V\nHours;0x09;;holding;uint32");
        aid::addDatapoint(change, firstInterface());
        aid::duplicateDatapoints(change, firstInterface(), {0});
        QCOMPARE(columnText(change.environment(), "name"), "U L1-N U L1-N2 Hours datapoint3");
        aid::sortDatapoints(change, firstInterface(), aid::columnsOf(Protocol::Modbus)[1],
                            Qt::AscendingOrder);
        QCOMPARE(columnText(change.environment(), "register"), "9 11 100 100");
        QCOMPARE(columnText(change.environment(), "type"),
                 "xs:unsignedInt xs:unsignedInt xs:float xs:float");
        QCOMPARE(codesIn(change), "aid-overlap");
    }

    void readsListsAsSpreadsheetsSaveThem_data()
    {
        const QString german =
            "Registerliste Zähler;;;;\r\n;;;;\r\nAdresse;Bezeichnung;Datentyp;Einheit;Max\r\n"
            "40001;Wärme;FLOAT32;°C;99,5\r\nEnergie;;;;\r\n40.003;\"Arbeit; "
            "Bezug\";UINT32;kWh;\r\n";
        QTest::addColumn<QByteArray>("csv");
        QTest::newRow("Windows-1252") << german.toLatin1();
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(german));
        QTest::newRow("commas") << QByteArray(
            "Name,Register "
            "(dec),Type,Unit,Maximum\n-,[-],-,-,-\nWärme,40001,float,°C,99.5\nArbeit; "
            "Bezug,40003,u32,kWh,");
    }

    void readsListsAsSpreadsheetsSaveThem()
    {
        QFETCH(QByteArray, csv);
        const Result<aid::RegisterList> list = aid::RegisterList::read(csv, Protocol::Modbus);
        VERIFY_OK(list);
        Transaction change = interfaceWith(Protocol::Modbus);
        aid::importList(change, firstInterface(), *list);
        QCOMPARE(
            aid::toCsv(change.at(firstInterface())).sliced(3),
            "name,register,quantity,function,type,unit,title,minimum,maximum\n"
            "Wärme,40001,2,,xs:float,°C,,,99.5\nArbeit; Bezug,40003,2,,xs:unsignedInt,kWh,,,\n");
        QCOMPARE(codesIn(change), "");
    }

    void exportedCsvStartsNoFormula()
    {
        const Transaction change = interfaceWith(Protocol::Mqtt, "=1+1;+/a;;;number;@x;-2+3;-20");
        const QByteArray csv = aid::toCsv(change.at(firstInterface()));
        QCOMPARE(csv.split('\n')[1], "'=1+1,'+/a,,,number,'@x,'-2+3,-20,,true");
        QCOMPARE(aid::RegisterList::read(csv, Protocol::Mqtt)->records().first().first(2),
                 QStringList({"=1+1", "+/a"}));
    }
};

NACRE_TEST(InterfacesTest)

#include "interfaces_test.moc"
