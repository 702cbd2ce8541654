#include "model/automationml/fragments.h"
#include "model/automationml/generating.h"
#include "model/automationml/publishing.h"
#include "model/automationml/synchronising.h"
#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/meaning.h"
#include "model/validation/repairing.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/plant.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

class AmlIntegrationTest : public QObject
{
    Q_OBJECT

    static aml::Source sourceOf(const QByteArray& bytes)
    {
        return *aml::Source::read(LocalFile{"plant.aml", {}, bytes});
    }

    static QStringList codesIn(const Transaction& change)
    {
        QStringList codes;
        for (const Problem& problem :
             validate(change.snapshot(), allChecks(TemplateLibrary(builtInTemplates()))))
            codes.append(problem.code);
        return codes;
    }

    static Transaction generated(const aml::Source& source, const QList<const aml::Object*>& assets)
    {
        Transaction change({});
        const QString name = addAttachment(change, source.file);
        aml::generateShells(change, Part(change.package().find(name)->part), *source.project,
                            assets, {});
        return change;
    }

    static Node at(const Transaction& change, const QString& names)
    {
        return change.at(pathTo(change.environment(), names));
    }

private slots:
    void publishesValidElementsOnce()
    {
        const aml::Source source = sourceOf(plantAml());
        Transaction change(newDocument({}));
        const Path submodel =
            aml::embed(change, {{Attr::AssetAdministrationShells, 0}}, source, {});
        for (int round = 0; round < 2; ++round)
            aml::publish(change, submodel, *source.project,
                         aml::everythingIn(source.project->root()));
        QCOMPARE(codesIn(change), QStringList());
        QCOMPARE(at(change, "AutomationML/AutomationMLElementList").list(Attr::Value).size(), 7);
        const Node size = at(change, "AutomationML/AutomationMLAttributesList/0/Groesse");
        QCOMPARE(size.text(Attr::Value) + unitOf(size, {}) + size.text(Attr::ValueType),
                 "12.5mmxs:double");
        QCOMPARE(firstKeyValue(size.list(Attr::SupplementalSemanticIds).first()), "urn:size");

        aml::withdraw(change, aml::linksOf(Resolver(change.environment()), submodel).mid(0, 2));
        QCOMPARE(codesIn(change), QStringList());
    }

    void aNewerFileUpdatesValuesAndNamesDeadLinks()
    {
        const aml::Source source = sourceOf(plantAml());
        Transaction change(motor());
        const Path submodel = aml::embed(change, {}, source, {});
        const Path speed = pathTo(change.environment(), "Data/Limits/MaxSpeed");
        aml::publish(change, submodel, *source.project,
                     {{aml::resolveFragment(*source.project, "AML/c/@Length"), speed},
                      {source.project->withId("d2")}});
        QCOMPARE(at(change, "AutomationML/AutomationMLAttributesList/0").list(Attr::Value).size(),
                 1);
        QCOMPARE(codesIn(change), QStringList{"aml-other-unit"});
        change.set(speed, Attr::SemanticId, {});
        QCOMPARE(codesIn(change), QStringList{"aml-stale-value"});
        Transaction fixed(change.snapshot());
        applyFixes(fixed, validate(fixed.snapshot(), allChecks({})), {});
        QCOMPARE(fixed.at(speed).text(Attr::Value), "5");

        const aml::Source newer =
            sourceOf(plantAml().replace(">5<", ">6<").replace("ID=\"d2\"", "ID=\"d3\""));
        aml::replaceFile(change, submodel, newer);
        VERIFY_OK(aml::synchronise(
            change, submodel, aml::differencesAround(change.snapshot(), submodel, *newer.project)));
        QCOMPARE(change.at(speed).text(Attr::Value), "6");
        QCOMPARE(codesIn(change), QStringList{"aml-dead-fragment"});
    }

    void aFacetSelectsTheAttributes()
    {
        const aml::Source source = sourceOf(plantAml());
        const QList<const aml::Object*> marked = aml::markedAssetsIn(*source.project);
        QCOMPARE(marked, {source.project->withId("d1")});
        const Transaction change = generated(source, marked + QList{source.project->withId("d2")});
        QCOMPARE(namesIn(at(change, "EngineeringData")), QSet<QString>({"Groesse", "Voltage"}));
        QCOMPARE(at(change, "EngineeringData2/Limits/Max").text(Attr::Value), "9");
        QCOMPARE(aml::linksOf(Resolver(change.environment()),
                              pathTo(change.environment(), "AutomationML"))
                     .size(),
                 3);
        QCOMPARE(change.package().attachments().size(), 1);
        QCOMPARE(codesIn(change), QStringList());
    }

    void rolesBecomeShellsSubmodelsAndElements()
    {
        QByteArray file = R"(<CAEXFile SchemaVersion="2.15"><InstanceHierarchy Name="H">
          <InternalElement Name="Fan">
            <Attribute Name="identification"><Attribute Name="id"><Value>urn:fan</Value></Attribute></Attribute>
            <InternalElement Name="Facts">
              <InternalElement Name="Blades" ID="1">
                <Attribute Name="semanticId"><Value>(GlobalReference)[Iri]urn:blades</Value></Attribute>
                <Attribute Name="value" AttributeDataType="xs:int"><Value>5</Value></Attribute>
                {Property}</InternalElement>
              <InternalElement Name="See" ID="2">
                <InternalLink Name="value" RefPartnerSideA="2:R" RefPartnerSideB="1:R"/>
                {ReferenceElement}</InternalElement>
              {Submodel}</InternalElement>
            {AssetAdministrationShell}</InternalElement></InstanceHierarchy></CAEXFile>)";
        file.replace(
                "{",
                "<RoleRequirements RefBaseRoleClassPath='AssetAdministrationShellRoleClassLib/")
            .replace("}", "'/>");
        const aml::Source source = sourceOf(file);
        const Transaction change = generated(source, aml::markedAssetsIn(*source.project));
        QCOMPARE(at(change, "Fan").text(Attr::Id), "urn:fan");
        QCOMPARE(at(change, "Facts/Blades").text(Attr::ValueType), "xs:int");
        QCOMPARE(firstKeyValue(at(change, "Facts/Blades").child(Attr::SemanticId)), "urn:blades");
        QCOMPARE(Resolver(change.environment()).resolve(at(change, "Facts/See").child(Attr::Value)),
                 pathTo(change.environment(), "Facts/Blades"));
        QCOMPARE(codesIn(change), QStringList());
    }
};

NACRE_TEST(AmlIntegrationTest)

} // namespace nacre::test

#include "integration_test.moc"
