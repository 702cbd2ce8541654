#include "model/access/roles.h"
#include "model/access/rule_check.h"
#include "model/access/rule_files.h"
#include "model/access/sharing.h"
#include "model/access_rules/rules_part.h"
#include "model/editing/actions/restructuring.h"
#include "model/editing/relinking.h"
#include "model/partner/filtering.h"
#include "model/partner/share.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/robot.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

using access::Right;
using access::Role;

class PermissionsTest : public QObject
{
    Q_OBJECT

    const Snapshot m_robot = robotWithRules();
    const QDateTime m_sunday = QDateTime::fromString("2027-02-21T10:30:00Z", Qt::ISODate);

    static access::RuleSet rulesOf(const Snapshot& snapshot)
    {
        return access::rulesIn(snapshot.package)->rules;
    }

    static bool may(const Snapshot& snapshot, const QString& role, Right right,
                    const QString& names)
    {
        return access::Permissions(rulesOf(snapshot), snapshot.environment,
                                   Role::named(role).subject())
            .ruleFor(pathTo(snapshot.environment, names), right)
            .has_value();
    }

    static access::RuleSet ruleForAll(const QByteArray& rest)
    {
        return parseRules("ACCESSRULE: ATTRIBUTES: GLOBAL(ANONYMOUS) RIGHTS: READ ACCESS: ALLOW "
                          "OBJECTS: ROUTE '*' FORMULA: "
                          + rest);
    }

    /// Two machines that each have a Note, and a relationship with an annotation.
    static Snapshot hall()
    {
        const auto machine = [](const QByteArray& name, const QByteArray& note) {
            return "{'modelType':'SubmodelElementCollection','idShort':'" + name
                   + "','value':[{'modelType':'Property','valueType':'xs:string','idShort':'Note',"
                     "'value':'"
                   + note + "'}]},";
        };
        const QByteArray end =
            "{'type':'ExternalReference','keys':[{'type':'GlobalReference','value':'urn:source'}]}";
        return parse("{'submodels':[{'modelType':'Submodel','id':'urn:Hall','idShort':'Hall',"
                     "'submodelElements':["
                     + machine("Press", "open") + machine("Lathe", "secret")
                     + "{'modelType':'AnnotatedRelationshipElement','idShort':'Supply','first':"
                     + end + ",'second':" + end
                     + ",'annotations':[{'modelType':'Property','valueType':'xs:string',"
                       "'idShort':'Days'}]}]}]}");
    }

    Path at(const QString& names) const { return pathTo(m_robot.environment, names); }

private slots:
    void theRobotsRolesGetTheirShare()
    {
        QVERIFY(may(m_robot, "setter", Right::Update, "Control/Program"));
        QVERIFY(may(m_robot, "operator", Right::Read, "Control/Program"));
        QVERIFY(!may(m_robot, "operator", Right::Update, "Control/Program"));
        QVERIFY(may(m_robot, "operator", Right::Execute, "Control/Start"));
        QVERIFY(!may(m_robot, "operator", Right::Read, "Control"));
        QVERIFY(may(m_robot, "visitor", Right::Read, "Nameplate/Maker"));
        QVERIFY(may(m_robot, "maintenance", Right::Update, "Service/Hours"));
        Transaction running(m_robot);
        running.set(at("Control/Status"), Attr::Value, "running");
        QVERIFY(!may(running.snapshot(), "maintenance", Right::Update, "Service/Hours"));
    }

    void aPaidSubmodelLeavesWhileItIsPaidFor()
    {
        const auto leaves = [&](const QString& until) {
            const auto result =
                extractFor(m_robot, {}, rulesOf(m_robot), {{{"paidUntil", until}}, m_sunday});
            return toBytes(result->snapshot.environment, {}).contains("Forecast");
        };
        QVERIFY(leaves("2027-02-21T12:00:00+01:00"));
        QVERIFY(!leaves("2027-02-21T11:00:00+01:00"));
        QVERIFY(!leaves("for ever"));
    }

