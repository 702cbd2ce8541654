#include "model/storage/saving.h"
#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/product_fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace nacre::test {

class ProductCommandsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_valve = m_folder.filePath("valve.aasx");

private slots:
    void initTestCase()
    {
        VERIFY_OK(saveFile(oldValve(), m_valve, *formatNamed("aasx", documentFormats())));
    }

    void scriptsGetStoredValuesInAnyLanguage()
    {
        const CliRun run = runCli({"show", "--json", "--language", "de", m_valve});
        const QJsonValue valve = QJsonDocument::fromJson(run.output)[0];
        QCOMPARE(valve["serialNumber"].toString(), "007");
        QVERIFY(valve["orderCode"].isNull());
        QCOMPARE(valve["technicalData"][1]["name"].toString(), "Höchstdruck");
        QCOMPARE(valve["technicalData"][1]["value"].toString(), "16.5");
        QCOMPARE(valve["documents"][1]["files"].toArray(), QJsonArray{"/aasx/lost.txt"});
    }

    void whatCannotBeDoneWritesNothing()
    {
        const QString label = m_folder.filePath("label.svg");
        QVERIFY(runCli({"label", "--shell", "Pump", m_valve, label}).messages.contains("Pump"));
        QCOMPARE(runCli({"label", "--module", "0.1", m_valve, label}).status, 2);
        QCOMPARE(runCli({"report", m_valve, label}).status, 2);
        QVERIFY(!QFile::exists(label));
    }
};

NACRE_TEST(ProductCommandsTest)

} // namespace nacre::test

#include "products_test.moc"
