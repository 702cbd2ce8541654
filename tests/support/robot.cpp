#include "tests/support/robot.h"

#include "model/access/rule_files.h"
#include "tests/support/fixtures.h"

namespace nacre::test {
namespace {

QByteArray robotProperty(const QByteArray& name, const QByteArray& value)
{
    return "{'modelType':'Property','valueType':'xs:string',"
           + (name.isEmpty() ? name : "'idShort':'" + name + "',") + "'value':'" + value + "'}";
}

QByteArray robotSubmodel(const QByteArray& name, const QByteArrayList& elements)
{
    return "{'modelType':'Submodel','id':'urn:" + name + "','idShort':'" + name
           + "','description':[{'language':'en','text':'About " + name
           + "'}],'semanticId':{'type':'ExternalReference','keys':[{'type':'GlobalReference',"
             "'value':'urn:meaning:"
           + name + "'}]},'submodelElements':[" + elements.join(',') + "]}";
}

} // namespace

Snapshot robot()
{
    QByteArrayList links;
    for (const QByteArray name : {"Nameplate", "Control", "Service", "Forecast"})
        links.append("{'type':'ModelReference','keys':[{'type':'Submodel','value':'urn:" + name
                     + "'}]}");
    const QByteArray steps =
        "{'modelType':'SubmodelElementList','idShort':'Steps','typeValueListElement':'Property',"
        "'valueTypeListElement':'xs:string','value':["
        + QByteArrayList{robotProperty("", "grip"), robotProperty("", "weld"),
                         robotProperty("", "drop")}
              .join(',')
        + "]}";
    const QByteArrayList submodels{
        robotSubmodel("Nameplate", {robotProperty("Maker", "Example")}),
        robotSubmodel("Control", {robotProperty("Program", "seam-4"),
                                  robotProperty("Status", "stopped"), robotProperty("Speed", "250"),
                                  steps, "{'modelType':'Operation','idShort':'Start'}"}),
        robotSubmodel("Service", {robotProperty("Hours", "1200")}),
        robotSubmodel("Forecast", {robotProperty("Wear", "17")})};
    return parse("{'assetAdministrationShells':[{'modelType':'AssetAdministrationShell',"
                 "'id':'urn:Robot','idShort':'Robot','assetInformation':{'assetKind':'Instance',"
                 "'globalAssetId':'urn:asset','specificAssetIds':[{'name':'serial','value':'A1'},"
                 "{'name':'customer','value':'B2'}]},'submodels':["
                 + links.join(',') + "]}],'submodels':[" + submodels.join(',') + "]}");
}

Snapshot robotWithRules()
{
    Transaction change(robot());
    access::setRules(change, parseRules(R"(
        ACCESSRULE: ATTRIBUTES: GLOBAL(ANONYMOUS) RIGHTS: READ ACCESS: ALLOW
          OBJECTS: IDENTIFIABLE '(AssetAdministrationShell)urn:Robot'
                   IDENTIFIABLE '(Submodel)urn:Nameplate'
          FORMULA: true
        ACCESSRULE: ATTRIBUTES: CLAIM('role') RIGHTS: ALL ACCESS: ALLOW
          OBJECTS: IDENTIFIABLE '(Submodel)urn:Control'
          FORMULA: CLAIM('role') $eq 'setter'
        ACCESSRULE: ATTRIBUTES: CLAIM('role') RIGHTS: READ EXECUTE ACCESS: ALLOW
          OBJECTS: REFERABLE '(Submodel)urn:Control, (Property)Program'
                   REFERABLE '(Submodel)urn:Control, (SubmodelElementList)Steps, (Property)1'
                   REFERABLE '(Submodel)urn:Control, (Operation)Start'
          FORMULA: CLAIM('role') $eq 'operator'
        ACCESSRULE: ATTRIBUTES: CLAIM('role') RIGHTS: READ UPDATE ACCESS: ALLOW
          OBJECTS: IDENTIFIABLE '(Submodel)urn:Service'
          FORMULA: $and(CLAIM('role') $eq 'maintenance',
                        REFERENCE('(Submodel)urn:Control, (Property)Status') $ne 'running')
        ACCESSRULE: ATTRIBUTES: CLAIM('paidUntil') RIGHTS: READ ACCESS: ALLOW
          OBJECTS: ROUTE '/submodels/*'
          FORMULA: $and($sm#idShort $eq 'Forecast',
                        dateTime(CLAIM('paidUntil')) $ge GLOBAL(UTCNOW)))"));
    return change.snapshot();
}

access::RuleSet parseRules(QByteArray text)
{
    const Result<access::RuleFile> file = access::readRules(text.replace('\'', '"'));
    if (!file)
        throw std::runtime_error(file.failure().message().toStdString());
    return file->rules;
}

} // namespace nacre::test