    void formulas_data()
    {
        QTest::addColumn<QByteArray>("formula");
        QTest::addColumn<QString>("outcome");
        const auto add = [](const char* formula, const char* outcome) {
            QTest::newRow(formula) << QByteArray(formula) << outcome;
        };
        add("'11' $gt '2'", "false");
        add("13 $eq '13'", "false");
        add("$sme.Speed#value $gt 30", "true");
        add("$sme.Program#value $gt 30", "invalid");
        add("$sme.Program#value $ne 17", "true");
        add("9007199254740993 $gt 9007199254740992", "true");
        add("16#0A $lt hex(255)", "true");
        add("num(16#FF) $eq 255", "true");
        add("bool('true') $gt false", "false");
        add("$sme.Steps[]#value $eq 'weld'", "true");
        add("$sme.Steps[0]#value $eq 'weld'", "false");
        add("$sm#semanticId.keys[].value $eq $sm#semanticId", "true");
        add("$match($sme#idShort $eq 'Speed', $sme#value $lt 100)", "false");
        add("$match($sme#idShort $eq 'Speed', $sme#value $lt 300)", "true");
        add("$match($aas#assetInformation.specificAssetIds[].name $eq 'serial',"
            "$aas#assetInformation.specificAssetIds[].value $eq 'B2')",
            "false");
        add("$and($aas#assetInformation.specificAssetIds[].name $eq 'serial',"
            "$aas#assetInformation.specificAssetIds[].value $eq 'B2')",
            "true");
        add("$and(GLOBAL(UTCNOW) $ge '09:00', GLOBAL(UTCNOW) $le 17:00)", "true");
        add("$dayOfWeek(GLOBAL(UTCNOW)) $eq 0", "true");
        add("$ends-with(REFERENCE('(Submodel)*#Id'), 'Service')", "false");
        add("CLAIM('role') $eq 'guest'", "true");
        add("CLAIM('role') $ne 'guest'", "false");
        add("str(CLAIM('role')) $ne 'guest'", "false");
        add("REFERENCE('(Submodel)urn:Control, (Property)*') $ne 'stopped'", "false");
        add("REFERENCE('$sme(''urn:Service'').Hours#value') $eq 1200", "true");
        add("REFERENCE('$sm(''*'')#id') $eq 'urn:Service'", "false");
        add("$not(CLAIM('absent') $eq 'a')", "invalid");
        add("$or(true, num('x') $eq 1)", "invalid");
        add("$not($regex('a', '('))", "invalid");
        add("$not($aasdesc#id $eq 'a')", "invalid");
    }

    void formulas()
    {
        QFETCH(QByteArray, formula);
        const access::Subject subject{{{"role", "guest"}, {"role", "setter"}}, m_sunday};
        const Result<bool> result =
            access::FormulaScope(m_robot.environment, subject, at("Control"))
                .holds(ruleForAll(formula).rules[0].formula.content);
        QTEST(QString(!result ? "invalid" : *result ? "true" : "false"), "outcome");
    }

    void filtersWithholdItems()
    {
        const auto leaving = [&](const QByteArray& filter) {
            const auto result =
                extractFor(m_robot, {}, ruleForAll("true FILTER: FRAGMENT " + filter), {});
            return result ? toBytes(result->snapshot.environment, {}) : QByteArray();
        };
        const QByteArray ids =
            leaving("'$aas#assetInformation.specificAssetIds[]' CONDITION: "
                    "$aas#assetInformation.specificAssetIds[].name $eq 'serial'");
        QVERIFY(ids.contains("A1") && !ids.contains("B2") && ids.contains("weld"));
        const QByteArray steps = leaving("'$sme.Steps[]' CONDITION: $sme.Steps[]#value $ne 'weld'");
        QVERIFY(steps.contains("grip") && !steps.contains("weld"));
        QVERIFY(leaving("'$sme#value' CONDITION: false").isEmpty());
    }

    void aFilterJudgesEachNamesakeByItself()
    {
        const auto result = extractFor(
            hall(), {},
            ruleForAll("true FILTER: FRAGMENT '$sme.Note' CONDITION: $sme.Note#value $eq 'open'"),
            {});
        VERIFY_OK(result);
        const QByteArray bytes = toBytes(result->snapshot.environment, {});
        QVERIFY(bytes.contains("open") && !bytes.contains("secret"));
    }

