#include "model/metamodel/labels.h"
#include "model/search/places.h"
#include "model/search/query.h"
#include "model/search/word_search.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {
namespace {

QByteArray valued(const QByteArray& name, const QByteArray& value, const QByteArray& more = {})
{
    return "{'modelType': 'Property', 'valueType': 'xs:string', 'idShort': '" + name
           + "', 'value': '" + value + "'" + more + '}';
}

Node searchedDocument()
{
    const QByteArrayList elements{
        valued("Note", "The serial number is on the data sheet of the motor at hand"),
        valued("Serial_number", ""), valued("NumberOfSerialPorts", "20"),
        valued("P17", "-20",
               ", 'semanticId': {'type': 'ExternalReference', 'keys': [{'type': 'GlobalReference', "
               "'value': 'urn:c'}]}"),
        "{'modelType': 'File', 'idShort': 'Doc', 'value': '/WebDataSheet.pdf'}"};
    return parse(
               "{'submodels': [{'modelType': 'Submodel', 'id': 'S', 'submodelElements': ["
               + elements.join(',')
               + "]}], 'conceptDescriptions': [{'modelType': 'ConceptDescription', 'id': 'urn:c', "
                 "'idShort': 'C', 'embeddedDataSpecifications': [{'dataSpecificationContent': "
                 "{'modelType': 'DataSpecificationIec61360', 'preferredName': [{'language': 'en', "
                 "'text': 'Serial number'}, {'language': 'de', 'text': 'Seriennummer'}]}}]}]}")
        .environment;
}

} // namespace

class WordSearchTest : public QObject
{
    Q_OBJECT

private slots:
    void findsTheBestFirst_data()
    {
        QTest::addColumn<QString>("hits");
        QTest::newRow("serial number") << "P17 Serial_number NumberOfSerialPorts Note C";
        QTest::newRow("SerialNumber") << "P17 Serial_number Note C";
        QTest::newRow("seriennummer") << "P17 C";
        QTest::newRow("data sheet") << "Doc Note";
        QTest::newRow("Datasheet") << "Doc Note";
        QTest::newRow("-20") << "P17";
        QTest::newRow("tor at") << "Note";
        QTest::newRow("urn:c") << "P17 C";
        QTest::newRow("rat") << "";
    }

    void findsTheBestFirst()
    {
        const Node environment = searchedDocument();
        QStringList names;
        for (const Path& path : WordSearch(environment, QTest::currentDataTag()).find())
            names.append(titleOf(environment.at(path)));
        QTEST(names.join(' '), "hits");
    }

    void aLimitKeepsTheBest()
    {
        const Node environment = searchedDocument();
        const QList<Path> found = WordSearch(environment, "serial number").find(1);
        QCOMPARE(found.size(), 1);
        QCOMPARE(titleOf(environment.at(found.first())), "P17");
    }

    void aQueryForTextStaysLiteral()
    {
        QCOMPARE(findIn(searchedDocument(), {.text = "serial number"}).size(), 1);
        QCOMPARE(findIn(searchedDocument(), {.words = "serial number"}).size(), 4);
    }

    void anItemGoesByItsContent()
    {
        const auto item = [](const QByteArray& name, const QByteArray& elements) {
            return "{'modelType': 'SubmodelElementCollection', 'idShort': '" + name
                   + "', 'value': [" + elements + "]}";
        };
        const QByteArrayList items{
            item("Item0", valued("Id", "1") + ',' + item("Version", valued("Title", "Manual"))),
            item("Item1", valued("Id", "2") + ',' + valued("MarkingName", "CE")),
            item("Item2", valued("Id", "3")), item("Inlet", valued("Id", "4")), item("", "")};
        const Node environment =
            withElements("{'modelType': 'SubmodelElementList', 'idShort': 'L', 'value': ["
                         + items.join(',') + "]}")
                .environment;
        QStringList places;
        for (qsizetype index = 0; index < items.size(); ++index)
            places.append(breadcrumbsOf(
                environment, pathTo(environment, "Data/L") / Step{Attr::Value, index}, {}));
        QCOMPARE(places, QStringList({"Data › L › Manual", "Data › L › CE", "Data › L › 3",
                                      "Data › L › Inlet", "Data › L[4]"}));
    }
};

NACRE_TEST(WordSearchTest)

} // namespace nacre::test

#include "word_search_test.moc"
