#include "model/editing/actions/filling.h"
#include "model/exports.h"
#include "model/metamodel/builders.h"
#include "model/opcua/nodeset.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QBuffer>
#include <QJsonDocument>
#include <QXmlStreamReader>

namespace nacre::test {

class ExportsTest : public QObject
{
    Q_OBJECT

    QList<Notice> m_notices;

    QByteArray exported(const Snapshot& snapshot, const FileFormat& format)
    {
        m_notices.clear();
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        return format.write(snapshot, buffer, {}, m_notices) ? buffer.data() : QByteArray();
    }

    static Snapshot withValue(const QByteArray& type, const QByteArray& value)
    {
        return withElements("{'modelType': 'Property', 'idShort': 'P', 'valueType': 'xs:" + type
                            + "', 'value': '" + value + "'}");
    }

    /// Empty if the XML is malformed, or a reference leads nowhere.
    static QStringList nodeIdsIn(const QByteArray& nodeSet)
    {
        QStringList ids;
        QSet<QString> targets;
        QXmlStreamReader xml(nodeSet);
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.attributes().hasAttribute("NodeId"))
                ids.append(xml.attributes().value("NodeId").toString());
            else if (xml.name() == u"Reference")
                targets.insert(xml.readElementText());
        }
        targets.removeIf([](const QString& id) { return id.startsWith("i="); });
        return xml.hasError() || !QSet(ids.begin(), ids.end()).contains(targets) ? QStringList()
                                                                                 : ids;
    }