    void aFilterThatNamesNothingIsReported()
    {
        const access::Permissions permissions(
            ruleForAll("true FILTER: FRAGMENT '$sme.Sped' CONDITION: false"), m_robot.environment,
            {});
        QCOMPARE(permissions.notices().value(0).code, "filter-names-nothing");
    }

    void anAnnotationDoesNotGiveAwayItsRelationship()
    {
        access::RuleSet rules = ruleForAll("true");
        rules.rules[0].objects.items = {{access::ObjectKind::Referable,
                                         "(Submodel)urn:Hall, (Property)Supply, (Property)Days"}};
        const auto result = extractFor(hall(), {}, rules, {});
        VERIFY_OK(result);
        QVERIFY(!toBytes(result->snapshot.environment, {}).contains("urn:source"));
        QCOMPARE(result->notices.last().code, "annotations-left-out");
    }

    void aFilterFollowsAMove()
    {
        Transaction change(hall());
        access::setRules(change,
                         ruleForAll("true FILTER: FRAGMENT '$sme.Lathe.Note' CONDITION: false"));
        moveItems(change, {{pathTo(change.environment(), "Hall/Lathe/Note")}},
                  {pathTo(change.environment(), "Hall")});
        QVERIFY(!may(change.snapshot(), "visitor", Right::Read, "Hall/Note"));
    }

    void positionsInFormulasFollowTheirItem()
    {
        Transaction change(m_robot);
        access::setRules(change,
                         ruleForAll("REFERENCE('$sme(''urn:Control'').Steps[0]#value') $ne 'a' "
                                    "FILTER: FRAGMENT '$sme.Steps[1]' CONDITION: false"));
        deleteItems(change, {{at("Control/Steps/0")}});
        QCOMPARE(rulesOf(change.snapshot()).rules[0].filter->fragment, "$sme.Steps[0]");
        QVERIFY(!may(change.snapshot(), "visitor", Right::Read, "Service"));
    }

    void nothingInheritsTheRightsOfWhatWasDeleted()
    {
        Transaction change(m_robot);
        deleteItems(change, {{at("Control/Program")}});
        setAttribute(change, pathTo(change.environment(), "Control/Speed"), Attr::IdShort,
                     "Program");
        QVERIFY(!may(change.snapshot(), "operator", Right::Read, "Control/Program"));
    }

    void basyxsFormMeansTheSameAndFollows()
    {
        const auto rules = forBasyx(rulesOf(m_robot));
        VERIFY_OK(rules);
        Transaction change(m_robot);
        access::setRules(change, *rules);
        setAttribute(change, at("Control"), Attr::Id, "urn:new");
        QCOMPARE(rulesOf(change.snapshot()).rules[2].objects.items[1].text,
                 "$sme(\"urn:new\").Steps[1]");
        for (const char* role : {"visitor", "setter", "operator", "maintenance"}) {
            const auto readable = [&](const Snapshot& each) {
                return access::Permissions(rulesOf(each), each.environment,
                                           Role::named(role).subject())
                    .readablePaths();
            };
            QVERIFY(readable(change.snapshot()) == readable(m_robot));
        }
        QVERIFY(!forBasyx(ruleForAll("REFERENCE('(Submodel)a, (Property)*') $eq 'b'")));
    }

    void theFirstStoredFormatOpens()
    {
        const auto stored = access::loadRules("tests/data/access-rules-1.aasx");
        VERIFY_OK(stored);
        QVERIFY(stored->rules == access::loadRules("tests/data/access-rules.txt")->rules);
    }

    void holdersLeaveBareAndRulesOnRequest()
    {
        auto result = extractFor(m_robot, {}, rulesOf(m_robot), Role::named("operator").subject());
        VERIFY_OK(result);
        const QByteArray bytes = toBytes(result->snapshot.environment, {});
        QVERIFY(bytes.contains("seam-4") && bytes.contains("About Nameplate"));
        QVERIFY(!bytes.contains("About Control") && !bytes.contains("Speed")
                && !bytes.contains("Service"));
        QVERIFY(result->snapshot.package.parts.isEmpty());
        access::addRules(*result, m_robot, rulesOf(m_robot));
        QVERIFY(!toText(rulesOf(result->snapshot)).contains("Service"));
        QVERIFY(may(result->snapshot, "operator", Right::Read, "Control/Steps/0"));
    }

