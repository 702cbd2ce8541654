#include "model/base/limits.h"
#include "model/metamodel/foreign.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QStringEncoder>

namespace nacre::test {

class PayloadTest : public QObject
{
    Q_OBJECT

    static QByteArray json(const Node& root) { return toBytes(root, {Syntax::Json}); }
    static QByteArray xml(const Node& root) { return toBytes(root, {Syntax::Xml}); }
    static Node reread(const QByteArray& bytes) { return loadBytes(bytes)->snapshot.environment; }
    static Node firstElement(const Snapshot& snapshot)
    {
        return snapshot.environment.at(Path{{Attr::Submodels, 0}, {Attr::SubmodelElements, 0}});
    }

private slots:
    void anyEnvironmentSurvivesBothSyntaxes()
    {
        for (quint32 seed = 1; seed <= 40; ++seed) {
            QRandomGenerator random(seed);
            const Node environment = randomNode(Class::Environment, random);
            QVERIFY2(reread(json(environment)) == environment, QByteArray::number(seed));
            QVERIFY2(reread(xml(environment)) == environment, QByteArray::number(seed));
        }
    }

    void oneChangedValueIsOneChangedLine()
    {
        const Node before = motor().environment;
        const Node after =
            Node(before).updated(pathTo(before, "Data/Limits/MaxSpeed"),
                                 [](const Node& speed) { return speed.with(Attr::Value, "2400"); });
        for (const auto write : {json, xml}) {
            QByteArrayList changed = write(after).split('\n');
            QCOMPARE(changed.size(), write(before).split('\n').size());
            changed.removeIf([&](const QByteArray& line) { return write(before).contains(line); });
            QCOMPARE(changed.size(), 1);
            QVERIFY(changed.first().contains("2400"));
        }
    }

    void encodingsGiveTheSameDocument()
    {
        const Node clean =
            withElements("{'modelType': 'Capability', 'category': 'Maß €'}").environment;
        for (const QByteArray& utf8 : {json(clean), xml(clean)}) {
            const QString text = QString::fromUtf8(utf8);
            QCOMPARE(reread("\xEF\xBB\xBF" + utf8), clean);
            QCOMPARE(reread(QByteArray(utf8).replace("\n", "\r\n")), clean);
            QCOMPARE(reread(QString(text).replace("€", QString(QChar(0x80))).toLatin1()), clean);
            for (const auto wide : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
                QCOMPARE(reread(QStringEncoder(wide)(text)), clean);
                QCOMPARE(reread(QStringEncoder(wide, QStringEncoder::Flag::WriteBom)(text)), clean);
            }
        }
    }

    void aStrayByteLeavesTheRestOfUtf8Alone()
    {
        const auto file = loadBytes("<submodel><id>Größe \xEB</id></submodel>");
        QCOMPARE(file->snapshot.environment.at(Step{Attr::Submodels, 0}).text(Attr::Id), "Größe ë");
        QCOMPARE(file->origin.notices.last().code, "guessed-encoding");
    }

    void prefixesDoNotCount()
    {
        const Snapshot read = parse("<a:environment xmlns:a='https://admin-shell.io/aas/3/1'>"
                                    "<a:submodels><submodel><a:id>x</a:id></submodel></a:submodels>"
                                    "</a:environment>");
        QCOMPARE(read.environment.at(Step{Attr::Submodels, 0}).text(Attr::Id), "x");
        QCOMPARE(read.dialect.version, Version::V31);
    }

    void unknownMembersAreKept()
    {
        const Node environment =
            withElements("{'modelType': 'Range', '@x': {'n': [1.50, null]}, 'min': {'a': 'b'}},"
                         "{'modelType': 'Gadget', 'size': 'XL'}")
                .environment;
        QCOMPARE(reread(json(environment)), environment);
        QVERIFY(json(environment).contains("1.50"));
        const QByteArray throughXml = json(reread(xml(environment))).simplified();
        for (const char* kept : {R"("@x": { "n": [ "1.50", "null" ] })", R"("min": { "a": "b" })",
                                 R"({ "size": "XL", "modelType": "Gadget" })"})
            QVERIFY2(throughXml.contains(kept), kept);
    }

