#include "model/authoring/new_product.h"

#include "model/authoring/facts.h"
#include "model/editing/actions/creating.h"
#include "model/editing/actions/restructuring.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"

namespace nacre::authoring {
namespace {

Path onlyShell()
{
    return {{Attr::AssetAdministrationShells, 0}};
}

void applyIdentity(Transaction& change, const ProductIdentity& identity, const Author& author)
{
    const Path shell = onlyShell();
    const Path asset = shell / Attr::AssetInformation;
    if (!change.at(asset))
        change.set(shell, Attr::AssetInformation, blankNode(Class::AssetInformation, author.ids));
    if (const QString name = identity.designation.simplified(); !name.isEmpty()) {
        change.set(shell, Attr::IdShort, toIdShort(name));
        change.set(shell, Attr::DisplayName, displayNameOf(name, author.display.language));
    }
    const QString uri = identity.uri.trimmed().isEmpty()
                            ? author.ids.next(Class::AssetInformation, titleOf(change.at(shell)))
                            : identity.uri.trimmed();
    change.set(asset, Attr::GlobalAssetId, uri);
    change.set(asset, Attr::AssetKind, QString(identity.isInstance ? "Instance" : "Type"));
    const QString article =
        identity.articleNumber.trimmed().isEmpty() ? identity.orderCode : identity.articleNumber;
    for (const auto& [term, text] :
         {std::pair("fact/designation", identity.designation),
          std::pair("fact/order-code", identity.orderCode), std::pair("fact/uri", uri),
          std::pair("fact/article-number", article),
          std::pair("fact/serial-number", identity.isInstance ? identity.serialNumber : QString())})
        setFact(change, shell, term, text, author);
}

void applyCompany(Transaction& change, const Company& company, const Author& author)
{
    setFact(change, onlyShell(), "fact/manufacturer", company.name, author);
    const product::Element plate = product::Product::of(author.sourceOf(change), onlyShell())
                                       .submodelsOf(product::Kind::Nameplate)
                                       .value(0);
    const product::Element address = product::find(plate, "address");
    for (const auto& [term, text] :
         {std::pair("postal/street", company.street),
          std::pair("postal/postcode", company.postcode), std::pair("postal/city", company.city),
          std::pair("postal/country", company.country)}) {
        if (const product::Element field = product::find(address, term))
            setValueText(change, field.path, text.trimmed(), author.display);
    }
    if (!plate || !company.logo)
        return;
    if (const std::optional<Path> logo = author.require(change, plate.path, "logo"))
        attach(change, {*logo}, *company.logo, author.ids);
}

/// The shell with its submodels, and the concepts and attachments that they use.
Snapshot productAlone(const Snapshot& snapshot, const Path& shell)
{
    const product::Source source = product::Source::of(snapshot);
    const product::Product product = product::Product::of(source, shell);
    NodeList submodels;
    for (const product::Element& submodel : product.submodels)
        submodels.append(submodel.node);
    const NodeList all = submodels + NodeList{product.shell.node};
    const Node environment(
        Class::Environment,
        {{Attr::AssetAdministrationShells, NodeList{product.shell.node}},
         {Attr::Submodels, unlessEmpty(submodels)},
         {Attr::ConceptDescriptions, unlessEmpty(conceptsUsedBy(all, source.resolver))}});
    Transaction change(Snapshot{environment, snapshot.dialect});
    for (const Attachment& used : attachmentsUsedBy(all, snapshot.package))
        change.putPart(Attachment{used.part}.withRole(PartRole::Attachment));
    if (const Attachment* picture = pictureOf(product.shell.node, snapshot)) {
        change.putPart(Attachment{picture->part}.withRole(PartRole::Attachment));
        setThumbnail(change, picture->part.name);
    }
    return change.snapshot();
}

void renewIds(Transaction& change, const IdGenerator& ids)
{
    for (const Attr list : {Attr::AssetAdministrationShells, Attr::Submodels}) {
        for (qsizetype index = 0; index < change.environment().list(list).size(); ++index) {
            const Node node = change.at({{list, index}});
            setAttribute(change, {{list, index}}, Attr::Id, ids.next(node.type(), titleOf(node)));
        }
    }
}

/// The top of a bill of material is the product itself.
void followAssetId(Transaction& change, const QString& before)
{
    const Node environment = change.environment();
    const QString now =
        environment.at(onlyShell() / Attr::AssetInformation).text(Attr::GlobalAssetId);
    forEachReferable(environment, [&](const Path& path, const Node& node) {
        if (!before.isEmpty() && node.is(Class::Entity) && node.text(Attr::GlobalAssetId) == before)
            change.set(path, Attr::GlobalAssetId, now);
    });
}

} // namespace

Snapshot newProduct(const Company& company, const ProductIdentity& identity,
                    const QList<TemplatePtr>& templates, const Author& author)
{
    Transaction change(newDocument(author.ids));
    for (const TemplatePtr& source : templates)
        insertTemplate(change, {onlyShell()}, source, {author.ids});
    applyIdentity(change, identity, author);
    applyCompany(change, company, author);
    return change.snapshot();
}

Snapshot derivedProduct(const Snapshot& snapshot, const Path& shell,
                        const ProductIdentity& identity, const Author& author)
{
    const Node& original = snapshot.environment.at(shell);
    const Node& originalAsset = original.child(Attr::AssetInformation);
    const Path asset = onlyShell() / Attr::AssetInformation;
    Transaction change(productAlone(snapshot, shell));
    renewIds(change, author.ids);
    // Neither the serial number nor the other ids of the original are those of the new product.
    const product::Source source = author.sourceOf(change);
    for (const product::Element& submodel : product::Product::of(source, onlyShell()).submodels) {
        if (const product::Element serial = product::find(submodel, "fact/serial-number");
            hasTypableValue(serial.node))
            change.set(serial.path, Attr::Value, {});
    }
    applyIdentity(change, identity, author);
    change.set(asset, Attr::SpecificAssetIds, {});
    followAssetId(change, originalAsset.text(Attr::GlobalAssetId));
    change.set(onlyShell(), Attr::DerivedFrom, build::referenceTo(original));
    if (identity.isInstance && originalAsset.text(Attr::AssetKind) == u"Type")
        change.set(asset, Attr::AssetType, originalAsset.value(Attr::GlobalAssetId));
    return change.snapshot();
}

} // namespace nacre::authoring
