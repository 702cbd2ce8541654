#include "model/metamodel/builders.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/partner/extraction.h"
#include "model/partner/leak_search.h"
#include "model/partner/share.h"
#include "model/storage/saving.h"
#include "tests/model/validation/faulty_document.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QBuffer>
#include <QTemporaryDir>

namespace nacre::test {
namespace {

QByteArray bytesThatLeave(const Snapshot& snapshot)
{
    QBuffer package;
    package.open(QIODevice::ReadWrite);
    QList<Notice> notices;
    return aasxFormat.write(snapshot, package, {}, notices) ? unzip(package.data()).values().join()
                                                            : QByteArray();
}

QString messagesOf(const Extraction& extraction, const QString& code)
{
    QStringList messages;
    for (const Notice& notice : extraction.notices) {
        if (notice.code == code)
            messages.append(notice.message);
    }
    return messages.join('\n');
}

QByteArray textElement(const QByteArray& name, const QByteArray& value)
{
    return "{'modelType':'Property','valueType':'xs:string','idShort':'" + name + "','value':'"
           + value + "'}";
}

QByteArray fileElement(const QByteArray& name, const QByteArray& value)
{
    return "{'modelType':'File','contentType':'text/plain','idShort':'" + name + "','value':'"
           + value + "'}";
}

Snapshot packageOf(const QByteArray& elements, const ZipEntries& files)
{
    const QByteArray payload = toBytes(withElements(elements).environment, {Syntax::Json});
    return loadBytes(zipOf(ZipEntries{{"aasx/shell/shell.aas.json", payload}} + files))->snapshot;
}

QByteArray shellLinking(const QByteArray& name, const QByteArray& more = {})
{
    return "{'modelType':'AssetAdministrationShell','id':'urn:" + name + "','idShort':'" + name
           + "','assetInformation':{'assetKind':'Type'" + more
           + "},'submodels':[{'type':'ModelReference','keys':[{'type':'Submodel','value':'urn:sm'}]"
             "}]}";
}

} // namespace

class WithholdingTest : public QObject
{
    Q_OBJECT

private slots:
    /// Each description is unique, so it must leave exactly if its owner is ticked.
    void exactlyWhatIsTickedLeavesARandomDocument()
    {
        QRandomGenerator random(17);
        for (int round = 0; round < 150; ++round) {
            const Snapshot source = faultyDocument(random);
            const Node& environment = source.environment;
            QSet<Path> paths = shareOf(environment, {}).paths;
            forEachReferable(environment, [&](const Path& path, const Node&) {
                if (random.bounded(6) == 0)
                    setTicked(environment, paths, path, false);
            });
            const Extraction extraction = extract(source, paths, {});
            const QByteArray bytes = bytesThatLeave(extraction.snapshot);
            const QString reported = messagesOf(extraction, "withheld-found");
            forEachReferable(environment, [&](const Path& path, const Node& node) {
                if (node.is(Class::ConceptDescription))
                    return;
                const QString tag = node.at(Step{Attr::Description, 0}).text(Attr::Text);
                QCOMPARE(bytes.contains(tag.toUtf8()), paths.contains(path));
                const QString& id = node.text(Attr::Id);
                if (id.isEmpty() || paths.contains(path)
                    || !bytes.contains('>' + id.toUtf8() + '<'))
                    return;
                QVERIFY2(Resolver(extraction.snapshot.environment).find(id)
                             || reported.contains(id),
                         qPrintable(id));
            });
        }
    }

    void aValueFindsItsOwnFileHoweverItIsSpelled_data()
    {
        QTest::addColumn<QByteArray>("value");
        for (const char* value : {"/aasx/shell/report.txt", "report.txt", "./report.txt",
                                  "file:///aasx/shell/report.txt", "aasx/shell/report.txt#page=2"})
            QTest::newRow(value) << QByteArray(value);
    }

    void aValueFindsItsOwnFileHoweverItIsSpelled()
    {
        QFETCH(QByteArray, value);
        const Snapshot source = packageOf(
            fileElement("Internal", "/aasx/shell/Report.txt") + ',' + fileElement("Public", value),
            {{"aasx/shell/Report.txt", "secret"}, {"aasx/shell/report.txt", "wanted"}});
        const Snapshot exported = extract(source, {.exclude = {{"Data", "Internal"}}})->snapshot;
        const QByteArray bytes = bytesThatLeave(exported);
        QVERIFY(bytes.contains("wanted") && !bytes.contains("secret"));
        const Node file = exported.environment.at(pathTo(exported.environment, "Data/Public"));
        QVERIFY(exported.package.findByValue(file.text(Attr::Value)));
    }

    void referencesThatAreStaleOrMisspelledStay_data()
    {
        QTest::addColumn<QStringList>("keys");
        QTest::newRow("stale") << QStringList{"urn:sm", "Secret", "Gone"};
        QTest::newRow("letter case") << QStringList{"URN:SM", "secret"};
        QTest::newRow("through an absent shell") << QStringList{"urn:gone", "urn:sm", "Secret "};
    }

    void referencesThatAreStaleOrMisspelledStay()
    {
        QFETCH(QStringList, keys);
        NodeList nodes;
        for (const QString& key : keys)
            nodes.append(build::key(Class::Submodel, key));
        Snapshot source = withElements(textElement("Secret", "1"));
        source.environment =
            Node(source.environment).updated({{Attr::Submodels, 0}}, [&](const Node& data) {
                return data.withAppended(
                    Attr::SubmodelElements,
                    Node(Class::ReferenceElement,
                         {{Attr::IdShort, "See"}, {Attr::Value, build::modelReference(nodes)}}));
            });
        const Snapshot exported = extract(source, {.exclude = {{"Data", "Secret"}}})->snapshot;
        QVERIFY(!bytesThatLeave(exported).contains("ecret"));
    }

