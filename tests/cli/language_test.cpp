#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace nacre::test;

class LanguageTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static CliRun runInGerman(const QStringList& arguments)
    {
        QProcessEnvironment german;
        german.insert("LANGUAGE", "de");
        return runCli(arguments, german);
    }

    static QJsonArray problemsIn(const CliRun& run)
    {
        return QJsonDocument::fromJson(run.output)[0]["problems"].toArray();
    }

    /// The placeholders in sorted order, and one & for each mnemonic.
    static QStringList marksIn(const QString& text)
    {
        static const QRegularExpression mark(R"(%L?\d+|\{\w+\}|&(?=\S))");
        QStringList marks;
        for (const QRegularExpressionMatch& match : mark.globalMatch(text))
            marks.append(match.captured());
        marks.sort();
        return marks;
    }

private slots:
    void initTestCase()
    {
        if (QSysInfo::kernelType() != u"linux")
            QSKIP("Only Linux takes the language from the environment.");
    }

    void translationsKeepTheirPlaceholdersAndMnemonics()
    {
        QXmlStreamReader catalogue(readFile("translations/nacre_de.ts"));
        QString source;
        int compared = 0;
        while (!catalogue.atEnd()) {
            if (catalogue.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (catalogue.name() == u"name") {
                QCOMPARE(catalogue.readElementText(), "nacre");
            } else if (catalogue.name() == u"source") {
                source = catalogue.readElementText();
            } else if (catalogue.name() == u"translation") {
                QVERIFY2(marksIn(catalogue.readElementText()) == marksIn(source),
                         qPrintable(source));
                ++compared;
            }
        }
        QVERIFY(!catalogue.hasError());
        QVERIFY(compared > 1000);
    }

    void infoSpeaksGermanButItsJsonStays()
    {
        const QString file = m_folder.filePath("pump.aasx");
        QCOMPARE(runCli({"sample", file}).status, 0);
        QVERIFY(runCli({"info", file}).output.contains("Submodels"));
        const QByteArray german = runInGerman({"info", file}).output;
        QVERIFY(german.contains("Teilmodelle"));
        QVERIFY(german.contains("Verwaltungsschalen  1"));
        QCOMPARE(runInGerman({"info", "--json", file}).output,
                 runCli({"info", "--json", file}).output);
    }

    void onlyTheMessageOfAProblemIsTranslated()
    {
        const QString file = m_folder.filePath("bad.json");
        writeFile(file, R"({"submodels": [{"modelType": "Submodel", "id": "urn:sm",
            "idShort": "Data", "submodelElements": [{"modelType": "Property", "idShort": "Speed",
            "valueType": "xs:int", "value": "fast"}]}]})");
        const QJsonArray english = problemsIn(runCli({"validate", "--json", file}));
        const QJsonArray german = problemsIn(runInGerman({"validate", "--json", file}));
        QCOMPARE(english.size(), 1);
        QCOMPARE(german.size(), 1);
        QJsonObject expected = english.first().toObject();
        QJsonObject actual = german.first().toObject();
        QVERIFY(expected.take("message").toString().startsWith("“fast” is not a valid xs:int."));
        QVERIFY(actual.take("message").toString().startsWith("„fast“ ist kein xs:int."));
        QCOMPARE(actual, expected);
    }

    void aNewInterfaceHasAGermanTitle()
    {
        const QString file = m_folder.filePath("new.json");
        QCOMPARE(runInGerman({"new", file, "--template", "aid-http"}).status, 0);
        QVERIFY(readFile(file).contains(R"("value": "HTTP-Schnittstelle")"));
        QCOMPARE(runCli({"new", file, "--template", "aid-http"}).status, 0);
        QVERIFY(readFile(file).contains(R"("value": "HTTP interface")"));
    }

    void theMessagesOfQtAreGermanToo()
    {
        const CliRun run = runInGerman({"info", "--no-such-option"});
        QCOMPARE(run.status, 2);
        QVERIFY2(run.messages.contains("Unbekannte Option"), qPrintable(run.messages));
    }
};

NACRE_TEST(LanguageTest)
#include "language_test.moc"
