#include "model/aid/list_terms.h"
#include "model/aid/list_words.h"
#include "model/aid/register_list.h"
#include "tests/support/aid_fixtures.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

using namespace nacre;
using namespace nacre::test;
using aid::Numbering;
using aid::Protocol;

class RegisterListTest : public QObject
{
    Q_OBJECT

    static aid::RegisterList listOf(const QByteArray& csv, std::optional<Numbering> numbering = {})
    {
        aid::RegisterList list = *aid::RegisterList::read(csv, Protocol::Modbus);
        list.numbering = numbering;
        return list;
    }

    /// Each of the columns with spaces between its cells, and bars between the columns.
    static QString imported(const aid::RegisterList& list, const QString& ids)
    {
        Transaction change = interfaceWith(list.protocol);
        aid::importList(change, firstInterface(), list);
        QStringList texts;
        for (const QString& id : ids.split(' '))
            texts.append(columnText(change.environment(), id));
        return texts.join('|');
    }

    static QString remarks(const aid::RegisterList& list, const QString& code)
    {
        QString messages;
        for (const Notice& notice : aid::planImport(list).notices)
            messages += notice.code == code ? notice.message : QString();
        return messages;
    }

private slots:
    void choosesColumnsByHeadingAndContent()
    {
        for (const char* csv :
             {"Register Type,Register Address,Name,Data Type\nInput,17,Level,int16",
              "Title,Register type,Register,Size of variable\nLevel,INPUT,17,s16",
              "Register,Address,Type,Format\nLevel,17,Input Register,INT",
              "variable name,documented name,Offset,FC,Type,Step size\n,Level,17,0x04,I16,5",
              "Name,Slave address,Address (hex),FC,Type,Size\nLevel,1,0011,4,int16,2",
              "1;0x11;Level;3x;SHORT", "名称,寄存器地址,数据类型,功能码\nLevel,17,S16,04"})
            QCOMPARE(imported(listOf(csv), "name register quantity function type"),
                     "Level|17|1|readInputRegisters|xs:short");
    }

    void theUserOverridesColumns()
    {
        aid::RegisterList list = listOf("Wo;Was;Wie\n5;Level;Tank\n");
        VERIFY_OK(list.chooseColumns({{"name", "wie"}, {"title", "2"}}));
        QCOMPARE(imported(list, "name register title"), "Tank|5|Level");
        QVERIFY(!list.chooseColumns({{"name", "Wann"}}));
        QVERIFY(!list.chooseColumns({{"colour", "1"}}));
    }

    void knowsTheWordsOfMakers()
    {
        const auto type = [](const char* word, int quantity = 0) {
            const auto found = aid::ListedType::named(word, quantity);
            return found ? found->payload.name().sliced(3) : "?";
        };
        for (const char* word :
             {"UINT", "WORD", "U16", "INT16U", "Unsigned 16", "16BIT_FLAGS", "enum16"})
            QCOMPARE(type(word), "unsignedShort");
        for (const char* word : {"DINT", "S32", "long", "xsd:int", "32-bit signed"})
            QCOMPARE(type(word), "int");
        for (const char* word : {"2", "in16", "float16", "float[32]", "float swapped", ""})
            QCOMPARE(type(word), "?");
        QCOMPARE(type("int", 2), "int");
        QCOMPARE(type("BYTE"), "unsignedByte");
        QCOMPARE(type("double"), "double");
        const aid::ListedType swapped = *aid::ListedType::named("FLOAT32 CDAB");
        QVERIFY(swapped.highByteFirst == true && swapped.highWordFirst == false);
        QCOMPARE(*aid::listedFunction("Input Status"), "readDiscreteInput");
        QCOMPARE(*aid::listedFunction("06/03/16"), "readHoldingRegisters");
        QCOMPARE(*aid::listedFunction("0x10"), "writeMultipleHoldingRegisters");
    }

    void readsAddresses()
    {
        const auto list =
            listOf("Name;Register\nAa;x351\nBb;115~119\nCc;5.b8\nDd;1Fh\nEe;3x0007\n");
        QCOMPARE(imported(list, "register quantity"), "849 115 31 7| 5  ");
        QVERIFY(remarks(list, "aid-row").contains("5.b8"));
        QCOMPARE(imported(listOf("Name;Register\nAa;0010\nBb;001A\n"), "register"), "16 26");
        QCOMPARE(imported(listOf("Name;Register (hex)\nAa;0x0002~0010\n"), "quantity"), "15");
    }

