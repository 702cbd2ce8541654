#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/robot.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class RulesCommandTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_rules = "tests/data/access-rules.txt";
    const QString m_robot = m_folder.filePath("robot.json");
    const QString m_package = m_folder.filePath("robot.aasx");

private slots:
    void initTestCase()
    {
        writeFile(m_robot, toBytes(robot().environment, {Syntax::Json}));
        QCOMPARE(runCli({"rules", "attach", m_rules, m_robot, m_package}).status, 0);
    }

    void rulesComeOutOfAPackageAsTheyWentIn()
    {
        const QString text = m_folder.filePath("rules.txt");
        QCOMPARE(runCli({"rules", "convert", m_package, text}).status, 0);
        QCOMPARE(readFile(text), readFile(m_rules));
        QCOMPARE(runCli({"rules", "check", m_package}).status, 0);
        QCOMPARE(runCli({"validate", "--strict", m_package}).status, 0);
        QCOMPARE(runCli({"rules", "convert", m_package, text, "--map-role", "typo=a"}).status, 2);
    }

    void checkNamesThePlace()
    {
        const QString empty = m_folder.filePath("other.json");
        writeFile(empty, toBytes(motor().environment, {Syntax::Json}));
        const CliRun run = runCli({"rules", "check", m_rules, empty});
        QCOMPARE(run.status, 1);
        QVERIFY(run.output.contains("line 5, column 3"));
    }

    void claimsAndTimeDecideWhatLeaves()
    {
        const auto extractAt = [&](const QString& time) {
            return runCli({"extract", m_package, "--claim", "role=any", "--at", time});
        };
        const QByteArray byDay = extractAt("2027-02-18T09:00Z").output;
        QVERIFY(byDay.contains("Control/Steps[1]") && !byDay.contains("Control/Steps[2]"));
        QVERIFY(!byDay.contains("Service"));
        QCOMPARE(extractAt("2027-02-18T23:00Z").status, 2);
        QCOMPARE(runCli({"extract", m_package, "--rules", m_rules}).status, 2);
        QCOMPARE(runCli({"extract", m_robot, "--claim", "role=any"}).status, 2);
    }
};

NACRE_TEST(RulesCommandTest)

} // namespace nacre::test

#include "rules_test.moc"
