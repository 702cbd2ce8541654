#include "model/metamodel/builders.h"
#include "model/storage/saving.h"
#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class UpdateTest : public QObject
{
    Q_OBJECT

private slots:
    void aFolderMayHoldBareInstancesAndOtherJson()
    {
        const QTemporaryDir types;
        const QTemporaryDir folder;
        VERIFY_OK(saveFile(motor(), types.filePath("type.aasx"), aasxFormat));
        const Node type = motor().environment.at(Step{Attr::AssetAdministrationShells, 0});
        const Node shell = type.with(Attr::Id, "urn:one")
                               .with(Attr::DerivedFrom, build::referenceTo(type))
                               .without(Attr::Submodels);
        VERIFY_OK(saveFile(
            {Node(Class::Environment, {{Attr::AssetAdministrationShells, NodeList{shell}}})},
            folder.filePath("one.json"), jsonFormat));
        writeFile(folder.filePath("other.json"), "[1, 2]");
        const QStringList arguments{"update", types.filePath("type.aasx"), folder.path(),
                                    "--write"};
        const CliRun run = runCli(arguments);
        QVERIFY2(run.status == 0, qPrintable(run.messages));
        QVERIFY(run.messages.contains("is skipped"));
        QVERIFY(run.messages.contains("cannot hold attachments"));
        QVERIFY(runCli(arguments).messages.contains("Files written: 0"));
    }

    void gitGoesOnAfterAFileThatCannotBeRead()
    {
        const QTemporaryDir folder;
        const QString bad = folder.filePath("bad");
        writeFile(bad, "nonsense");
        const CliRun run = runCli(
            {"diff", "--git", "--", "a.aasx", bad, "0", "0", bad, "0", "0", "b.aasx", "renamed"});
        QCOMPARE(run.status, 0);
        QVERIFY(QString(run.output).startsWith("a.aasx → b.aasx"));
        QVERIFY(run.output.contains("cannot be compared"));
    }
};

NACRE_TEST(UpdateTest)

} // namespace nacre::test

#include "update_test.moc"
