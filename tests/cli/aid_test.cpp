#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/http_stub.h"
#include "tests/support/test_runner.h"

#include <QJsonDocument>
#include <QTemporaryDir>

using namespace nacre::test;

class AidTest : public QObject
{
    Q_OBJECT

private slots:
    void aListIsImportedExportedAndRead()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("pump.aasx");
        writeFile(folder.filePath("list.csv"),
                  "Name;Path;Unit;Colour\nSpeed;speed;1/min;red\nGone;gone;;\nTotal;;;2\n");
        const CliRun imported =
            runCli({"aid", "import", "--protocol", "http", folder.filePath("list.csv"), file});
        QCOMPARE(imported.status, 0);
        QVERIFY(imported.messages.contains("Colour"));
        QVERIFY(imported.messages.contains("“Total 2” has no address"));
        QCOMPARE(runCli({"validate", "--strict", file}).status, 0);
        QCOMPARE(runCli({"aid", "export", file, "--out-dir", folder.path()}).status, 0);
        QCOMPARE(QJsonDocument::fromJson(readFile(
                     folder.filePath("InterfaceHTTP.td.json")))["properties"]["Speed"]["unit"],
                 "1/min");

        const HttpStub server([](const QByteArray& head) {
            return HttpStub::response(HttpStub::targetOf(head) == "/speed" ? 200 : 404, "1450");
        });
        const CliRun read = runCli({"aid", "read", file, "--base", server.address(), "--json"});
        QCOMPARE(read.status, 1);
        QCOMPARE(QJsonDocument::fromJson(read.output)[0]["value"], "1450");
        QVERIFY(QJsonDocument::fromJson(read.output)[1]["error"].toString().contains("404"));
    }

    void optionsAnswerTheQuestionsOfAList()
    {
        const QTemporaryDir folder;
        const QString in = folder.filePath("in.csv");
        const QString out = folder.filePath("out.json");
        writeFile(in, "30041;flow;\xd2\xee\xea;7\n");
        const auto run = [&](const QStringList& options) {
            return runCli(QStringList{"aid", "import", "--protocol", "modbus", in, out} + options);
        };
        QVERIFY(run({}).messages.contains("--numbering"));
        QCOMPARE(run({"--numbering", "two"}).status, 2);
        QCOMPARE(run({"--column", "name=9"}).status, 2);
        QCOMPARE(run({"--numbering", "modicon", "--encoding", "CP1251", "--column", "name=3",
                      "--column", "type=4", "--type", "7=int16"})
                     .status,
                 0);
        for (const char* text : {"Ток", "\"41?quantity=1\"", "readInputRegisters", "xs:short"})
            QVERIFY2(readFile(out).contains(text), text);
    }

    void aListIsImportedIntoAPackage()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("pump.aasx");
        writeFile(folder.filePath("list.csv"), "Name;Path\nSpeed;speed\n");
        QCOMPARE(runCli({"sample", file}).status, 0);
        QCOMPARE(runCli({"aid", "import", "--protocol", "http", "--into", file,
                         folder.filePath("list.csv"), file})
                     .status,
                 0);
        const nacre::Node environment = nacre::loadFile(file)->snapshot.environment;
        QCOMPARE(environment.at(pathTo(environment, "Pump")).list(nacre::Attr::Submodels).size(),
                 4);
    }

    void anImportSaysThatItGuessedTheEncoding()
    {
        const QTemporaryDir folder;
        const QString in = folder.filePath("in.txt");
        const QString out = folder.filePath("out.json");
        writeFile(in, QString("Name;Path\nWärme;heat\n").toLatin1());
        QVERIFY(runCli({"aid", "import", "--protocol", "http", in, out}).messages.contains("1252"));
        QVERIFY(readFile(out).contains("Wärme"));
        writeFile(in, QString(R"({"title": "Kälte", "properties": {}})").toLatin1());
        QVERIFY(runCli({"aid", "import", in, out}).messages.contains("1252"));
        QVERIFY(readFile(out).contains("Kälte"));
    }

    void interfacesOfOneNameGetAFileEach()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("in.json");
        writeFile(file, R"({"submodels": [{"modelType": "Submodel", "id": "urn:sm",
            "idShort": "AssetInterfacesDescription", "submodelElements": [
              {"modelType": "SubmodelElementCollection", "idShort": "Port1"},
              {"modelType": "SubmodelElementCollection", "idShort": "Port1"},
              {"modelType": "SubmodelElementCollection", "idShort": "port1"}]}]})");
        QCOMPARE(runCli({"aid", "export", file, "--csv", "--out-dir", folder.path()}).status, 0);
        QCOMPARE(QDir(folder.path()).entryList({"*.csv"}),
                 QStringList({"Port1.csv", "Port2.csv", "port3.csv"}));
    }
};

NACRE_TEST(AidTest)
#include "aid_test.moc"