    void twinsThatAnExcludedShellMayMeanStay()
    {
        const Snapshot source =
            parse("{'assetAdministrationShells':[" + shellLinking("Public") + ','
                  + shellLinking("Prototype")
                  + "],'submodels':[{'modelType':'Submodel','id':'urn:sm','idShort':'First'},"
                    "{'modelType':'Submodel','id':'urn:sm','idShort':'Second'}]}");
        const Extraction both = *extract(source, {.exclude = {{"Prototype"}}});
        QVERIFY(!both.snapshot.environment.has(Attr::Submodels));
        QVERIFY(messagesOf(both, "twin-left-out").contains("Second"));
        const Node one =
            extract(source, {{parseNamePath(source.environment, "urn:sm #2")}, {{"Prototype"}}})
                ->snapshot.environment;
        QCOMPARE(one.at(Step{Attr::Submodels, 0}).text(Attr::IdShort), "Second");
        QVERIFY(one.at(Step{Attr::AssetAdministrationShells, 0}).has(Attr::Submodels));
    }

    void aSignedCopyStaysOnceItsOriginalIsCut()
    {
        const Snapshot source = withElements(
            textElement("Price", "1234.50") + ','
            + "{'modelType':'SubmodelElementCollection','idShort':'signature','value':["
            + textElement("submodelJson", "Price: 1234.50") + "]}");
        QVERIFY(bytesThatLeave(extract(source, ExtractionProfile())->snapshot)
                    .contains("submodelJson"));
        const Extraction cut = *extract(source, {.exclude = {{"Data", "Price"}}});
        QVERIFY(!bytesThatLeave(cut.snapshot).contains("1234"));
        QVERIFY(messagesOf(cut, "copy-left-out").contains("Data/signature"));
    }

    void assetIdsForOthersAreSaidAndCanStay()
    {
        const Snapshot source =
            parse("{'assetAdministrationShells':["
                  + shellLinking("Pump", ",'specificAssetIds':[{'name':'partId','value':'R-4711',"
                                         "'externalSubjectId':{'type':'ExternalReference','keys':["
                                         "{'type':'GlobalReference','value':'urn:rival'}]}}]")
                  + "],'submodels':[{'modelType':'Submodel','id':'urn:sm','idShort':'Data'}]}");
        QVERIFY(messagesOf(*extract(source, {.include = {{"Data"}}}), "id-for-one-partner")
                    .contains("urn:rival"));
        const Extraction without = *extract(source, {{{"Data"}}, {{"Pump", "partId"}}});
        QVERIFY(!bytesThatLeave(without.snapshot).contains("4711"));
    }

    void theFinishedExportIsSearched()
    {
        const QString wide = QChar(0xfeff) + QString("The price is 1234.50.");
        const Snapshot source = packageOf(
            QByteArrayList{textElement("Price", "1234.50"), textElement("Note", "Only 1234.50!"),
                           textElement("Other", "51234.50"), fileElement("Text", "/a.txt"),
                           fileElement("Sheet", "/b.xlsx")}
                .join(','),
            {{"a.txt", QByteArray(reinterpret_cast<const char*>(wide.utf16()), wide.size() * 2)},
             {"b.xlsx", zipOf({{"sheet.xml", "<v>1234.50</v>"}})}});
        QCOMPARE(messagesOf(*extract(source, {.exclude = {{"Data", "Price"}}}), "withheld-found"),
                 "“Data/Price” stays behind, but its “1234.50” also stands in: Data/Note, /a.txt, "
                 "/b.xlsx");
    }

    void aValueIsFoundHoweverAFileSpellsIt_data()
    {
        QTest::addColumn<QByteArray>("value");
        QTest::addColumn<QByteArray>("file");
        const auto spelled = [](const char* name, const QByteArray& value, const QByteArray& file) {
            QTest::newRow(name) << value << file;
        };
        spelled("entity", "Miller & Sons", "<t>Miller &amp; Sons</t>");
        spelled("runs", "Contoso", "<w:p><w:t>Con</w:t><w:t>toso</w:t></w:p><w:p>Next</w:p>");
        spelled("UTF-16", "Газ1", QByteArray::fromHex("fffe1304300437043100"));
        spelled("Windows-1252", "Müller", "a;M\xfcller;b");
        spelled("JSON", "Größe", "[\"Gr\\u00f6\\u00dfe\"]");
        spelled("Chinese", "华为技术", "客户是华为技术有限公司");
        spelled("entry name", "Falcon", zipOf({{"Falcon.txt", "x"}}));
    }

    void aValueIsFoundHoweverAFileSpellsIt()
    {
        QFETCH(QByteArray, value);
        QFETCH(QByteArray, file);
        const Snapshot source = withElements(textElement("Secret", value)
                                             + ",{'modelType':'Blob','idShort':'Copy','value':'"
                                             + file.toBase64() + "'}");
        QVERIFY(messagesOf(*extract(source, {.exclude = {{"Data", "Secret"}}}), "withheld-found")
                    .endsWith("Data/Copy"));
    }

    void anExportNeverReplacesItsSource()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a.aasx"), "x");
        QVERIFY(!requireOtherFile(folder.filePath("a.aasx"), folder.filePath("./a.aasx")));
        QVERIFY(requireOtherFile(folder.filePath("a.aasx"), folder.filePath("b.aasx")));
    }
};

NACRE_TEST(WithholdingTest)

} // namespace nacre::test

#include "withholding_test.moc"