private slots:
    void anyEnvironmentGivesASoundNodeSetAndSoundJson()
    {
        for (quint32 seed = 1; seed <= 30; ++seed) {
            QRandomGenerator random(seed);
            const Snapshot snapshot{randomNode(Class::Environment, random)};
            QStringList ids = nodeIdsIn(exported(snapshot, nodeSetFormat));
            QVERIFY2(!ids.isEmpty() && ids.removeDuplicates() == 0, QByteArray::number(seed));
            QVERIFY(QJsonDocument::fromJson(exported(snapshot, valueOnlyFormat)).isObject());
        }
    }

    void nodeIdsSurviveAnInsertion()
    {
        Transaction change(motor());
        const QStringList before = nodeIdsIn(exported(change.snapshot(), nodeSetFormat));
        QVERIFY(before.contains("ns=2;s=urn:sm|Limits|MaxSpeed@value"));
        change.insert(pathTo(change.environment(), "Data/Title"), build::property("New", "xs:int"));
        QStringList after = nodeIdsIn(exported(change.snapshot(), nodeSetFormat));
        after.removeIf([](const QString& id) { return id.contains("|New"); });
        QCOMPARE(after, before);
    }

    void valuesGetTheirTypes_data()
    {
        QTest::addColumn<QByteArray>("inNodeSet");
        QTest::addColumn<QByteArray>("inJson");
        const auto row = [](const char* name, const QByteArray& inNodeSet,
                            const QByteArray& inJson) {
            QTest::newRow(name) << inNodeSet << inJson;
        };
        row("int +007", "Int32>7", "7");
        row("unsignedByte 256", "String>256", R"("256")");
        row("double -.5E3", "Double>-.5E3", "-0.5E3");
        row("double INF", "Double>INF", R"("INF")");
        row("double 2,5", "String>2,5", R"("2,5")");
        row("decimal 1.2345678901234567890", "String>1.2345678901234567890",
            "1.2345678901234567890");
        row("integer 99999999999999999999", "String>99999999999999999999", "99999999999999999999");
        row("boolean 1", "Boolean>true", "true");
        row("hexBinary 4869", "ByteString>SGk=", R"("4869")");
        row("dateTime 2024-01-01T01:00:00+01:00", "DateTime>2024-01-01T00:00:00.000Z",
            R"("2024-01-01T01:00:00+01:00")");
    }

    void valuesGetTheirTypes()
    {
        QFETCH(QByteArray, inNodeSet);
        QFETCH(QByteArray, inJson);
        const QByteArrayList given = QByteArray(QTest::currentDataTag()).split(' ');
        const Snapshot snapshot = withValue(given[0], given[1]);
        QVERIFY(exported(snapshot, nodeSetFormat).contains("<Value><uax:" + inNodeSet + "</uax:"));
        QCOMPARE(m_notices.size(), inNodeSet.startsWith("String") ? 1 : 0);
        QCOMPARE(exported(snapshot, valueOnlyFormat).simplified(), R"({ "P": )" + inJson + " }");
        Transaction change(snapshot);
        QCOMPARE(fillValues(change, {}, exported(snapshot, valueOnlyFormat))->changed, 0);
    }

    void turtleEscapesIdsAndTexts()
    {
        const QByteArray turtle =
            exported(parse("{'submodels': [{'modelType': 'Submodel', 'id': 'urn:a b>', "
                           "'category': 'x\\'\\n', 'kind': 'Template'}]}"),
                     turtleFormat);
        for (const char* piece :
             {"<urn:a%20b%3E> a aas:Submodel", "/category> \"x\\\"\\n\"^^xs:string",
              "/3/0/ModellingKind/Template> ."})
            QVERIFY2(turtle.contains(piece), piece);
    }

    void valueOnlyFollowsTheSpecification()
    {
        const QByteArray expected = R"({"Title": [{"en": "Drive"}, {"de": "Antrieb"}],
            "Limits": {"MaxSpeed": 2000, "Ambient": {"min": -20, "max": 60}}, "Modes": ["eco", "boost"],
            "Manual": {"contentType": "text/plain", "value": "/aasx/files/manual.txt"},
            "Link": {"type": "ModelReference", "keys": [{"type": "Submodel", "value": "urn:sm"},
              {"type": "SubmodelElementCollection", "value": "Limits"}, {"type": "Property", "value": "MaxSpeed"}]}})";
        QCOMPARE(QJsonDocument::fromJson(exported(motor(), valueOnlyFormat)),
                 QJsonDocument::fromJson(expected));
        Transaction change(motor());
        QCOMPARE(fillValues(change, {}, expected)->mismatches, QStringList());
        QVERIFY(change.isEmpty());
    }

    void fillingTakesWhatFitsAndReportsTheRest()
    {
        Transaction change(motor());
        const Result<FillReport> report =
            fillValues(change, {}, R"({"Title": [{"fr": "Moteur"}], "Colour": "red",
            "Limits": {"MaxSpeed": 2400.50, "Ambient": {"min": 0.5, "max": 70.0}}, "Modes": [null, "turbo", "sleep"], "Link": 4})");
        QCOMPARE(report->changed, 5);
        QCOMPARE(report->mismatches,
                 (QStringList{"Data/Colour: the document has nothing of this name.",
                              "Data/Limits/Ambient: “0.5” is not valid as xs:int.",
                              "Data/Link: the value has the wrong form for “Reference element”."}));
        const QByteArray now = exported(change.snapshot(), valueOnlyFormat).simplified();
        for (const char* piece : {R"([ { "fr": "Moteur" } ])", "2400.50",
                                  R"("min": -20, "max": 70 })", R"([ "eco", "turbo", "sleep" ])"})
            QVERIFY2(now.contains(piece), piece);
        QVERIFY(whyNot(fillValues(change, {}, "{\n?")).contains("line 2"));
    }

    void anExponentIsSpelledOutForExactTypes()
    {
        for (const auto& [given, stored] :
             {std::pair{"1e-05", "0.00001"}, {"-12.5E+3", "-12500"}, {"0.125e1", "1.25"}}) {
            Transaction change(withElements(
                "{'modelType': 'Property', 'idShort': 'P', 'valueType': 'xs:decimal'}"));
            QCOMPARE(fillValues(change, {}, "{\"P\": " + QByteArray(given) + '}')->changed, 1);
            QCOMPARE(change.at(pathTo(change.environment(), "Data/P")).text(Attr::Value), stored);
        }
    }

    void entitiesAndAnnotationsAreFilled()
    {
        Transaction change(withElements(
            "{'modelType': 'Entity', 'idShort': 'E', 'statements': [{'modelType': 'Property', "
            "'idShort': 'N', 'valueType': 'xs:int'}]},"
            "{'modelType': 'AnnotatedRelationshipElement', 'idShort': 'R', 'annotations': "
            "[{'modelType': 'Property', 'idShort': 'A', 'valueType': 'xs:string'}]}"));
        const QByteArray entity =
            R"("E": {"statements": {"N": 3}, "globalAssetId": "urn:e", "specificAssetIds": [{"name": "n", "value": "v"}]})";
        QCOMPARE(fillValues(change, {}, '{' + entity + R"(, "R": {"annotations": [{"A": "a"}]}})")
                     ->changed,
                 4);
        QCOMPARE(QJsonDocument::fromJson(exported(change.snapshot(), valueOnlyFormat)),
                 QJsonDocument::fromJson('{' + entity + R"(, "R": {"annotations": {"A": "a"}}})"));
    }
};

NACRE_TEST(ExportsTest)

} // namespace nacre::test

#include "exports_test.moc"
