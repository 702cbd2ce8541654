#include "model/built_in_templates.h"
#include "model/metamodel/builders.h"
#include "model/templates/download.h"
#include "model/templates/library.h"
#include "tests/support/fixtures.h"
#include "tests/support/http_stub.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

using namespace nacre;
using namespace nacre::test;

namespace {

QByteArray templateCalled(const QByteArray& name, const QByteArray& version = "1")
{
    return R"({"submodels":[{"modelType":"Submodel","kind":"Template","id":"urn:)" + name
           + R"(","idShort":")" + name + R"(","administration":{"version":")" + version
           + R"("},"submodelElements":[{"modelType":"Capability","idShort":"Can"}]}]})";
}

QString titlesIn(const TemplateStore& store)
{
    QStringList titles;
    for (const TemplatePtr& each : store.templates())
        titles.append(each->title("en") + each->summary().version);
    return titles.join(' ');
}

QByteArray repository(const QByteArray& head)
{
    const QByteArray target = HttpStub::targetOf(head);
    if (target == "/api/v3/repos/org/templates/git/trees/main?recursive=1")
        return HttpStub::response(200, R"({"truncated":false,"tree":[
            {"type":"tree","path":"published/Pump","sha":"0"},
            {"type":"blob","path":"published/Pump/1/IDTA Pump #1.aasx","sha":"1"},
            {"type":"blob","path":"published/Pump/1/Sample Pump.aasx","sha":"2"},
            {"type":"blob","path":"published/Pump/1/Pump.pdf","sha":"3"},
            {"type":"blob","path":"published/Broken.aasx","sha":"4"},
            {"type":"blob","path":"deprecated/Old.aasx","sha":"5"}]})");
    if (target == "/org/templates/raw/main/published/Pump/1/IDTA%20Pump%20%231.aasx")
        return HttpStub::response(200, templateCalled("Pump"));
    if (target == "/pack.zip")
        return HttpStub::response(200, zipOf({{"a.json", templateCalled("Fan")}}));
    return HttpStub::response(target.endsWith("Broken.aasx") ? 200 : 404, "nothing");
}

} // namespace

class StoreTest : public QObject
{
    Q_OBJECT

private slots:
    void takesFilesFoldersAndZips()
    {
        const QTemporaryDir source;
        const QTemporaryDir folder;
        const TemplateStore store(folder.filePath("store"));
        writeFile(source.filePath("a.json"), templateCalled("Pump"));
        writeFile(source.filePath("b.json"), "{");
        writeFile(source.filePath("c.zip"), zipOf({{"../x/d.json", templateCalled("Pump", "2")},
                                                   {"e.json", templateCalled("Fan")},
                                                   {"f.txt", "words"}}));
        for (int round = 0; round < 2; ++round) {
            const Result<Intake> intake = store.add({source.path()});
            VERIFY_OK(intake);
            QCOMPARE(intake->skipped.size(), 1);
            QVERIFY(intake->skipped.first().file.endsWith("b.json"));
            QCOMPARE(titlesIn(store), "Fan1 Pump2 Pump1");
        }
        QCOMPARE(store.templates().first()->root().children.size(), 1);
        VERIFY_OK(store.remove(*store.templates().first()));
        QCOMPARE(titlesIn(store), "Pump2 Pump1");
        writeFile(store.templates().first()->summary().file, "damaged");
        QVERIFY(store.templates().last()->failure());
    }

    void accountsForEveryFileAndGroupsReleases()
    {
        const QTemporaryDir source;
        const TemplateStore store(source.filePath("store"));
        const auto plate = [](const QString& idShort) {
            return QString("{'submodels':[{'modelType':'Submodel','kind':'Template','idShort':'"
                           "Plate','id':"
                           "'https://admin-shell.io/idta/SubmodelTemplate/DigitalBatteryPassport/"
                           "DigitalNameplate/1/0',"
                           "'submodelElements':[{'modelType':'SubmodelElementCollection','idShort':"
                           "'%1','semanticId':{"
                           "'type':'ExternalReference','keys':[{'type':'GlobalReference','value':'"
                           "urn:x/AddressInformation'}]}}]}]}")
                .arg(idShort)
                .replace("'", "\"")
                .toUtf8();
        };
        QStringList files;
        for (const QString name :
             {"IDTA 02035-1-0 A", "IDTA 02035-1-0-1 A", "IDTA 02035-1-0-1 Sample"}) {
            files.append(source.filePath(name + ".json"));
            writeFile(files.last(), plate(name.endsWith('A') ? "Address" : "Other"));
        }
        const Result<Intake> intake = store.add(files);
        VERIFY_OK(intake);
        QCOMPARE(intake->names.size(), 2);
        QCOMPARE(intake->repeats, QStringList("IDTA 02035-1-0-1 Sample.json: the same release was "
                                              "taken from IDTA 02035-1-0-1 A.json."));
        const TemplatePtr newest = store.templates().first();
        QCOMPARE(newest->title("en"), "Battery passport 1: nameplate");
        QCOMPARE(newest->summary().number(), "IDTA 02035-1");
        QVERIFY(newest->root().child(u"Address")->child(u"Street")->isRequired());
        const auto families = TemplateLibrary(store.templates() + builtInTemplates()).families();
        QCOMPARE(families.size(), TemplateLibrary(builtInTemplates()).listed().size());
        const auto family = std::ranges::find(families, 3, &QList<TemplatePtr>::size);
        QVERIFY(family != families.end());
        QCOMPARE(family->first()->name(), "battery-nameplate");
        QCOMPARE(family->at(1)->summary().version, "1.0.1");
    }

