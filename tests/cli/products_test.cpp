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

    void aProductAndItsInstanceAreMadeFromFacts()
    {
        const QString type = m_folder.filePath("type.aasx");
        const QString item = m_folder.filePath("item.aasx");
        writeFile(m_folder.filePath("Manual_de.txt"), "Text");
        const CliRun made = runCli(
            {"product", type, "--maker", "Acme", "--address", "Main Street 1;50667;Köln;DE",
             "--designation", "Pump", "--order-code", "P-1", "--value", "Weight=68 kg",
             "--document", "03-02=" + m_folder.filePath("Manual_de.txt"), "--part", m_valve});
        QVERIFY2(made.status == 0, qPrintable(made.messages));
        QCOMPARE(runCli({"product", item, "--from", type, "--serial-number", "007"}).status, 0);
        const CliRun checked = runCli({"validate", "--strict", "--portable", type, item});
        QVERIFY2(checked.status == 0, checked.output);
        const QJsonValue pump = QJsonDocument::fromJson(runCli({"show", "--json", item}).output)[0];
        QCOMPARE(pump["serialNumber"].toString(), "007");
        QCOMPARE(pump["technicalData"][0]["unit"].toString(), "kg");
        QCOMPARE(pump["documents"][0]["languages"].toArray(), QJsonArray{"de"});
        QCOMPARE(pump["parts"][0]["parts"].toArray().size(), 1);
        QCOMPARE(runCli({"product", item, "--from", type}).status, 2);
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
