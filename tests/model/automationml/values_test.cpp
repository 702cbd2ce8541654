#include "model/automationml/fragments.h"
#include "model/automationml/generating.h"
#include "model/automationml/publishing.h"
#include "model/automationml/synchronising.h"
#include "model/metamodel/meaning.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {
namespace {

QByteArray measured(const QByteArray& name, const QByteArray& value, const QByteArray& unit)
{
    return "<Attribute Name='" + name + "' Unit='" + unit + "' AttributeDataType='xs:double'>"
           + (value.isEmpty() ? "" : "<Value>" + value + "</Value>") + "</Attribute>";
}

aml::Source caexWith(const QByteArray& content)
{
    return *aml::Source::read(
        LocalFile{"plant.aml", {}, "<CAEXFile SchemaVersion='3.0'>" + content + "</CAEXFile>"});
}

QByteArray motorLibrary()
{
    return "<SystemUnitClassLib Name='Lib'><SystemUnitClass Name='Motor'>"
           + measured("Length", "2", "m") + "<ExternalInterface Name='Supply'>"
           + measured("Voltage", "24", "V")
           + "</ExternalInterface></SystemUnitClass></SystemUnitClassLib>";
}

aml::Source driveWith(const QByteArray& body, const QByteArray& classPath = "Lib/Motor")
{
    return caexWith("<InstanceHierarchy Name='Plant'><InternalElement Name='Drive' ID='d' "
                    "RefBaseSystemUnitPath='"
                    + classPath + "'>" + body + "</InternalElement></InstanceHierarchy>"
                    + motorLibrary());
}

/// "Length 2 m" for each property that is published.
QString publishedIn(const Node& environment)
{
    const Resolver resolver(environment);
    QStringList lines;
    for (const aml::Link& link : aml::linksOf(resolver, aml::integrationsIn(environment).first())) {
        if (const Node& node = environment.at(*link.target); node.is(Class::Property))
            lines.append((node.text(Attr::IdShort) + ' ' + node.text(Attr::Value) + ' '
                          + unitOf(node, resolver))
                             .simplified());
    }
    return lines.join(", ");
}

Transaction withAllPublished(const aml::Source& source)
{
    Transaction change{Snapshot()};
    aml::publish(change, aml::embed(change, {}, source, {}), *source.project,
                 aml::everythingIn(source.project->root()));
    return change;
}

QList<aml::Difference> synchronisedWith(Transaction& change, const aml::Source& newer)
{
    const Path submodel{{Attr::Submodels, 0}};
    aml::replaceFile(change, submodel, newer);
    const QList<aml::Difference> found =
        aml::differencesAround(change.snapshot(), submodel, *newer.project);
    return aml::synchronise(change, submodel, found) ? found : QList<aml::Difference>();
}

} // namespace

class AmlValuesTest : public QObject
{
    Q_OBJECT

private slots:
    void publishesTheRightValue_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QString>("expected");
        QTest::newRow("own unit, inherited value") << measured("Length", "", "mm") << "Length 2 m";
        QTest::newRow("own value, inherited unit") << measured("Length", "3", "") << "Length 3 m";
        QTest::newRow("requirement") << "<RoleRequirements>" + measured("Length", "5", "mm")
                                            + measured("Mass", "9", "kg") + "</RoleRequirements>"
                                     << "Length 2 m, Mass kg";
        QTest::newRow("deleted")
            << "<Attribute Name='Length' ChangeMode='delete'/><InternalElement Name='Old' "
               "ChangeMode='delete'>"
                   + measured("Mass", "9", "kg") + "</InternalElement>"
            << "";
        QTest::newRow("interface of the class")
            << QByteArray("<ExternalInterface Name='Supply'/>") << "Length 2 m, Voltage 24 V";
        QTest::newRow("interface") << "<ExternalInterface Name='Tag'>" + measured("Limit", "7", "A")
                                          + "</ExternalInterface>"
                                   << "Length 2 m, Limit 7 A";
    }

    void publishesTheRightValue()
    {
        QFETCH(QByteArray, body);
        QTEST(publishedIn(withAllPublished(driveWith(body)).environment()), "expected");
    }

    void aClassOfAnotherFileIsNotTheLocalOne()
    {
        const aml::Source source = driveWith({}, "Vendor@Lib/Motor");
        QCOMPARE(publishedIn(withAllPublished(source).environment()), "");
        QVERIFY(aml::noticesOf(*source.project).first().message.endsWith("Vendor@Lib/Motor"));
    }

    void aLinkToADeletedElementDoesNotPassToItsNamesake()
    {
        const aml::Source source = driveWith(
            "<InternalElement Name='Wire' ChangeMode='delete'/><InternalElement Name='Wire'/>");
        QVERIFY(!aml::resolveFragment(*source.project, "AML/d/Wire"));
        QVERIFY(aml::resolveFragment(*source.project, "AML/d/Wire[2]"));
    }

    void aUnitFollowsItsValue()
    {
        Transaction change = withAllPublished(driveWith({}));
        synchronisedWith(change, driveWith(measured("Length", "2000", "mm")));
        QCOMPARE(publishedIn(change.environment()), "Length 2000 mm");
        synchronisedWith(change, driveWith(measured("Length", "2000", "cm")));
        QCOMPARE(publishedIn(change.environment()), "Length 2000 cm");
        QCOMPARE(synchronisedWith(change, driveWith(measured("Length", "2", ""), "")).first().kind,
                 aml::Difference::Kind::OtherUnit);
        QCOMPARE(publishedIn(change.environment()), "Length 2000 cm");
    }

    void aValueDoesNotCrossIntoAnotherUnit()
    {
        Transaction change = withAllPublished(driveWith({}));
        const aml::Link link =
            aml::linksOf(Resolver(change.environment()), {{Attr::Submodels, 0}})[0];
        aml::flipOwner(change, link);
        change.set(*link.target, Attr::Value, "3");
        const aml::Source newer = driveWith(measured("Length", "", "mm"));
        QCOMPARE(synchronisedWith(change, newer).first().kind, aml::Difference::Kind::OtherUnit);
        QCOMPARE(*change.package().parts.first().part.content.read(), newer.file.bytes);
    }

    void classesArePublishedOnRequest()
    {
        const aml::Source source = caexWith(motorLibrary());
        Transaction change = withAllPublished(source);
        QCOMPARE(publishedIn(change.environment()), "");
        aml::publish(change, {{Attr::Submodels, 0}}, *source.project,
                     aml::allClassesIn(*source.project));
        QCOMPARE(publishedIn(change.environment()), "Length 2 m, Voltage 24 V");
    }

    void aSubmodelThatIsAClassBecomesATemplate()
    {
        const aml::Source source =
            caexWith("<SystemUnitClassLib Name='Lib'><SystemUnitClass Name='Ratings'>"
                     + measured("Power", "", "kW")
                     + "<SupportedRoleClass "
                       "RefRoleClassPath='AssetAdministrationShellRoleClassLib/Submodel'/>"
                       "</SystemUnitClass></SystemUnitClassLib>");
        QVERIFY(aml::hasLoneSubmodels(*source.project));
        Transaction change{Snapshot()};
        aml::generateShells(change, {}, *source.project, {}, {});
        const Path power = pathTo(change.environment(), "Ratings/Power");
        QCOMPARE(change.at(power.first(1)).text(Attr::Kind), "Template");
    }
};

NACRE_TEST(AmlValuesTest)

} // namespace nacre::test

#include "values_test.moc"
