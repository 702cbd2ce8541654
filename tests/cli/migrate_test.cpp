#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class MigrateTest : public QObject
{
    Q_OBJECT

private slots:
    void itNamesWhatIsMissingAndWritesTheFileAnyway()
    {
        const QTemporaryDir folder;
        const QString once = folder.filePath("once.json");
        const QString twice = folder.filePath("twice.json");
        const CliRun run = runCli({"migrate", "tests/data/migration/old-valve.json", once});
        QCOMPARE(run.status, 1);
        QVERIFY(QString(run.output).contains("Plate → Nameplate 3.0"));
        QVERIFY(run.messages.contains("Plate: These required values are missing: URIOfTheProduct"));
        QCOMPARE(runCli({"migrate", once, twice}).status, 0);
        QCOMPARE(readFile(twice), readFile(once));
        QCOMPARE(runCli({"migrate", once}).status, 2);
    }
};

NACRE_TEST(MigrateTest)

} // namespace nacre::test

#include "migrate_test.moc"
