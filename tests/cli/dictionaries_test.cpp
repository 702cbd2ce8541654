#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace nacre::test {

class DictionaryCommandsTest : public QObject
{
    Q_OBJECT

private slots:
    void aCatalogueGetsItsUnitsFromADictionary()
    {
        const QTemporaryDir folder;
        const QString catalogue = "tests/data/catalogues/bmecat-2005.xml";
        const QString file = folder.filePath("lamp.aasx");
        QCOMPARE(runCli({"catalogue", "list", catalogue, "--match", "horn"}).output.trimmed(),
                 "../H 2  Horn");
        QCOMPARE(
            runCli({"catalogue", "import", catalogue, file, "--product", "L-1", "--product", "X"})
                .status,
            1);
        QCOMPARE(runCli({"dictionary", "add", "tests/data/dictionaries/eclass-xml"}).status, 0);
        const CliRun found = runCli({"dictionary", "search", "--json", "bemessungsspannung"});
        QCOMPARE(QJsonDocument::fromJson(found.output)[0]["unit"].toString(), "V");
        QVERIFY(
            runCli({"dictionary", "complete", file, file}).output.contains("Rated voltage [V]"));
        QCOMPARE(
            runCli({"dictionary", "insert", file, file, "--property", "0173-1#02-ZZP005=-5 … 40"})
                .status,
            0);
        QVERIFY(runCli({"show", file}).output.contains("40 °C"));
        QCOMPARE(runCli({"dictionary", "insert", file, file, "--class", "27999901"}).status, 0);
        QCOMPARE(runCli({"validate", "--portable", file}).status, 0);
        QCOMPARE(runCli({"dictionary", "remove", "ECLASS 14.0"}).status, 0);
        QCOMPARE(runCli({"dictionary", "search", "ZZP001"}).status, 1);
        QCOMPARE(runCli({"dictionary", "remove", "ECLASS 14.0"}).status, 2);
    }
};

NACRE_TEST(DictionaryCommandsTest)

} // namespace nacre::test

#include "dictionaries_test.moc"
