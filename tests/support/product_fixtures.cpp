#include "tests/support/product_fixtures.h"

#include "model/metamodel/builders.h"
#include "model/package/part_names.h"
#include "tests/support/fixtures.h"

namespace nacre::test {
namespace {

Node meaning(const Node& node, const QString& id)
{
    return node.with(Attr::SemanticId, build::externalReference(id));
}

Node stringProperty(const QString& name, const QString& value)
{
    return build::property(name, "xs:string", value);
}

Node submodelOf(const QString& name, const QString& id, const NodeList& elements)
{
    return meaning(Node(Class::Submodel)
                       .with(Attr::Id, QString("urn:" + name))
                       .with(Attr::IdShort, name)
                       .with(Attr::SubmodelElements, elements),
                   id);
}

Node flatDocument(const QString& name, const QString& title, const QString& file)
{
    return build::collection(name, {stringProperty("VDI2770_Title", title),
                                    stringProperty("DocumentClassification_ClassId", "03-02"),
                                    stringProperty("DocumentVersion_LanguageCode", "de, en"),
                                    Node(Class::File)
                                        .with(Attr::IdShort, QString("File"))
                                        .with(Attr::ContentType, QString("text/plain"))
                                        .with(Attr::Value, file)});
}

NodeList valveSubmodels()
{
    const auto marking = [](const QString& name, const QString& present) {
        return build::collection(
            name, {meaning(stringProperty("Present", present), "0173-1#02-AAR528#005")});
    };
    const Node plate = submodelOf(
        "Plate", " http://hsu-hh.de/aut/aas/nameplate/ ",
        {meaning(stringProperty("Maker", "A <b>&</b> B"), "urn:irdi:0173-1%2302-AAO677%23002"),
         stringProperty("ManufacturerProductDesignation", "Ball valve"),
         stringProperty("SerialNo", "007"), stringProperty("Colour", "blue"),
         marking("Marking_CE", "1"), marking("Marking_RCM", "0")});
    const Node ratings =
        submodelOf("Ratings", "http://admin-shell.io/sandbox/SG2/TechnicalData/Submodel/1/1",
                   {build::collection(
                       "TechnicalProperties",
                       {build::collection(
                            "Limits", {meaning(build::property("P1", "xs:double", "16.5"), "urn:p"),
                                       stringProperty("Unknown", {})}),
                        stringProperty("NominalSize", "DN 50")})});
    const Node papers = submodelOf("Papers", "https://www.hsu-hh.de/aut/aas/document",
                                   {flatDocument("Doc1", "Manual", "/aasx/manual.txt"),
                                    flatDocument("Doc2", "Leaflet", "/aasx/lost.txt")});
    return {plate, ratings, papers};
}

} // namespace

Snapshot oldValve()
{
    Snapshot valve = parse(R"({'assetAdministrationShells': [{'modelType':
        'AssetAdministrationShell', 'id': 'urn:valve', 'idShort': 'Valve', 'assetInformation':
        {'assetKind': 'Instance', 'globalAssetId': 'HTTPS://Example.com/Valve/007'}}],
        'conceptDescriptions': [{'modelType': 'ConceptDescription', 'id': 'urn:p',
        'embeddedDataSpecifications': [{'dataSpecificationContent': {'modelType':
        'DataSpecificationIec61360', 'unit': 'bar', 'preferredName': [{'language': 'en', 'text':
        'max. pressure'}, {'language': 'de', 'text': 'Höchstdruck'}], 'definition': [{'language':
        'en', 'text': 'What it withstands.'}]}}]}]})");
    const NodeList submodels = valveSubmodels();
    Node shell = valve.environment.list(Attr::AssetAdministrationShells).first();
    for (const Node& submodel : submodels)
        shell = shell.withAppended(Attr::Submodels, build::referenceTo(submodel));
    valve.environment = valve.environment.with(Attr::Submodels, submodels)
                            .with(Attr::AssetAdministrationShells, NodeList{shell});
    const Attachment manual = Attachment::make("/aasx/manual.txt", "text/plain", "Turn the lever.");
    valve.package.parts.insert(partKey(manual.part.name), manual);
    return valve;
}

} // namespace nacre::test
