#include "model/access/rule_check.h"
#include "model/access_rules/notations.h"
#include "tests/support/fixtures.h"
#include "tests/support/robot.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

class RuleNotationsTest : public QObject
{
    Q_OBJECT

    const QByteArray m_head =
        "ACCESSRULE: ATTRIBUTES: RIGHTS: READ ACCESS: ALLOW OBJECTS: ROUTE '*' FORMULA:\n";

private slots:
    void everyFormSurvivesBothNotations()
    {
        const access::RuleSet rules = parseRules(
            "DEFATTRIBUTES 'a' CLAIM('say ''hi''') DEFATTRIBUTES 'b' GLOBAL(UTCNOW) USEATTRIBUTES "
            "'a' "
            "DEFACLS 'c' ATTRIBUTES: USEATTRIBUTES 'a' USEATTRIBUTES 'b' RIGHTS:VIEW ALL "
            "ACCESS:DISABLED "
            "DEFOBJECTS 'd' DESCRIPTOR '(aasDesc)*' FRAGMENT 'x' "
            "DEFFORMULAS 'e' $or($not((bool('true'))), 1.50e3 $gt num(16#FF), hex(1) $ne 16#01,"
            " $year(2027-02-18T09:00:00Z) $le $month(GLOBAL(LOCALNOW)), time('09:00') $lt 17:00:30,"
            " $match($regex($sme.A[].B#value, '\\w+ä'), $match(str(true) $eq REFERENCE('r')))) "
            "ACCESSRULE: USEACL 'c' OBJECTS: ROUTE '*' USEOBJECTS 'd' USEFORMULA 'e' "
            "FILTER: FRAGMENT '$sme.A[]' CONDITION: false");
        QCOMPARE(rules.attributeGroups[0].content.items[0].text, "say \"hi\"");
        for (const QByteArray& written :
             {toText(rules), toJson(rules), toJson(rules, access::Wrapper::None)}) {
            const auto again = access::readRules(written);
            VERIFY_OK(again);
            QVERIFY(again->rules == rules);
        }
        const auto fitted = fittedToSchema(rules);
        VERIFY_OK(fitted);
        QCOMPARE(fitted->rules[0].objects.items.size(), 3);
        QVERIFY(fitted->acls[0].content.attributes.uses.isEmpty());
    }

    void anAndOfOneConditionIsThatCondition()
    {
        QCOMPARE(parseRules("{'DEFFORMULAS':[{'name':'a','formula':{'$and':[{'$boolean':false}]}}],"
                            "'rules':[]}")
                     .formulas[0]
                     .content.text,
                 "false");
    }

    void numbersBecomeJsonNumbers()
    {
        const QByteArray json = toJson(parseRules(m_head + "$and(+007 $eq -.5, 5. $eq -00.10)"));
        const auto again = access::readRules(json);
        VERIFY_OK(again);
        QVERIFY(again->rules == parseRules(m_head + "$and(7 $eq -0.5, 5 $eq -0.10)"));
    }

    void errorsHaveLineAndColumn_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("place");
        QTest::newRow("field") << m_head + " $sm#colour $eq 'a'" << "line 2, column 2";
        QTest::newRow("open text") << m_head + "'ä' $eq 'b\n'" << "line 2, column 9";
        QTest::newRow("one condition") << m_head + "$and(true)" << "line 2, column 1";
        QTest::newRow("no such day") << m_head + "1 $eq 2027-02-30T09:00" << "line 2, column 7";
        QTest::newRow("deep") << m_head + QByteArray(100'000, '(') << "line 2, column 66";
        QTest::newRow("misspelled")
            << QByteArray("{'rules':[\n{'USEACL':'a\\'', 'FILTR':1}]}") << "line 2, column 18";
        QTest::newRow("twice") << QByteArray("{'rules':[],\n 'rules':[]}") << "line 2, column 2";
    }

    void errorsHaveLineAndColumn()
    {
        QFETCH(QByteArray, text);
        const auto file = access::readRules(text.replace('\'', '"'));
        QVERIFY(!file);
        QTEST(file.failure().place, "place");
    }

    void damagedRulesAreRefusedOrSurvive()
    {
        const QByteArray sample = readFile("tests/data/access-rules.txt");
        const QByteArrayList seeds{sample, toJson(access::readRules(sample)->rules)};
        QRandomGenerator random(1);
        int survivors = 0;
        for (int round = 0; round < 10'000; ++round) {
            QByteArray text = seeds[round % 2];
            for (int edit = random.bounded(3); edit >= 0; --edit)
                text.replace(random.bounded(text.size()), random.bounded(6),
                             text.mid(random.bounded(text.size()), random.bounded(12)));
            const auto file = access::readRules(text);
            QVERIFY2(file || file.failure().place.startsWith("line"), text);
            if (!file)
                continue;
            ++survivors;
            const auto again = access::readRules(toText(file->rules));
            QVERIFY2(again && again->rules == file->rules, text);
            QVERIFY2(access::readRules(toJson(file->rules)), text);
        }
        QVERIFY(survivors > 100);
    }

    void anUnknownEncodingIsRefused()
    {
        QVERIFY(!access::readRules(QByteArray("DEFOBJECTS 'Pr\xFCm'").replace('\'', '"')));
    }

    void checkFindsWhatNamesNothing()
    {
        const access::RuleSet rules = parseRules(
            "DEFOBJECTS 'loop' USEOBJECTS 'loop' "
            "ACCESSRULE: ATTRIBUTES: RIGHTS: READ ACCESS: ALLOW OBJECTS: USEOBJECTS 'loop' "
            "IDENTIFIABLE '(Submodel)urn:Control' REFERABLE '(Submodel)urn:Control, "
            "(Property)Gone' "
            "ROUTE '/description' FORMULA: $regex($sme.Lost#value, '(')");
        QStringList codes;
        for (const access::RuleFinding& each : checkRules(rules, robot().environment))
            codes.append(each.code);
        QCOMPARE(codes.join(' '),
                 "bad-definition names-nothing for-servers names-nothing bad-pattern");
        QCOMPARE(checkRules(rules).size(), 2);
    }
};

NACRE_TEST(RuleNotationsTest)

} // namespace nacre::test

#include "rule_notations_test.moc"
