#include "model/metamodel/builders.h"
#include "model/product/documents.h"
#include "model/product/label.h"
#include "model/product/nameplate.h"
#include "model/product/names.h"
#include "model/product/report.h"
#include "model/storage/sample.h"
#include "tests/support/fixtures.h"
#include "tests/support/product_fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

using namespace product;

class ProductReadingTest : public QObject
{
    Q_OBJECT

    static Element in(const Source& source, const QString& names)
    {
        return source.at(pathTo(source.snapshot.environment, names));
    }

    static QStringList linesOf(const Sheet& sheet)
    {
        QStringList lines;
        for (const SheetRow& row : sheet)
            lines.append(QString(row.depth, '>') + row.name + '=' + row.valueWithUnit());
        return lines;
    }

private slots:
    void versionAndSpellingOfAnIdDoNotCount_data()
    {
        QTest::addColumn<QString>("one");
        QTest::addColumn<QString>("other");
        QTest::addColumn<bool>("areEqual");
        const QString serial = "0173-1#02-AAM556#002";
        QTest::newRow("version") << serial << " 0173-1#02-AAM556#004" << true;
        QTest::newRow("web") << serial << "https://api.eclass-cdp.com/0173-1-02-AAM556-003" << true;
        QTest::newRow("urn") << serial << "urn:irdi:0173-1%2302-AAM556%23001" << true;
        QTest::newRow("code") << serial << "0173-1#02-AAM557#002" << false;
        QTest::newRow("path") << "0173-1#02-ABI500#001/0173-1#01-AHF579#001*02"
                              << "0173-1#01-AHF579#003" << true;
        QTest::newRow("cdd") << "0112/2///61987#ABA951#009" << "0112/2///61987#ABA951" << true;
        QTest::newRow("url") << "https://www.a.io/Plate/1/0/X/" << "http://a.io/plate/2/0/X"
                             << true;
        QTest::newRow("other url")
            << "https://a.io/Plate/1/0/X" << "https://a.io/Plate/1/0/Y" << false;
    }

    void versionAndSpellingOfAnIdDoNotCount()
    {
        QFETCH(const QString, one);
        QFETCH(const QString, other);
        QTEST(plainId(one) == plainId(other), "areEqual");
    }

    void anIdGoesBeforeASupplementalIdAndThatBeforeAName()
    {
        const QByteArray reference =
            "{'type': 'ExternalReference', 'keys': [{'type': 'GlobalReference', 'value': "
            "'0173-1#02-AAM556#002'}]}";
        QByteArrayList elements;
        for (const QByteArray& sign :
             QByteArrayList{"'idShort': 'SerialNo', 'semanticId': {'keys': [{'value': 'urn:x'}]}",
                            "'idShort': 'SerialNumber'",
                            "'idShort': 'B', 'supplementalSemanticIds': [" + reference + ']',
                            "'idShort': 'C', 'semanticId': " + reference}) {
            elements.append("{'modelType': 'Property', 'value': '1', " + sign + '}');
            const Source source = Source::of(withElements(elements.join(',')));
            QCOMPARE(find(in(source, "Data"), "fact/serial-number").path.last().index,
                     elements.size() - 1);
        }
    }

    void codesBecomeWordsAndUnitsStandOnce()
    {
        const Source source = Source::of(oldValve());
        const Node property = in(source, "Ratings/TechnicalProperties/Limits/P1").node;
        const Node empty = property.without(Attr::Value);
        QCOMPARE(source.textOf({empty.with(Attr::Value, QString("0173-1#07-DAA603#004")), {}}),
                 "CE");
        QCOMPARE(source.textOf({empty.with(Attr::ValueId, build::externalReference("urn:x")), {}}),
                 "urn:x");
        QCOMPARE(source.unitOf({property, {}}), "bar");
        QCOMPARE(source.unitOf({empty.with(Attr::Value, QString("6 bar")), {}}), "");
    }

    void aReportLosesNoValueOfAnOddSubmodel()
    {
        Snapshot odd =
            withElements("{'modelType': 'Property', 'idShort': 'Hint', 'value': 'Lift'}");
        const Node submodel = odd.environment.list(Attr::Submodels).first();
        odd.environment = odd.environment.with(
            Attr::Submodels, NodeList{submodel.with(Attr::IdShort, QString("Documentation"))});
        const Source source = Source::of(odd);
        QVERIFY(reportHtml(source, productsOf(source)).contains("Lift"));
    }

    void everyKindHasItsTerm()
    {
        QCOMPARE(Term::under("submodel/").size(), static_cast<qsizetype>(Kind::Other));
        const Node plate = oldValve().environment.list(Attr::Submodels).first();
        QCOMPARE(kindOf(plate), Kind::Nameplate);
        QCOMPARE(kindOf(plate.with(Attr::Kind, QString("Template"))), Kind::Other);
    }

    void idShortsBecomeWords()
    {
        QCOMPARE(wordsOf("MaxRotationSpeed"), "Max rotation speed");
        QCOMPARE(wordsOf("Max__torque_Mx"), "Max torque Mx");
        QCOMPARE(wordsOf("URIOfTheProduct"), "URI of the product");
        QCOMPARE(wordsOf("ZipCodeOfPOBox"), "Zip code of PO box");
        QCOMPARE(wordsOf("pH"), "pH");
    }