    void aColumnIsHexadecimalAsAWhole()
    {
        const auto list = listOf("Name;Register\nU;01\nI;0A\nP;10\n");
        QCOMPARE(imported(list, "register"), "1 10 16");
        QVERIFY(remarks(list, "aid-column").contains("hexadecimal"));
        QCOMPARE(imported(listOf("Name;Register\nU;9\nI;A\nP;10\n"), "register"), "9 10 16");
        QCOMPARE(imported(listOf("Name;Register\nU;20\nPart;B\nP;21\n"), "register"), "20 21");
    }

    void wholeNumbersMayHaveAnEmptyFraction()
    {
        QCOMPARE(imported(listOf("Name;Register;Function;Words\nU;40001.0;3.0;2.0\nI;40003,0;3;1",
                                 Numbering::Modicon),
                          "register function quantity"),
                 "1 3|readHoldingRegisters readHoldingRegisters|2 1");
        QCOMPARE(imported(listOf("Name;Register\nU;4\nOn;5.0\nOff;5.1\n"), "name"), "U");
        QCOMPARE(imported(listOf("Name;Register;Type\nU;4;u16\nOn;5.0;bool\n"), "name"), "U");
    }

    void aPrefixMayRepeatTheTable()
    {
        const QByteArray csv = "Name;Register\nU;4x40001\nI;3x300007\nP;4x12345\n";
        QCOMPARE(imported(listOf(csv, Numbering::Modicon), "register"), "1 7 12345");
        QVERIFY(remarks(listOf(csv), "aid-numbering").contains("4x40001"));
    }

    void ordersOfBytesAndWordsStayApart()
    {
        const auto orders = [](const QByteArray& columns, const char* chosenType = "") {
            aid::RegisterList list = listOf("Name;Register;" + columns);
            list.types.insert({}, chosenType);
            Transaction change = interfaceWith(Protocol::Modbus);
            aid::importList(change, firstInterface(), list);
            const Node form =
                aid::term(aid::datapointsOf(change.at(firstInterface())).first(), u"forms");
            return QString(aid::termText(form, u"modv_type") + '|'
                           + aid::termText(form, u"modv_mostSignificantByte") + '|'
                           + aid::termText(form, u"modv_mostSignificantWord"));
        };
        QCOMPARE(orders("Type;Word order\nU;1;float;little"), "xs:float||false");
        QCOMPARE(orders("Type;Word order\nU;1;u16;little"), "xs:unsignedShort||");
        QCOMPARE(orders("Type;Byte order\nU;1;float;little"), "xs:float|false|false");
        QCOMPARE(orders("Type;Byte order;Word order\nU;1;float;LE;big"), "xs:float|false|true");
        QCOMPARE(orders("Byte order\nU;1;CDAB", "float"), "xs:float|true|false");
        QCOMPARE(orders("Type;Byte order\nU;1;float;odd"), "float odd||");
    }

    void distancesTellWhatALengthCounts()
    {
        QCOMPARE(imported(listOf("Name;Address;Type;Length\nU;5;int;2\nI;6;long;4\nP;8;int;2"),
                          "type quantity"),
                 "xs:short xs:int xs:short|1 2 1");
        QCOMPARE(imported(listOf("Name;Address;Type;Length\nU;5;int;2\nI;9;float;4"), "type"),
                 "xs:short xs:float");
        const auto open = listOf("Name;Address;Type;Length\nU;5;int;2\nI;7;int;2");
        QCOMPARE(imported(open, "type"), "xs:int xs:int");
        QVERIFY(remarks(open, "aid-column").contains("count registers"));
        QVERIFY(remarks(listOf("Name;Address;Words\nU;5;2E+00"), "aid-row").contains("2E+00"));
    }

    void aTotalMaySumAnyColumn()
    {
        const QByteArray rows = "Name;Register;Function\nU;1;3\nI;2;3\n";
        QCOMPARE(imported(listOf(rows + "Total;3;6"), "name"), "U I");
        QCOMPARE(imported(listOf(rows + "Total;3;3"), "name"), "U I Total");
    }

    void numberingIsAskedAndApplied()
    {
        const QByteArray csv = "Name;Register\nAa;30041\nBb;400051\nCc;20001\n";
        QCOMPARE(imported(listOf(csv), "register"), "30041 400051 20001");
        QVERIFY(remarks(listOf(csv), "aid-numbering").contains("function 4, address 40"));
        QCOMPARE(remarks(listOf(csv, Numbering::One), "aid-numbering"), "");
        QCOMPARE(imported(listOf(csv, Numbering::Modicon), "register function"),
                 "41 51|readInputRegisters readHoldingRegisters");
        QVERIFY(remarks(listOf(csv, Numbering::Modicon), "aid-row").contains("20001"));
        QVERIFY(!remarks(listOf("Name;Register\nAa;0\n"), "aid-numbering").isEmpty());
        QCOMPARE(
            aid::planImport(listOf("Name;Register\nAa;0\n", Numbering::Zero)).rows.first().request,
            "function 3, address 0");
    }

