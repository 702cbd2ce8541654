#include "model/access/roles.h"
#include "model/access/starting_sets.h"
#include "tests/support/fixtures.h"
#include "tests/support/robot.h"
#include "tests/support/test_runner.h"

namespace nacre::test {
namespace {

QByteArray oldReference(const QByteArrayList& values)
{
    QByteArrayList keys;
    for (const QByteArray& value : values)
        keys.append(QByteArray("{'local':true,'type':'")
                    + (keys.isEmpty() ? "Submodel" : "Property") + "','idType':'Custom','value':'"
                    + value + "'}");
    return "{'keys':[" + keys.join(',') + "]}";
}

QByteArray oldJsonRule(const QByteArray& role, const QByteArrayList& object, const QByteArray& kind)
{
    return "{'idShort':'" + role + kind + "','targetSubjectAttributes':[{'subjectAttributes':["
           + oldReference({"urn:sm", role}) + "]}],'permissionsPerObject':[{'object':"
           + oldReference(object) + ",'permission':[{'permission':"
           + oldReference({"urn:rights", "Read"}) + ",'kindOfPermission':'" + kind + "'}]}]}";
}

bool mayReadIn(const Node& environment, const access::StartingSet& set, const QString& role,
               const QString& names)
{
    return access::Permissions(set.rules, environment, access::Role::named(role).subject())
        .ruleFor(pathTo(environment, names), access::Right::Read)
        .has_value();
}

} // namespace

class StartingSetsTest : public QObject
{
    Q_OBJECT

private slots:
    void aBatteryPassportHasFourGroups()
    {
        const auto submodel = [](const QByteArray& aspect, const QByteArrayList& names) {
            QByteArrayList elements;
            for (const QByteArray& name : names)
                elements.append("{'modelType':'Property','valueType':'xs:string','idShort':'" + name
                                + "'}");
            return "{'modelType':'Submodel','id':'urn:" + aspect + "','idShort':'" + aspect
                   + "','semanticId':{'type':'ExternalReference','keys':[{'type':'GlobalReference',"
                     "'value':'urn:samm:io.admin-shell.idta.batterypass."
                   + aspect + ":1.0.0'}]},'submodelElements':[" + elements.join(',') + "]}";
        };
        const Node battery = parse("{'submodels':["
                                   + submodel("digital_nameplate",
                                              {"SerialNumber", "LifeCycleStage",
                                               "ResultsOfTestReportsProvingCompliance", "Margin"})
                                   + ',' + submodel("circularity", {"sparePartSources"}) + "]}")
                                 .environment;
        const auto set = access::batteryPassportRules(battery);
        VERIFY_OK(set);
        const auto readersOf = [&](const QString& names) {
            QStringList roles{"public", "legitimate-interest-model", "authority",
                              "legitimate-interest-battery"};
            roles.removeIf(
                [&](const QString& each) { return !mayReadIn(battery, *set, each, names); });
            return roles.join(' ');
        };
        QVERIFY(readersOf("digital_nameplate/SerialNumber").startsWith("public"));
        QCOMPARE(readersOf("circularity/sparePartSources"), "legitimate-interest-model authority");
        QCOMPARE(readersOf("digital_nameplate/ResultsOfTestReportsProvingCompliance"), "authority");
        QCOMPARE(readersOf("digital_nameplate/LifeCycleStage"), "legitimate-interest-battery");
        QCOMPARE(readersOf("digital_nameplate/Margin"), "");
        QVERIFY(set->notices.last().message.contains("Margin"));
        QVERIFY(!access::batteryPassportRules(robot().environment));
    }

    void anOldDenialIsNeverLost()
    {
        const Node old =
            parse(
                "{'assetAdministrationShells':[{'modelType':{'name':'AssetAdministrationShell'},"
                "'identification':{'id':'urn:shell','idType':'IRI'},'idShort':'Shell','security':{"
                "'accessControlPolicyPoints':{'policyAdministrationPoint':{'localAccessControl':{"
                "'accessPermissionRule':["
                + oldJsonRule("Setter", {"urn:sm"}, "Allow") + ','
                + oldJsonRule("Guest", {"urn:sm"}, "Allow") + ','
                + oldJsonRule("Guest", {"urn:sm", "Setter"}, "Deny")
                + "]}}}}}],'assets':[],'submodels':[{'modelType':{'name':'Submodel'},'idShort':'"
                  "Data',"
                  "'identification':{'id':'urn:sm','idType':'IRI'},'submodelElements':["
                  "{'modelType':{'name':'Property'},'idShort':'Setter'},"
                  "{'modelType':{'name':'Property'},'idShort':'Guest'}]}]}")
                .environment;
        const auto set = access::rulesOfOldShells(old);
        VERIFY_OK(set);
        QVERIFY(mayReadIn(old, *set, "Setter", "Data/Guest"));
        QVERIFY(!mayReadIn(old, *set, "Guest", "Data/Setter"));
        QCOMPARE(set->notices.size(), 2);
    }

    void oldXmlRulesAreConverted()
    {
        const Node old =
            parse(
                "<aasenv xmlns='http://www.admin-shell.io/aas/2/0'><assetAdministrationShells>"
                "<assetAdministrationShell><idShort>Shell</idShort>"
                "<identification idType='IRI'>urn:shell</identification><security>"
                "<accessControlPolicyPoints><policyAdministrationPoint><localAccessControl>"
                "<accessPermissionRules><accessPermissionRule><targetSubjectAttributes>"
                "<subjectAttribute><idShort>Role</idShort><value>setter</value></subjectAttribute>"
                "</targetSubjectAttributes><permissionsPerObject><object><keys>"
                "<key type='Submodel' local='true' idType='IRI'>urn:sm</key></keys></object>"
                "<permissions><permission><idShort>read</idShort></permission>"
                "<kindOfPermission>Allow</kindOfPermission></permissions></permissionsPerObject>"
                "</accessPermissionRule></accessPermissionRules></localAccessControl>"
                "</policyAdministrationPoint></accessControlPolicyPoints></security>"
                "</assetAdministrationShell></assetAdministrationShells><submodels><submodel>"
                "<idShort>Data</idShort><identification idType='IRI'>urn:sm</identification>"
                "</submodel></submodels></aasenv>")
                .environment;
        const auto set = access::rulesOfOldShells(old);
        VERIFY_OK(set);
        QVERIFY(set->notices.isEmpty());
        QVERIFY(mayReadIn(old, *set, "setter", "Data"));
        QVERIFY(!mayReadIn(old, *set, "guest", "Data"));
    }
};

NACRE_TEST(StartingSetsTest)

} // namespace nacre::test

#include "starting_sets_test.moc"
