#include "model/storage/saving.h"
#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace nacre::test {

class ConvertTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_package = m_folder.filePath("motor.v2.aasx");

private slots:
    void initTestCase() { VERIFY_OK(saveFile(motor(), m_package, aasxFormat)); }

    void infoCounts()
    {
        const QJsonDocument info =
            QJsonDocument::fromJson(runCli({"info", "--json", m_package}).output);
        QCOMPARE(info["metamodel"], "3.0");
        QCOMPARE(info["elements"], 9);
        for (const char* member : {"shells", "submodels", "conceptDescriptions", "attachments"})
            QCOMPARE(info[member], 1);
    }

    void convertSaysWhatJsonCannotHold()
    {
        const QString output = m_folder.filePath("out.json");
        const CliRun run = runCli({"convert", m_package, output});
        QCOMPARE(run.status, 0);
        QVERIFY(run.messages.contains("cannot hold attachments"));
        QCOMPARE(loadFile(output)->snapshot.environment, motor().environment);
    }

    void aGuessedVersionIsSaidButIsNoWarning()
    {
        const QString input = m_folder.filePath("guessed.json");
        writeFile(input,
                  toBytes(motor().environment, {Syntax::Json}).replace("Modes", "All-Modes"));
        QVERIFY(runCli({"info", input}).messages.contains("read as 3.1"));
        const QString output = m_folder.filePath("guessed.xml");
        QVERIFY(runCli({"convert", "--metamodel", "3.2", input, output})
                    .messages.contains("Data/All-Modes"));
        QVERIFY(readFile(output).contains("https://admin-shell.io/aas/3/2"));
        QVERIFY(!runCli({"validate", input}).output.contains("3.1"));
    }

    void aBatchGoesOnAfterABadFile()
    {
        const QString folder = m_folder.filePath("new/folder");
        const CliRun run =
            runCli({"convert", "--to", "xml", "--out-dir", folder, "absent.json", m_package});
        QCOMPARE(run.status, 2);
        QVERIFY(run.messages.contains("absent.json"));
        QCOMPARE(QDir(folder).entryList(QDir::Files), QStringList{"motor.v2.xml"});
    }

    void wrongArgumentsExitWith2()
    {
        const QList<QStringList> cases{{},
                                       {"dance"},
                                       {"info"},
                                       {"info", "--wat", m_package},
                                       {"convert", m_package, "out.doc"},
                                       {"convert", "--metamodel", "4", m_package, "out.xml"}};
        for (const QStringList& arguments : cases) {
            const CliRun run = runCli(arguments);
            QCOMPARE(run.status, 2);
            QVERIFY(run.output.isEmpty() && !run.messages.isEmpty());
        }
    }

    void helpAndVersionPrint()
    {
        QVERIFY(runCli({"--help"}).output.contains("convert"));
        QVERIFY(runCli({"convert", "--help"}).output.startsWith("Usage: nacre-cli convert"));
        QCOMPARE(runCli({"--version"}).output, "nacre-cli " NACRE_VERSION "\n");
    }
};

NACRE_TEST(ConvertTest)

} // namespace nacre::test

#include "convert_test.moc"