    void unknownXmlKeepsItsNamespaceAndAttributes()
    {
        const Node environment =
            parse("<environment xmlns='https://admin-shell.io/aas/3/0'><submodels>"
                  "<submodel rev='4'><id>x</id><v:note xmlns:v='urn:v' by='QA'>ok</v:note>"
                  "</submodel></submodels></environment>")
                .environment;
        QVERIFY(xml(environment).contains(R"(<note xmlns="urn:v" by="QA">ok</note>)"));
        QCOMPARE(reread(xml(environment)), environment);
    }

    void literalsKeepTheirSpelling()
    {
        const Node range =
            firstElement(withElements("{'modelType': 'Range', 'min': 1.50, 'max': 1E3}"));
        QCOMPARE(range.text(Attr::Min), "1.50");
        QCOMPARE(range.text(Attr::Max), "1E3");
        QCOMPARE(misspellingKindOf(range.list(Attr::Misspellings).first()),
                 MisspellingKind::LiteralForText);
    }

    void emptyListsAreReadButNotWritten()
    {
        const Node property = firstElement(withElements(
            "{'modelType': 'Property', 'qualifiers': [], 'value': '', 'valueId': null}"));
        QVERIFY(property.has(Attr::Qualifiers));
        QCOMPARE(json(property).simplified(), R"({ "value": "", "modelType": "Property" })");
    }

    void bareIdentifiablesOpen()
    {
        const QByteArray submodel = "{'modelType': 'Submodel', 'id': 'x'}";
        for (const QByteArray& text :
             QByteArrayList{submodel, "[" + submodel + "]", "{'result': [" + submodel + "]}",
                            "<submodel><id>x</id></submodel>"})
            QCOMPARE(parse(text).environment.at(Step{Attr::Submodels, 0}).text(Attr::Id), "x");
    }

    void jsonIs30Unless31FitsBetter()
    {
        QCOMPARE(withElements("{'modelType': 'Capability', 'idShort': 'ab'}").dialect.version,
                 Version::V30);
        QCOMPARE(withElements("{'modelType': 'Capability', 'idShort': 'a-b'}").dialect.version,
                 Version::V31);
    }

    void aLaterVersionKeepsItsNamespace()
    {
        const auto file = loadBytes("<environment xmlns='https://admin-shell.io/aas/3/4'/>");
        QCOMPARE(file->origin.notices.first().code, "later-version");
        QVERIFY(toBytes(file->snapshot.environment, file->snapshot.dialect).contains("/aas/3/4"));
    }

    void refusalsNamePlaceAndCause_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& text, const QString& message) {
            QTest::newRow(name) << text << message;
        };
        const int deep = limits::nestingDepth + 2;
        row("empty", " \n", "empty");
        row("prose", "Dear Sir", "neither AASX, JSON nor XML");
        row("other JSON", R"({"name": "x"})", "not an AAS file");
        row("other XML", "<html/>", "“html”");
        row("bad JSON", "{\n \"ä\": ?}",
            "line 2, column 7: The JSON is malformed: a value is expected.");
        row("line break", "{\"a\": \"b\nc\"}", "holds a line break");
        row("backslash", R"({"a": "C:\x"})", "invalid character or escape");
        row("bare point", R"({"a": 1.})", "number is incomplete");
        row("huge number", R"({"a": 1e999})", "too large");
        row("last comma", R"({"a": 1,})", "name in double quotes");
        row("no colon", R"({"a" 1})", "colon is expected");
        row("no comma", R"({"a": 1 "b": 2})", "comma or “}”");
        row("no comma in array", "[1 2]", "comma or “]”");
        row("two roots", "{} {}", "follows its end");
        row("short JSON", R"({"submodels": [)", "cut off");
        row("bad XML", "<environment>\n<a></b></environment>",
            "line 2, column 6: The XML is malformed: an end tag");
        row("bare attribute", "<environment a=1></environment>", "its quotes");
        row("bare bracket", "<environment>1 < 2</environment>", "not escaped");
        row("short XML", "<environment><submodels>", "cut off");
        row("entity", "<!DOCTYPE e [<!ENTITY a 'b'>]><environment/>", "entities");
        row("deep JSON", QByteArray(deep, '['), "deeper");
        row("deep XML", QByteArray("<a>").repeated(deep) + QByteArray("</a>").repeated(deep),
            "deeper");
    }

    void refusalsNamePlaceAndCause()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        const Result<LoadedFile> file = loadBytes(text);
        QVERIFY(!file);
        QVERIFY2(file.failure().message().contains(message), whyNot(file));
    }
};

NACRE_TEST(PayloadTest)

} // namespace nacre::test

#include "payload_test.moc"