    void downloadsOnlyWhatIsNew()
    {
        const HttpStub server(repository);
        const QTemporaryDir folder;
        const TemplateStore store(folder.path());
        for (const int requests : {3, 5}) {
            const Result<Intake> intake =
                downloadTemplates(server.address() + "/org/templates/", store);
            VERIFY_OK(intake);
            QCOMPARE(intake->names.size(), 1);
            QCOMPARE(intake->skipped.size(), 1);
            QCOMPARE(server.requests().size(), requests);
        }
        VERIFY_OK(downloadTemplates(server.address() + "/pack.zip", store));
        QCOMPARE(titlesIn(store), "Fan1 Pump1");
    }

    void everyReleaseStaysAndAnOlderLibraryIsRepaired_data()
    {
        QTest::addColumn<bool>("isEdited");
        QTest::newRow("as downloaded") << false;
        QTest::newRow("edited") << true;
    }

    void everyReleaseStaysAndAnOlderLibraryIsRepaired()
    {
        QFETCH(bool, isEdited);
        const QByteArray older = templateCalled("Pump", R"(1","revision":"0)");
        const HttpStub server([&](const QByteArray& head) {
            const QByteArray target = HttpStub::targetOf(head);
            if (target.endsWith("recursive=1"))
                return HttpStub::response(200, R"({"tree":[
                    {"type":"blob","path":"published/Pump/1/0/1/Pump.aasx","sha":"1"},
                    {"type":"blob","path":"published/Pump/1/0/Pump.aasx","sha":"2"}]})");
            return HttpStub::response(200, target.contains("/1/0/1/")
                                               ? QByteArray(older).replace("Can", "Could")
                                               : older);
        });
        const QTemporaryDir folder;
        const TemplateStore store(folder.path());
        const QString name = *store.put(
            parse(isEdited ? QByteArray(older).replace("Can", "Own") : older).environment);
        writeFile(folder.filePath("downloads.cache"),
                  readFile("tests/data/stored-1/downloads.cache").replace("NAME", name.toUtf8()));

        VERIFY_OK(downloadTemplates(server.address() + "/org/templates", store));
        QCOMPARE(titlesIn(store), isEdited ? "Pump1.0.1 Pump1.0 Pump1.0" : "Pump1.0.1 Pump1.0");
        const TemplateLibrary library(store.templates());
        QVERIFY(library.named("Pump")->root().child(u"Could"));
        QVERIFY(library.named(name)->root().child(u"Can"));
        QVERIFY(!isEdited || library.named(name + "-edited")->root().child(u"Own"));
    }

    void supplementalIdsTellASpecialTemplateFromTheGeneralOne()
    {
        const Node general = parse(templateCalled("General"))
                                 .environment.at(Step{Attr::Submodels, 0})
                                 .with(Attr::SemanticId, build::externalReference("urn:footprint"));
        const Node special = general.with(Attr::IdShort, "Battery")
                                 .withAppended(Attr::SupplementalSemanticIds,
                                               build::externalReference("urn:battery"));
        const auto templateOf = [](const Node& submodel) {
            return templateFrom(Node(Class::Environment).withAppended(Attr::Submodels, submodel),
                                {});
        };
        for (const TemplateLibrary& library :
             {TemplateLibrary({templateOf(general), templateOf(special)}),
              TemplateLibrary({templateOf(special), templateOf(general)})}) {
            QCOMPARE(library.guideOf(general.without(Attr::Kind))->name(), "General");
            QCOMPARE(library.guideOf(special.without(Attr::Kind))->name(), "Battery");
        }
    }

    void explainsWhyADownloadFails()
    {
        const QTemporaryDir folder;
        const auto cause = [&](const QString& address) {
            return downloadTemplates(address + "/org/other", TemplateStore(folder.path()))
                .failure()
                .cause;
        };
        const HttpStub limited([](const QByteArray&) {
            return HttpStub::response(
                403, "{}", "X-RateLimit-Remaining: 0\r\nX-RateLimit-Reset: 1800000000\r\n");
        });
        QVERIFY(cause(limited.address()).contains("Try again after"));
        QVERIFY(cause(QString("http://127.0.0.1:%1").arg(unusedPort())).contains("Cannot reach"));
        const HttpStub server(repository);
        QVERIFY(cause(server.address()).contains("404"));
        QVERIFY(cause("file:///tmp").contains("no web address"));
    }

    void cancelsWhileTheServerIsSilent()
    {
        const HttpStub silent([](const QByteArray&) { return QByteArray(); });
        const QTemporaryDir folder;
        const Progress untilAsked([&](double) { return silent.requests().isEmpty(); });
        QVERIFY(
            downloadTemplates(silent.address() + "/a/b", TemplateStore(folder.path()), untilAsked)
                .failure()
                .cancelled);
    }
};

NACRE_TEST(StoreTest)
#include "store_test.moc"
