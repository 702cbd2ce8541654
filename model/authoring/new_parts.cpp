#include "model/authoring/new_parts.h"

#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/editing/relinking.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/product/parts.h"
#include "model/product/product.h"
#include "model/product/vocabulary.h"

namespace nacre::authoring {
namespace {

using product::Element;

Node structureMeaning(const QString& name)
{
    return build::externalReference("https://admin-shell.io/idta/HierarchicalStructures/" + name
                                    + "/1/0");
}

QString assetIdOfShell(const Node& shell)
{
    return shell.child(Attr::AssetInformation).text(Attr::GlobalAssetId).trimmed();
}

QString nameOfShell(const Node& shell, const QString& language)
{
    const QString name = textIn(shell.list(Attr::DisplayName), language);
    return name.isEmpty() ? titleOf(shell) : name;
}

QList<Element> entitiesIn(const Element& whole)
{
    QList<Element> entities = whole.children();
    entities.removeIf([](const Element& each) { return !each.node.is(Class::Entity); });
    return entities;
}

bool isBlankPart(const Transaction& change, const Element& part)
{
    return product::Term::named("part/unnamed").matches(part.node)
           && !part.node.has(Attr::DisplayName) && !part.node.has(Attr::GlobalAssetId)
           && !part.node.has(Attr::SpecificAssetIds) && !part.node.has(Attr::Statements)
           && findUsages(change.environment(), {part.path}).isEmpty();
}

Result<> countOnceMore(Transaction& change, const Element& part, const Node& shell)
{
    if (shell.child(Attr::AssetInformation).text(Attr::AssetKind) != u"Type")
        return Failure{
            Tr::tr("“%1” is there already, and it is a single item.").arg(titleOf(shell))};
    const QString count = product::find(part, "part/count").node.text(Attr::Value).trimmed();
    bool isNumber = true;
    const qulonglong number = count.isEmpty() ? 1 : count.toULongLong(&isNumber);
    if (!isNumber)
        return Failure{
            Tr::tr("“%1” is there already, and its count is no whole number.").arg(titleOf(shell))};
    return product::setPartCount(change, part.path, QString::number(number + 1),
                                 {.locale = QLocale::c()});
}

void relate(Transaction& change, const Path& whole, const Path& part, const QString& relation)
{
    add(change, {whole},
        Node(Class::RelationshipElement,
             {{Attr::IdShort, toIdShort(relation + '_' + titleOf(change.at(part)))},
              {Attr::SemanticId, structureMeaning(relation)},
              {Attr::First, referenceTo(change.environment(), whole)},
              {Attr::Second, referenceTo(change.environment(), part)}}));
}

void widenExtent(Transaction& change, const Element& submodel, bool isDirectPart)
{
    const Element extent = product::find(submodel, "part/extent");
    const QString& stated = extent.node.text(Attr::Value);
    if (extent.node.is(Class::Property) && (stated.isEmpty() || stated == u"OneDown"))
        change.set(extent.path, Attr::Value, QString(isDirectPart ? "OneDown" : "Full"));
}

} // namespace

void beginBillOfMaterial(Transaction& change, const Path& submodel, const Node& shell)
{
    const Element top = product::mainContainerOf({change.at(submodel), submodel});
    if (!top.node.is(Class::Entity))
        return;
    product::setPartAssetId(change, top.path, assetIdOfShell(shell));
    for (const Element& part : entitiesIn(top))
        product::setPartAssetId(change, part.path, {});
}

bool takesParts(const Node& environment, const Path& place)
{
    return (place.size() == 1 || environment.at(place).is(Class::Entity))
           && product::kindOf(environment.at(place.mid(0, 1))) == product::Kind::Parts;
}

Result<> addPart(Transaction& change, const Path& place, const Node& shell, const Author& author)
{
    const Element submodel{change.at(place.first(1)), place.first(1)};
    const Element top = product::mainContainerOf(submodel);
    const Element whole = place == submodel.path ? top : Element{change.at(place), place};
    const QString assetId = assetIdOfShell(shell);
    if (assetId.isEmpty())
        return Failure{
            Tr::tr("“%1” has no asset id, by which a part is named.").arg(titleOf(shell))};
    bool isOwnWhole =
        assetId
        == assetIdOfShell(product::Product::around(author.sourceOf(change), place).shell.node);
    for (Path above = whole.path; !above.isEmpty(); above.removeLast())
        isOwnWhole = isOwnWhole || change.at(above).text(Attr::GlobalAssetId).trimmed() == assetId;
    if (isOwnWhole)
        return Failure{Tr::tr("“%1” cannot be a part of itself.").arg(titleOf(shell))};

    change.focusOn(submodel.path);
    const QList<Element> present = entitiesIn(whole);
    for (const Element& part : present) {
        if (part.node.text(Attr::GlobalAssetId).trimmed() == assetId)
            return countOnceMore(change, part, shell);
    }
    if (present.size() == 1 && isBlankPart(change, present.first()))
        change.remove(present.first().path);
    const QString name = nameOfShell(shell, author.display.language);
    const Path part =
        add(change, {whole.path},
            Node(Class::Entity, {{Attr::IdShort, toIdShort(name)},
                                 {Attr::DisplayName, displayNameOf(name, author.display.language)},
                                 {Attr::SemanticId, structureMeaning("Node")}}));
    product::setPartAssetId(change, part, assetId);
    if (whole.node.is(Class::Entity))
        relate(change, whole.path, part, product::listsWholes(submodel) ? "IsPartOf" : "HasPart");
    widenExtent(change, submodel, whole.path == top.path);
    change.focusOn(submodel.path);
    return Done{};
}

} // namespace nacre::authoring
