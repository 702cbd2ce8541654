#include "model/tables/cell_reader.h"
#include "model/tables/number_format.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

using namespace tables;

class WorkbookTest : public QObject
{
    Q_OBJECT

    /// The styles are: 0 general, 1 a date, 2 "000", 3 a percentage, 4 date and time, 5 "0.00", 6 a
    /// mask.
    static QByteArray xlsxOf(const QByteArray& sheet, const QByteArray& settings = {})
    {
        return zipOf(
            {{"_rels/.rels",
              "<R><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></R>"},
             {"xl/_rels/workbook.xml.rels",
              "<R><Relationship Id='s1' Type='x/worksheet' Target='/xl/one.xml'/>"
              "<Relationship Id='t' Type='x/sharedStrings' Target='texts.xml'/><Relationship "
              "Id='f' Type='x/styles' Target='styles.xml'/></R>"},
             {"xl/workbook.xml",
              "<workbook xmlns:r='urn:r'>" + settings
                  + "<sheets><sheet name='Pumps' r:id='s1'/></sheets></workbook>"},
             {"xl/texts.xml",
              "<sst><si><r><t>Mül</t></r><r><t>ler_x000A_</t></r><rPh><t>no</t></rPh></si></sst>"},
             {"xl/styles.xml", "<s><numFmt numFmtId='164' formatCode='000'/><numFmt numFmtId='165' "
                               "formatCode='[$-407]dd\\.mm\\.yy hh:mm'/>"
                               "<numFmt numFmtId='166' formatCode='0.00&quot; kg/h&quot;'/><numFmt "
                               "numFmtId='167' formatCode='00\\-000'/>"
                               "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf "
                               "numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/>"
                               "<xf numFmtId='9'/><xf numFmtId='165'/><xf numFmtId='166'/><xf "
                               "numFmtId='167'/></cellXfs></s>"},
             {"xl/one.xml", "<worksheet>" + sheet + "</worksheet>"}});
    }

    static QString textOf(const Result<QString>& read)
    {
        return read ? *read : "! " + read.failure().cause;
    }

private slots:
    void aCellGivesWhatItShows_data()
    {
        QTest::addColumn<QByteArray>("cell");
        QTest::addColumn<QString>("type");
        QTest::addColumn<QString>("value");
        const auto row = [](const char* name, const QByteArray& cell, const QString& type,
                            const QString& value) { QTest::newRow(name) << cell << type << value; };
        row("rich text", "t='s'><v>0</v>", "xs:string", "Müller");
        row("leading zeros", "s='2'><v>7</v>", "xs:string", "007");
        row("zeros of a count", "s='2'><v>7</v>", "xs:int", "7");
        row("decimals", "s='5'><v>1.1</v>", "xs:string", "1.10 kg/h");
        row("another unit", "s='5'><v>1.125</v>", "xs:double", "! “1.125 kg/h” does not fit");
        row("mask", "s='6'><v>1234</v>", "xs:string", "01-234");
        row("binary noise", "><v>0.30000000000000004</v>", "xs:double", "0.3");
        row("small", "><v>1.3E-5</v>", "xs:decimal", "0.000013");
        row("article number", "><v>4008190397111</v>", "xs:string", "4008190397111");
        row("cut number", "><v>1.2345678901234568E+17</v>", "xs:string",
            "! The spreadsheet has cut");
        row("date", "s='1'><v>46134</v>", "xs:date", "2026-04-22");
        row("date and time", "s='4'><v>46134.75</v>", "xs:dateTime", "2026-04-22T18:00:00");
        row("number for a date", "><v>46134</v>", "xs:date", "! “46134” does not fit");
        row("percentage", "s='3'><v>0.07</v>", "xs:string", "7 %");
        row("percentage without that unit", "s='3'><v>0.07</v>", "xs:double",
            "! The cell shows 7 %");
        row("formula", "><f>1+2</f><v>3</v>", "xs:int", "3");
        row("formula never calculated", "><f>1+2</f><v/>", "xs:int", "! The formula has no stored");
        row("error", "t='e'><v>#N/A</v>", "xs:string", "! The cell shows the error #N/A");
        row("truth", "t='b'><v>1</v>", "xs:boolean", "true");
    }

    void aCellGivesWhatItShows()
    {
        QFETCH(QByteArray, cell);
        QFETCH(QString, type);
        QFETCH(QString, value);
        const Result<Workbook> book =
            Workbook::read(xlsxOf("<row r='3'><c r='AB3' " + cell + "</c></row>"));
        VERIFY_OK(book);
        const Sheet& sheet = book->sheets[0];
        QCOMPARE(sheet.placeOf(sheet.rows[0], 27), "Pumps!AB3");
        const QString read = textOf(CellReader().read(sheet.rows[0].at(27), type));
        QCOMPARE(value.startsWith('!') ? read.left(value.size()) : read, value);
    }

