#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class SeriesCommandTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_master = m_folder.filePath("pump.aasx");
    QString m_table = m_folder.filePath("pumps.csv");

private slots:
    void initTestCase()
    {
        QCOMPARE(runCli({"sample", m_master}).status, 0);
        writeFile(m_table, "File;Serial number\na;007\nb;008\n");
    }

    void theMasterIsNeverWrittenOver()
    {
        QCOMPARE(runCli({"series", m_master, m_table, "--out", m_master}).status, 2);
        QVERIFY(!runCli({"show", m_master}).output.contains("008"));
    }

    void labelsNeedWebAddresses()
    {
        const QDir out(m_folder.filePath("out"));
        const QStringList call{"series",   m_master,  m_table, "--out-dir",
                               out.path(), "--label", "svg"};
        QCOMPARE(runCli(call).status, 2);
        QCOMPARE(runCli(call + QStringList{"--ids", "https://example.com/{uuid}"}).status, 0);
        QCOMPARE(out.entryList(QDir::Files), (QStringList{"a.aasx", "a.svg", "b.aasx", "b.svg"}));
    }
};

NACRE_TEST(SeriesCommandTest)

} // namespace nacre::test

#include "series_test.moc"
