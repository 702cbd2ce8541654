#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

using namespace nacre::test;

class TemplatesTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void aNewNameplateIsValidButAsksForItsValues()
    {
        const QString file = m_folder.filePath("new.aasx");
        QCOMPARE(
            runCli({"new", file, "--template", "nameplate", "--template", "time-series"}).status,
            0);
        QCOMPARE(runCli({"validate", file}).status, 0);
        const CliRun strict = runCli({"validate", "--strict", file});
        QCOMPARE(strict.status, 1);
        QVERIFY(strict.output.contains("Nameplate/ManufacturerName"));
        QCOMPARE(runCli({"new", file, "--template", "no-such-thing"}).status, 2);
    }

    void olderVersionsAreCheckedOnlyOnRequest()
    {
        const QString file = m_folder.filePath("old.json");
        QByteArray json = "{'submodels': [{'modelType': 'Submodel', 'id': 'urn:sm', "
                          "'idShort': 'Nameplate', 'semanticId': {'type': 'ExternalReference', "
                          "'keys': [{'type': 'GlobalReference', 'value': "
                          "'https://admin-shell.io/zvei/nameplate/2/0/Nameplate'}]}}]}";
        writeFile(file, json.replace("'", "\""));
        QCOMPARE(runCli({"validate", "--strict", file}).status, 0);
        const CliRun older = runCli({"validate", "--strict", "--older-templates", file});
        QCOMPARE(older.status, 1);
        QVERIFY(older.output.contains("YearOfConstruction"));
        QCOMPARE(runCli({"new", file, "--template", "nameplate-2.0"}).status, 2);
    }

    void ownTemplatesAreListedUsedAndChecked()
    {
        const QTemporaryDir own;
        writeFile(
            own.filePath("fan.json"),
            R"({"submodels":[{"modelType":"Submodel","kind":"Template","id":"urn:fan","idShort":"Fan",
                  "submodelElements":[{"modelType":"Property","idShort":"Size","valueType":"xs:int"}]}]})");
        const QString file = m_folder.filePath("fan.xml");
        QCOMPARE(runCli({"new", file, "--template", own.filePath("fan.json")}).status, 0);
        QCOMPARE(runCli({"validate", "--strict", file}).status, 0);
        QCOMPARE(runCli({"validate", "--strict", "--templates", own.path(), file}).status, 1);

        const QString name = runCli({"templates", "add", own.path()}).output.trimmed();
        QVERIFY(runCli({"templates"}).output.contains(name.toUtf8()));
        QCOMPARE(runCli({"new", file, "--template", name}).status, 0);
        QCOMPARE(runCli({"validate", "--strict", file}).status, 1);
        QCOMPARE(runCli({"templates", "remove", name}).status, 0);
        QCOMPARE(runCli({"templates", "remove", "nameplate"}).status, 2);
    }
};

NACRE_TEST(TemplatesTest)
#include "templates_test.moc"