    void aFormatKeepsItsWords_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("text");
        const auto row = [](const QString& code, const QString& text) {
            QTest::newRow(qPrintable(code)) << QString(code).replace('`', '"') << text;
        };
        row("`SN-`00000", "SN-01250");
        row("\\S\\N\\ 000\\-000`/26`", "SN 001-250/26");
        row("`2020-`0", "2020-1250");
        row("#,##0.0\\ `m3`;[Red]\\-#,##0.0\\ `m3`", "1250.0 m3");
        row("General` g`", "1250 g");
        row("_-* #,##0.00_-", "1250.00");
        row("[Blue]0.00E+00", "1250.00");
        row("0.0,` k`", "1250.0");
        row("[<10]0` few`;0", "1250");
        row("@", "1250");
    }

    void aFormatKeepsItsWords()
    {
        QFETCH(QString, code);
        QFETCH(QString, text);
        QCOMPARE(NumberFormat(164, code).cellOf(1250, false).text, text);
    }

    void aUnitInTheFormatMustBeTheValuesOwn()
    {
        const Cell cell = NumberFormat(164, "0.0\\ \\g").cellOf(1.125, false);
        QCOMPARE(textOf(CellReader().read(cell, "xs:double", "g")), "1.125");
        QVERIFY(!CellReader().read(cell, "xs:double", "kg"));
    }

    void datesMayCountFrom1904()
    {
        QCOMPARE(Workbook::read(
                     xlsxOf("<row><c s='1'><v>44672</v></c></row>", "<workbookPr date1904='1'/>"))
                     ->sheets[0]
                     .rows[0]
                     .wordsAt(0),
                 "2026-04-22");
    }

    void mergedCellsHoldForEachRowButATitleStaysOne()
    {
        const Result<Workbook> book =
            Workbook::read(xlsxOf("<row><c><v>9</v></c></row><row><c><v>1</v></c><c><v>5</v></c></"
                                  "row><row><c><v>2</v></c></row>"
                                  "<mergeCell ref='A1:B1'/><mergeCell ref='B2:B1048576'/>"));
        QCOMPARE(book->sheets[0].texts().rows, (QList<QStringList>{{"9"}, {"1", "5"}, {"2", "5"}}));
    }

    void whatIsNoWorkbookIsRefusedWithItsCause()
    {
        QVERIFY(Workbook::read("\xd0\xcf\x11\xe0").failure().cause.contains(".xls"));
        QVERIFY(
            Workbook::read(zipOf({{"content.xml", "<a/>"}})).failure().cause.contains("no .xlsx"));
        QCOMPARE(Workbook::read(xlsxOf("<row><c r='ZZZZZZZZ1'><v>1</v></c></row>")).failure().place,
                 "/xl/one.xml");
        QVERIFY(Workbook::read(
            xlsxOf(QByteArray("<row><c r='XFD1'><v>1</v></c></row>") + "<mergeCell ref='A1:'/>")));
    }

    void typedTextIsReadOrAskedAbout_data()
    {
        QTest::addColumn<QStringList>("cells");
        QTest::addColumn<QString>("type");
        QTest::addColumn<QString>("value");
        const auto row = [](const QStringList& cells, const QString& type, const QString& value) {
            QTest::newRow(qPrintable(cells.join('|') + type)) << cells << type << value;
        };
        row({"2,5"}, "xs:double", "2.5");
        row({"1.234,5"}, "xs:double", "1234.5");
        row({"−1 234.5 kg"}, "xs:double", "-1234.5");
        row({"0,125"}, "xs:double", "0.125");
        row({"1.234"}, "xs:double", "! “1.234” may be 1.234 or 1234.");
        row({"1.234", "2,5"}, "xs:double", "1234");
        row({"1.234", "2.5"}, "xs:double", "1.234");
        row({"1.234", "2.5", "2,5"}, "xs:double", "! “1.234” may be");
        row({"5 g"}, "xs:double", "! “5 g” does not fit");
        row({"4,00819E+12"}, "xs:string", "! The spreadsheet has cut");
        row({"03.05.2026"}, "xs:date", "2026-05-03");
        row({"03/05/2026"}, "xs:date", "! “03/05/2026” may be 2026-05-03 or 2026-03-05.");
        row({"03/05/2026", "04/22/2026"}, "xs:date", "2026-03-05");
        row({"3. Mai 2026"}, "xs:date", "2026-05-03");
        row({"03.05.26"}, "xs:date", "! “03.05.26” does not fit");
        row({"22/04/2026 2:30 PM"}, "xs:dateTime", "2026-04-22T14:30:00");
        row({"Nein"}, "xs:boolean", "false");
    }

    void typedTextIsReadOrAskedAbout()
    {
        QFETCH(QStringList, cells);
        QFETCH(QString, type);
        QFETCH(QString, value);
        CellReader reader;
        for (const QString& text : cells)
            reader.learnFrom({text}, type);
        const QString read = textOf(reader.read({cells[0]}, type, "kg"));
        QCOMPARE(value.startsWith('!') ? read.left(value.size()) : read, value);
        QCOMPARE(reader.asksForDecimalSign() || reader.asksForDateOrder(),
                 value.contains("may be"));
    }
};

NACRE_TEST(WorkbookTest)

} // namespace nacre::test

#include "workbook_test.moc"