    void anOldNameplateShowsEachValueOnce()
    {
        const Source source = Source::of(oldValve());
        const Nameplate plate = nameplateOf(source, in(source, "Plate"));
        QCOMPARE(source.textOf(plate.manufacturer), "A <b>&</b> B");
        QCOMPARE(linesOf(plate.facts), QStringList("Serial number=007"));
        QCOMPARE(plate.markings.size(), 1);
        QCOMPARE(plate.markings.first().name, "CE");
        QCOMPARE(linesOf(plate.rest), (QStringList{"Colour=blue", "Marking RCM=", ">Present=0"}));
    }

    void aDataSheetSpeaksTheContentLanguage()
    {
        const Source source = Source::of(oldValve(), {"de", QLocale(QLocale::German)});
        const Sheet sheet = technicalDataOf(source, in(source, "Ratings")).properties;
        const QStringList filled{"Nominal size=DN 50", "Limits=", ">Höchstdruck=16,5 bar"};
        QCOMPARE(linesOf(sheet), filled + QStringList(">Unknown="));
        QCOMPARE(linesOf(filledRowsOf(sheet)), filled);
        QCOMPARE(linesOf(rowsMatching(sheet, "BAR limits")), filled.mid(1));
        QCOMPARE(keyRatingsOf(sheet).size(), 2);
    }

    void eachVersionOfADocumentIsOnTheShelf()
    {
        const auto group = [](const QByteArray& name, const QByteArray& content) -> QByteArray {
            return "{'modelType': 'SubmodelElementCollection', 'idShort': '" + name
                   + "', 'value': [" + content + "]}";
        };
        const auto file = [](const QByteArray& name, const QByteArray& value) -> QByteArray {
            return "{'modelType': 'File', 'idShort': '" + name + "', 'value': '" + value + "'}";
        };
        const Source source = Source::of(withElements(group(
            "Document01", group("DocumentVersion01", file("DigitalFile", "/de.pdf") + ','
                                                         + file("PreviewFile", "/p.png"))
                              + ',' + group("DocumentVersion02", file("DigitalFile", "/en.pdf"))
                              + ',' + file("Annex", "/annex.pdf"))));
        const QList<ProductDocument> documents = documentsOf(source, in(source, "Data"));
        QCOMPARE(documents.size(), 2);
        QCOMPARE(documents[0].files.size(), 2);
        QCOMPARE(source.textOf(documents[0].preview), "p.png");
        QCOMPARE(documents[1].title, "en.pdf");
    }

    void aFlatDocumentHasItsClassAndLanguagesInWords()
    {
        const Source source = Source::of(oldValve());
        const ProductDocument manual = documentsOf(source, in(source, "Papers")).value(0);
        QCOMPARE(manual.title, "Manual");
        QCOMPARE(manual.className, "Operation");
        QCOMPARE(manual.details(), "German, English");
    }

    void theNewestTemplatesAreReadToo()
    {
        const Source source = Source::of(sampleDocument());
        const Product pump = productsOf(source).first();
        QVERIFY(pump.fact("fact/manufacturer") && pump.fact("fact/order-code"));
        QVERIFY(pump.picture(source));
        QVERIFY(linesOf(pump.technicalProperties(source)).join(' ').contains("68.5 kg"));
    }

    void aLabelTakesOnlyWhatTheStandardAllows()
    {
        const Source source = Source::of(oldValve());
        const Result<Label> label = Label::of(source, productsOf(source).first());
        VERIFY_OK(label);
        QCOMPARE(label->link(), "https://example.com/Valve/007");
        for (const QString& link :
             QStringList{"urn:a", "example.com/a", "https://a.io/b c", "https://a.io/ü",
                         "https://a.io/" + QString(243, 'x')})
            QVERIFY2(!Label::of(link, false), qPrintable(link));
        QVERIFY(Label::of("https://a.io/" + QString(242, 'x'), false));
    }

    void theFrameTellsAnItemFromAType()
    {
        for (const bool isOfType : {false, true}) {
            const QImage image = Label::of("https://a.io/1", isOfType)->image(10);
            const auto isDark = [&](int fromCorner) {
                return qGray(image.pixel(image.width() - fromCorner, image.height() - fromCorner))
                       == 0;
            };
            QCOMPARE(isDark(3), !isOfType);
            QVERIFY(isDark(27));
            QVERIFY(!isDark(35));
        }
    }

    void textFromTheFileStaysTextInAReport()
    {
        const Source source = Source::of(oldValve());
        const QString html = reportHtml(source, productsOf(source));
        QVERIFY(html.contains("A &lt;b&gt;&amp;&lt;/b&gt; B"));
        QVERIFY(html.contains("16.5 bar"));
        QCOMPARE(html.count("src=\""), html.count("src=\"data:image/png;"));
    }
};

NACRE_TEST(ProductReadingTest)

} // namespace nacre::test

#include "reading_test.moc"