    void namesWhatItCannotKeep()
    {
        aid::RegisterList list = listOf("Name;Register;Type;Unit;Gain;Offset;R/"
                                        "W\nAa;1;T5;V;10;0;RO\nBb;2;u16;W;1;;WO\nTotal;2;;;;;\n");
        QCOMPARE(imported(list, "unit type function"),
                 "V (scale 10) W|T5 xs:unsignedShort| writeSingleHoldingRegister");
        QVERIFY(remarks(list, "aid-type").contains("T5"));
        QVERIFY(remarks(list, "aid-column").contains("Gain"));
        QVERIFY(remarks(list, "aid-row").contains("Total"));
        list.types.insert("t5", "int16");
        QCOMPARE(imported(list, "type"), "xs:short xs:unsignedShort");
        list = listOf("Name;Register;Min;Max\nAa;1;OFF;1,5\n");
        QCOMPARE(imported(list, "minimum maximum"), "|1.5");
        QVERIFY(remarks(list, "aid-row").contains("OFF"));
    }

    void dropsRowsWithoutAnAddress()
    {
        const auto names = [](const QByteArray& csv, Protocol protocol) {
            return imported(*aid::RegisterList::read(csv, protocol), "name");
        };
        QCOMPARE(names("Name;Register;Words\nSpeed;0x10;2\nTotal;;2\n", Protocol::Modbus), "Speed");
        QCOMPARE(names("Register;Name;Words\n{first};Speed;2\nTotal;;2\n", Protocol::Modbus),
                 "Speed");
        QCOMPARE(names("Name;Topic\nSpeed;pump\nTotal; \n", Protocol::Mqtt), "Speed");
        QCOMPARE(names("Name;Topic;Unit\nSpeed;;1/min\n", Protocol::Mqtt), "Speed");
    }

    void theNextRowTellsTheLengthOfAText()
    {
        QCOMPARE(imported(listOf("Name;Register;Type\nAa;1;string[6]\nBb;7;u16"), "quantity"),
                 "6 1");
        QCOMPARE(imported(listOf("Name;Register;Type\nAa;1;STRING(6)\nBb;4;u16"), "quantity"),
                 "3 1");
    }

    void readsOtherEncodings()
    {
        const auto name = [](const char* encoding, const QByteArray& bytes) {
            const auto list = aid::RegisterList::read("Name;Register\n" + bytes + ";1\n",
                                                      Protocol::Modbus, encoding);
            return list ? imported(*list, "name") : "failure";
        };
        QCOMPARE(name("CP1251", "\xd2\xee\xea"), "Ток");
        QCOMPARE(name("GBK", "\xb5\xe7\xd1\xb9"), "电压");
        QCOMPARE(name("Shift-JIS", "\x93\x64\x88\xb3"), "電圧");
        QCOMPARE(name("CP949", "\xc0\xfc\xbe\xd0"), "전압");
        QCOMPARE(name("GBK", "\x81"), "failure");
        QCOMPARE(name("Klingon", "a"), "failure");
    }

    void csvLosesNoTerm()
    {
        const Transaction first = importedThing(
            "{'base':'modbus+tcp://a:502/1/','properties':{'mode':{'type':'number','enum':[1,2],"
            "'default':2,'observable':true,'forms':[{'href':'/2/"
            "20?quantity=2','modv:type':'xsd:int',"
            "'modv:entity':'InputRegister','modv:zeroBasedAddressing':true,'modv:timeout':500,"
            "'modv:mostSignificantWord':false,'contentType':'application/octet-stream'}]}}}");
        const QByteArray csv = aid::toCsv(first.at(firstInterface()));
        Transaction second = interfaceWith(Protocol::Modbus);
        QCOMPARE(aid::importList(second, firstInterface(), listOf(csv)).size(), 0);
        const Node before = aid::datapointsOf(first.at(firstInterface())).first();
        const Node after = aid::datapointsOf(second.at(firstInterface())).first();
        for (const QStringView name :
             {u"type", u"default", u"observable", u"forms/href", u"forms/modv_zeroBasedAddressing",
              u"forms/modv_timeout", u"forms/modv_mostSignificantWord", u"forms/contentType"}) {
            QVERIFY(!aid::termText(before, name).isEmpty());
            QCOMPARE(aid::termText(after, name), aid::termText(before, name));
        }
        QCOMPARE(aid::term(after, u"enum").list(Attr::Value).size(), 2);
    }
};

NACRE_TEST(RegisterListTest)

#include "register_list_test.moc"
