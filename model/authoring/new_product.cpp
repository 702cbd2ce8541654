#include "model/authoring/new_product.h"

#include "model/access_rules/following.h"
#include "model/access_rules/rules_part.h"
#include "model/authoring/facts.h"
#include "model/authoring/new_parts.h"
#include "model/editing/actions/creating.h"
#include "model/editing/actions/restructuring.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/xs_value.h"

namespace nacre::authoring {
namespace {

Path onlyShell()
{
    return {{Attr::AssetAdministrationShells, 0}};
}

/// The metadata of a product passport, and the top of a bill of material, repeat the shell.
void describeOwner(Transaction& change, const product::Element& submodel, const Node& shell)
{
    const Node& asset = shell.child(Attr::AssetInformation);
    if (product::kindOf(submodel.node) == product::Kind::Parts)
        beginBillOfMaterial(change, submodel.path, shell);
    if (!product::Term::named("passport/metadata").matches(submodel.node))
        return;
    const QHash<QString, QString> granularities{
        {"Type", "Model"}, {"Batch", "Batch"}, {"Instance", "Item"}};
    for (const auto& [term, text] :
         {std::pair("passport/id", shell.text(Attr::Id)),
          std::pair("passport/granularity", granularities.value(asset.text(Attr::AssetKind))),
          std::pair("passport/updated", QDateTime::currentDateTimeUtc().toString(Qt::ISODate))}) {
        if (const product::Element field = product::find(submodel, term);
            field.node.is(Class::Property))
            change.set(field.path, Attr::Value, unlessEmpty(text));
    }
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
    setFact(change, shell, "fact/designation", identity.designation, author);
    setFact(change, shell, "fact/uri", uri, author);
    // A code for which no submodel has a place is kept as an id of the asset.
    const auto setCode = [&](const QString& term, const QString& name, const QString& text) {
        if (!setFact(change, shell, term, text, author))
            change.append(
                asset, Attr::SpecificAssetIds,
                Node(Class::SpecificAssetId, {{Attr::Name, name}, {Attr::Value, text.trimmed()}}));
    };
    setCode("fact/order-code", "orderCode", identity.orderCode);
    setCode("fact/article-number", "manufacturerPartId", article);
    setCode("fact/serial-number", "serialNumber",
            identity.isInstance ? identity.serialNumber : QString());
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
    if (company.logo)
        setLogo(change, onlyShell(), *company.logo, author);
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

/// Visits the product's own elements, and of its parts only the entities.
void forEachOwnElement(const product::Element& container,
                       const std::function<void(const product::Element&)>& visit)
{
    for (const product::Element& child : container.children()) {
        visit(child);
        if (!child.node.is(Class::Entity))
            forEachOwnElement(child, visit);
    }
}

/// Empties what is true of one item alone, and for a variant also what is true of one type alone.
void forgetOriginal(Transaction& change, bool staysOfItsType, const Author& author)
{
    QStringList terms{"fact/serial-number", "fact/date", "fact/batch"};
    if (!staysOfItsType) {
        terms.append("gtin");
        if (const Path asset = onlyShell() / Attr::AssetInformation; change.at(asset))
            change.set(asset, Attr::SpecificAssetIds, {});
    }
    const auto forget = [&](const product::Element& each) {
        const auto means = [&](const QString& term) {
            return product::Term::named(term).matches(each.node);
        };
        if (hasTypableValue(each.node) && std::ranges::any_of(terms, means))
            change.set(each.path, Attr::Value, {});
    };
    for (const product::Element& submodel :
         product::Product::of(author.sourceOf(change), onlyShell()).submodels)
        forEachOwnElement(submodel, forget);
}

/// Vendors repeat a product's codes in many places, and the top of a bill of material has its id.
void followIdentity(Transaction& change, const product::Source& before, const Author& author)
{
    const product::Source now = author.sourceOf(change);
    const product::Product original = product::Product::of(before, onlyShell());
    const product::Product derived = product::Product::of(now, onlyShell());
    const auto assetIdOf = [](const product::Product& each) {
        return each.shell.node.child(Attr::AssetInformation).text(Attr::GlobalAssetId);
    };
    QHash<QString, QString> successors{{assetIdOf(original), assetIdOf(derived)}};
    for (const QString term : {"fact/uri", "fact/article-number", "fact/order-code"})
        successors.insert(before.textOf(original.fact(term)), now.textOf(derived.fact(term)));
    const auto serialOf = [](const product::Source& source, const product::Product& each) {
        return source.textOf(each.fact("fact/serial-number"));
    };
    const QString formerSerial = serialOf(before, original);
    for (Step step{Attr::SpecificAssetIds, 0};
         change.at(onlyShell() / Attr::AssetInformation / step); ++step.index) {
        const Path id = onlyShell() / Attr::AssetInformation / step;
        const QString text = change.at(id).text(Attr::Value).trimmed();
        if (const QString successor =
                text == formerSerial ? serialOf(now, derived) : successors.value(text);
            !text.isEmpty() && !successor.isEmpty())
            change.set(id, Attr::Value, successor);
    }
    // A short code may equal a measured value by chance.
    constexpr qsizetype shortestDistinctCode = 5;
    const auto follow = [&](const product::Element& each) {
        const QString text = now.textOf(each);
        const QString successor = successors.value(text);
        if (text.size() < shortestDistinctCode || successor.isEmpty()
            || each.node != before.at(each.path).node)
            return;
        if (each.node.is(Class::Entity))
            change.set(each.path, Attr::GlobalAssetId, successor);
        else if (each.node.is(Class::MultiLanguageProperty)
                 || (each.node.is(Class::Property)
                     && xs::isValid(successor, each.node.text(Attr::ValueType))))
            replaceValue(change, each.path, successor, author.display);
    };
    for (const product::Element& submodel : derived.submodels)
        forEachOwnElement(submodel, follow);
}

} // namespace

Path addSubmodel(Transaction& change, const Destination& destination, const TemplatePtr& source,
                 const Author& author, const std::function<bool(const Slot&)>& wants)
{
    Path added = insertTemplate(change, destination, source, {author.ids, wants});
    if (const Node submodel = change.at(added); submodel.is(Class::Submodel)) {
        if (const product::Element shell =
                product::Product::around(author.sourceOf(change), added).shell)
            describeOwner(change, {submodel, added}, shell.node);
        fillKnownFacts(change, added, author);
    }
    return added;
}

Snapshot newProduct(const Company& company, const ProductIdentity& identity,
                    const QList<TemplatePtr>& templates, const Author& author)
{
    Transaction change(newDocument(author.ids));
    for (const TemplatePtr& source : templates)
        insertTemplate(change, {onlyShell()}, source, {author.ids});
    applyIdentity(change, identity, author);
    applyCompany(change, company, author);
    for (const product::Element& submodel :
         product::Product::of(author.sourceOf(change), onlyShell()).submodels)
        describeOwner(change, submodel, change.at(onlyShell()));
    return change.snapshot();
}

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
    if (const Attachment* rules = access::rulesPartOf(snapshot.package))
        change.putPart(
            access::followedRulesPart(snapshot.package, snapshot.environment, change.environment())
                .value_or(*rules));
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
    const product::Source before = author.sourceOf(change);
    forgetOriginal(change, identity.isInstance, author);
    applyIdentity(change, identity, author);
    followIdentity(change, before, author);
    for (const product::Element& submodel :
         product::Product::of(author.sourceOf(change), onlyShell()).submodels) {
        if (product::kindOf(submodel.node) != product::Kind::Parts)
            describeOwner(change, submodel, change.at(onlyShell()));
    }
    change.set(onlyShell(), Attr::DerivedFrom, build::referenceTo(original));
    if (identity.isInstance && originalAsset.text(Attr::AssetKind) == u"Type")
        change.set(asset, Attr::AssetType, originalAsset.value(Attr::GlobalAssetId));
    if (const auto rules = access::followedRulesPart(change.package(), before.snapshot.environment,
                                                     change.environment()))
        change.putPart(*rules);
    return change.snapshot();
}

} // namespace nacre::authoring