    void rulesTravelInThePackage()
    {
        const QTemporaryDir folder;
        VERIFY_OK(saveFile(m_robot, folder.filePath("robot.aasx"), aasxFormat));
        const auto file = access::loadRules(folder.filePath("robot.aasx"));
        VERIFY_OK(file);
        QVERIFY(file->rules == rulesOf(m_robot));
    }

    void rulesFollowRenamingAndDeleting()
    {
        Transaction change(m_robot);
        access::setRules(
            change,
            *joined(
                rulesOf(m_robot),
                ruleForAll(
                    "false FILTER: FRAGMENT '$sme.Steps[]' CONDITION: $sme.Status#value $eq 'a'")));
        setAttribute(change, at("Control"), Attr::Id, "urn:new");
        for (const char* names : {"Control/Program", "Control/Status", "Control/Steps", "Forecast"})
            setAttribute(change, at(names), Attr::IdShort,
                         change.at(at(names)).text(Attr::IdShort) + "2");
        QVERIFY(checkRules(rulesOf(change.snapshot()), change.environment()).isEmpty());
        QVERIFY(may(change.snapshot(), "operator", Right::Read, "Control/Program2"));
        QVERIFY(toText(rulesOf(change.snapshot())).contains("Forecast2"));
        for (const bool staysReadable : {true, false}) {
            const Node before = change.environment();
            change.remove(at("Control/Steps/0"));
            relink(change, before);
            QCOMPARE(may(change.snapshot(), "operator", Right::Read, "Control/Steps2/0"),
                     staysReadable);
        }
    }

    void takingARightFromAPartLeavesTheRest()
    {
        const Role setter = Role::named("setter");
        const auto rules = withRight(rulesOf(m_robot), m_robot.environment, setter,
                                     at("Control/Steps/1"), Right::Update, false);
        VERIFY_OK(rules);
        const access::Permissions permissions(*rules, m_robot.environment, setter.subject());
        QVERIFY(!permissions.ruleFor(at("Control/Steps/1"), Right::Update));
        QVERIFY(permissions.ruleFor(at("Control/Steps/2"), Right::Update));
        QCOMPARE(permissions.extentAt(at("Control"), Right::Update), access::Extent::Part);
        QCOMPARE(permissions.extentAt(at("Control"), Right::Read), access::Extent::Whole);
        QVERIFY(
            !withRight(*rules, m_robot.environment, setter, at("Nameplate"), Right::Read, false));
        QVERIFY(withRight(rulesOf(m_robot), m_robot.environment, Role::named("maintenance"),
                          at("Service"), Right::Read, false)
                    .failure()
                    .cause.startsWith("Rule 4"));
    }

    void rolesCanSwapTheirNames()
    {
        const auto own =
            mapped(rulesOf(m_robot),
                   {{{Role::named("setter"), "operator"}, {Role::named("operator"), "setter"}},
                    {{"role", "group"}}});
        VERIFY_OK(own);
        QVERIFY(access::Permissions(*own, m_robot.environment, {{{"group", "operator"}}})
                    .ruleFor(at("Control"), Right::Update));
        QVERIFY(!access::Permissions(*own, m_robot.environment, {{{"group", "setter"}}})
                     .ruleFor(at("Control"), Right::Update));
    }

    void anImportTakesSingleElements()
    {
        QSet<Path> ticked{at("Robot")};
        setTicked(m_robot.environment, ticked, at("Control/Steps/1"), true);
        const Clip clip = clipOfTicked(m_robot, ticked);
        QCOMPARE(clip.nodes.size(), 1);
        QCOMPARE(clip.nodes[0].list(Attr::Submodels).size(), 1);
        QCOMPARE(clip.companions.size(), 1);
        const QByteArray bytes = toBytes(clip.companions[0], {});
        QVERIFY(bytes.contains("weld") && !bytes.contains("grip") && !bytes.contains("Program"));
    }
};

NACRE_TEST(PermissionsTest)

} // namespace nacre::test

#include "permissions_test.moc"
