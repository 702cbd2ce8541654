#include "model/metamodel/foreign.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

/// Files that hold less than an environment, or spell it loosely.
class LooseContentTest : public QObject
{
    Q_OBJECT

    static Result<LoadedFile> load(QByteArray text) { return loadBytes(text.replace('\'', '"')); }
    static NodeList elementsIn(const Snapshot& snapshot)
    {
        return snapshot.environment.at(Step{Attr::Submodels, 0}).list(Attr::SubmodelElements);
    }

private slots:
    void theMembersTellTheClass_data()
    {
        QTest::addColumn<Class>("type");
        const auto row = [](Class type, const char* members) { QTest::newRow(members) << type; };
        row(Class::Property, "'valueType': 'xs:int', 'value': '2', 'kind': 'Instance'");
        row(Class::Range, "'valueType': 'xs:int', 'max': '2'");
        row(Class::File, "'contentType': 'text/plain', 'value': '/aasx/a.txt'");
        row(Class::MultiLanguageProperty, "'value': [{'language': 'en', 'text': 'a'}]");
        row(Class::SubmodelElementCollection, "'value': [{'idShort': 'a'}]");
        row(Class::SubmodelElementList, "'typeValueListElement': 'File'");
        row(Class::ReferenceElement, "'value': {'keys': []}");
        row(Class::RelationshipElement, "'first': {'keys': []}");
        row(Class::AnnotatedRelationshipElement, "'annotations': []");
        row(Class::Entity, "'entityType': 'CoManagedEntity'");
        row(Class::Operation, "'inputVariables': []");
        row(Class::Foreign, "'category': 'CONSTANT'");
        row(Class::Foreign, "'valueType': 'xs:int'");
        row(Class::Foreign, "'value': 'text'");
        row(Class::Foreign, "'value': []");
        row(Class::Foreign, "'contentType': 'text/plain', 'value': 'QUJD'");
        row(Class::Foreign, "'min': '1', 'statements': []");
    }

    void theMembersTellTheClass()
    {
        QFETCH(Class, type);
        const Node element = elementsIn(withElements(QByteArray("{'idShort': 'It', ")
                                                     + QTest::currentDataTag() + '}'))
                                 .first();
        QCOMPARE(element.type(), type);
        if (type != Class::Foreign)
            QCOMPARE(misspellingKindOf(element.list(Attr::Misspellings).first()),
                     MisspellingKind::MissingModelType);
    }

    void aListTellsTheClassOfItsItems()
    {
        const Node list =
            elementsIn(withElements("{'typeValueListElement': 'Range', 'value': [{}]}")).first();
        QCOMPARE(list.list(Attr::Value).first().type(), Class::Range);
    }

    void elementsOpenInANewSubmodel()
    {
        const QByteArray json = "{'idShort': 'Bore', 'valueType': 'xs:int', 'value': '8'}";
        const QByteArray xml = "<property><idShort>Bore</idShort><value>8</value></property>";
        for (const QByteArray& text : QByteArrayList{
                 json, "[" + json + "]", "{'paging_metadata': {}, 'result': [" + json + "]}", xml,
                 "<submodelElements>" + xml + "</submodelElements>",
                 "<page><paging_metadata/><result>" + xml + "</result></page>"}) {
            const Result<LoadedFile> file = load(text);
            VERIFY_OK(file);
            const Node& environment = file->snapshot.environment;
            QCOMPARE(environment.at(pathTo(environment, "Elements/Bore")).text(Attr::Value), "8");
            QCOMPARE(file->origin.notices.first().code, "no-submodel");
            QVERIFY(file->origin.isProtected());
        }
    }

    void anUnclearElementOfAPageIsKept()
    {
        const NodeList elements = elementsIn(parse("[{'modelType': 'Blob'}, {'idShort': 'It'}]"));
        QCOMPARE(elements.size(), 2);
        QCOMPARE(elements.last().type(), Class::Foreign);
    }

    void repeatedListsAreJoined()
    {
        for (const char* text :
             {"{'modelType': 'Submodel', 'submodelElements': [{'modelType': 'File'}], 'id': 'x', "
              "'submodelElements': [{'modelType': 'Blob'}]}",
              "<submodel><submodelElements><file/></submodelElements>"
              "<submodelElements><blob/></submodelElements></submodel>"}) {
            const Result<LoadedFile> file = load(text);
            QCOMPARE(elementsIn(file->snapshot), (NodeList{Node(Class::File), Node(Class::Blob)}));
            QCOMPARE(file->origin.notices.last().code, "repeated-list");
        }
    }

    void repeatedKeysAreNoLongerPath()
    {
        const Node reference =
            elementsIn(withElements("{'modelType': 'ReferenceElement', 'value': "
                                    "{'keys': [{'value': 'a'}], 'keys': [{'value': 'b'}]}}"))
                .first()
                .child(Attr::Value);
        QCOMPARE(reference.list(Attr::Keys).size(), 1);
        QVERIFY(reference.has(Attr::Foreign));
    }

    void aRefusalNamesWhatItIs_data()
    {
        QTest::addColumn<QString>("message");
        const auto row = [](const char* text, const QString& message) {
            QTest::newRow(text) << message;
        };
        row("{'id': 'x', 'submodelDescriptors': []}", "shell descriptor");
        row("{'result': [{'id': 'x', 'semanticId': {}, 'endpoints': []}]}", "submodel descriptor");
        row("[{'identification': {'id': 'x'}, 'endpoints': []}]", "descriptor of a shell or");
        row("<submodelDescriptor/>", "submodel descriptor");
        row("// Pump\n{}", "line 1, column 1: The JSON has a comment");
        row("{'submodels': [] /* none */}", "line 1, column 18: The JSON has a comment");
        row("{'id': 'x', 'idShort': 'It'}", "has no “modelType”");
        row("{'min': 1, 'max': 2}", "not an AAS file");
        row("<configuration><property><name>a</name></property></configuration>",
            "not an AAS file");
    }

    void aRefusalNamesWhatItIs()
    {
        QFETCH(QString, message);
        const Result<LoadedFile> file = load(QTest::currentDataTag());
        QVERIFY(!file);
        QVERIFY2(file.failure().message().contains(message), whyNot(file));
    }
};

NACRE_TEST(LooseContentTest)

} // namespace nacre::test

#include "loose_content_test.moc"
