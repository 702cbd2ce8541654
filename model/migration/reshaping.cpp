#include "model/migration/reshaping.h"

#include "model/editing/actions/converting.h"
#include "model/editing/naming.h"
#include "model/editing/originals.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/migration/values.h"
#include "model/product/names.h"

#include <QRegularExpression>

namespace nacre::migration {
namespace {

Node withSupplement(const Node& element, const QString& id)
{
    const NodeList& present = element.list(Attr::SupplementalSemanticIds);
    return std::ranges::count(present, id, plainIdOf) > 0
               ? element
               : element.withAppended(Attr::SupplementalSemanticIds, build::externalReference(id));
}

/// AASd-108, -109 and -114.
bool goTogether(const Node& a, const Node& b)
{
    return a.type() == b.type() && a.text(Attr::ValueType) == b.text(Attr::ValueType)
           && a.child(Attr::SemanticId) == b.child(Attr::SemanticId);
}

Node withItems(Node list, const NodeList& items, const Slot& itemSlot)
{
    const Node model = items.value(0, itemSlot.prototype);
    if (list.has(Attr::SemanticIdListElement) && !items.isEmpty())
        list = list.with(Attr::SemanticIdListElement, model.value(Attr::SemanticId));
    return list.with(Attr::Value, unlessEmpty(items))
        .with(Attr::TypeValueListElement, nameOf(model.type()))
        .with(Attr::ValueTypeListElement, model.value(Attr::ValueType));
}

} // namespace

struct Reshaper::Child {
    Node node;
    const Slot* slot = nullptr; ///< Null for an additional element.

    /// Of several alike, each keeps the name that its author gave it.
    bool isNamedBySlot() const { return slot && !slot->hasFreeName && !slot->isRepeatable(); }
};

/// What a list is made of.
struct Reshaper::ListParts {
    Node container = {}; ///< The old list or collection, if there is one.
    NodeList items = {};
    NodeList loose = {};
    NodeList others = {};

    void add(const Node& element, const Placement& placement)
    {
        if (!placement.slot)
            others.append(element);
        else if (placement.way == Placement::Way::Itself)
            container = element;
        else
            (placement.way == Placement::Way::AsItem ? items : loose).append(element);
    }
};

Reshaper::Reshaper(const Template& target, Places places, Resolver document, Remarks& remarks)
    : m_target(target),
      m_places(std::move(places)),
      m_document(std::move(document)),
      m_remarks(remarks)
{}

Node Reshaper::withMeaning(const Node& element, const Slot& slot, const Slot* list)
{
    const QString own = plainIdOf(element.child(Attr::SemanticId));
    if (slot.semanticId.isEmpty() || (own == slot.semanticId && !list))
        return element;
    // A number must not get another unit by getting another concept.
    const QString unit = unitOf(element, m_document).simplified().remove(' ');
    if (!unit.isEmpty() && !own.isEmpty() && !m_places.unitsOf(slot).contains(unit)
        && unit != unitOf(slot.prototype, m_target.concepts()).remove(' ')) {
        m_remarks.add(Remarks::Topic::OwnUnit, element);
        return withSupplement(element, slot.semanticId);
    }
    Node result = element.with(Attr::SemanticId, build::externalReference(slot.semanticId));
    if (!own.isEmpty() && !m_places.knowsMeaning(element, slot, list))
        result = withOriginal(result, nameOf(Attr::SemanticId), own);
    if (product::plainId(own) != product::plainId(slot.semanticId)) {
        for (const Node& each : slot.prototype.list(Attr::SupplementalSemanticIds))
            result = withSupplement(result, plainIdOf(each));
    }
    return result;
}

Node Reshaper::converted(const Node& element, const Slot& slot, const Slot* list)
{
    const Node result =
        withElements(withValueFor(withMeaning(element, slot, list), slot, m_remarks), slot);
    if (result.lineage() != element.lineage())
        m_successors.insert(element.lineage(), result.lineage());
    return result;
}

Node Reshaper::itemFrom(const Node& element, const Slot& list)
{
    // Metamodel 3.0 forbids an item's idShort, and receivers refuse it in later ones too.
    Node item = converted(element, *itemSlotOf(list), &list).without(Attr::IdShort);
    const QString& name = element.text(Attr::IdShort);
    const bool isTelling = m_places.hasTellingName(element, list);
    // A document without a title goes by its name, even if that is just a number.
    if (name.isEmpty() || (!isTelling && element.is(Class::DataElement)))
        return item;
    const QString words = product::wordsOf(name);
    if (isTelling && !item.has(Attr::DisplayName) && !words.isEmpty())
        item = withFormerName(item, words.left(build::longestDisplayName));
    return withOriginal(item, nameOf(Attr::IdShort), name);
}

NodeList Reshaper::groupsOf(const NodeList& loose, const Slot& list) const
{
    static const QRegularExpression number(R"((\d*)\W*_*\z)");
    const Slot& item = *itemSlotOf(list);
    // Where there is more than one item holds, the numbers in the names tell what goes together.
    const bool areSeveral = m_places.overfill(loose, item);
    QMap<int, NodeList> byNumber;
    for (const Node& each : loose) {
        const QString digits = number.match(each.text(Attr::IdShort)).captured(1);
        byNumber[areSeveral && !digits.isEmpty() ? digits.toInt() : -1].append(each);
    }
    NodeList groups;
    for (const NodeList& elements : std::as_const(byNumber)) {
        const auto isFile = [](const Node& each) { return each.is(Class::File); };
        if (!areSeveral || !std::ranges::all_of(elements, isFile)) {
            groups.append(build::collection({}, elements));
            continue;
        }
        for (const Node& file : elements)
            groups.append(build::collection({}, {file}));
    }
    return groups;
}

QList<Reshaper::Child> Reshaper::listFrom(ListParts parts, const Slot& slot)
{
    const NodeList inner = parts.container.list(Attr::Value);
    const QList<Placement> placements = m_places.within(inner, slot);
    for (qsizetype index = 0; index < inner.size(); ++index)
        parts.add(inner[index], placements[index]);

    NodeList items;
    for (const Node& element : parts.items + groupsOf(parts.loose, slot)) {
        if (const Node item = itemFrom(element, slot);
            items.isEmpty() || goTogether(item, items.first()) || !element.is(Class::DataElement)) {
            items.append(item);
        } else {
            m_successors.remove(element.lineage());
            parts.others.append(element);
        }
    }
    Node list = parts.container;
    if (!list) {
        list = Node(slot.type(), {{Attr::DisplayName, slot.prototype.value(Attr::DisplayName)}});
    } else if (list.type() != slot.type()) {
        list = recast(list, slot.type());
        m_successors.insert(parts.container.lineage(), list.lineage());
    }
    QList<Child> children{
        {withItems(withMeaning(list, slot, nullptr), items, *itemSlotOf(slot)), &slot}};
    for (const Node& other : std::as_const(parts.others))
        children.append({other});
    return children;
}

QList<Reshaper::Child> Reshaper::childrenFrom(const NodeList& elements, const Slot& container)
{
    const QList<Placement> placements = m_places.of(elements, container);
    QHash<const Slot*, ListParts> lists;
    const auto isForList = [](const Placement& each) {
        return each.slot && itemSlotOf(*each.slot)
               && (each.way != Placement::Way::Itself || !each.slot->isRepeatable());
    };
    for (qsizetype index = 0; index < elements.size(); ++index) {
        if (isForList(placements[index]))
            lists[placements[index].slot].add(elements[index], placements[index]);
    }
    // The order stays, and a list stands where the first of its items stood.
    QList<Child> children;
    for (qsizetype index = 0; index < elements.size(); ++index) {
        const Slot* slot = placements[index].slot;
        if (!slot)
            children.append({elements[index]});
        else if (!itemSlotOf(*slot))
            children.append({converted(elements[index], *slot), slot});
        else if (!isForList(placements[index]))
            children += listFrom({elements[index]}, *slot);
        else if (lists.contains(slot))
            children += listFrom(lists.take(slot), *slot);
    }
    return children;
}

NodeList Reshaper::namedElementsOf(const QList<Child>& children, const Node& oldContainer)
{
    QSet<std::uint64_t> oldSiblings;
    for (const Step step : elementStepsOf(oldContainer))
        oldSiblings.insert(elementAt(oldContainer, step).lineage());
    QSet<QString> prescribed;
    for (const Child& child : children) {
        if (child.isNamedBySlot())
            prescribed.insert(child.slot->name);
    }
    QSet<QString> taken = namesIn(oldContainer) + prescribed;
    NodeList elements;
    for (const auto& child : children) {
        const QString& own = child.node.text(Attr::IdShort);
        // Names that clashed before are for validation to point out.
        const bool staysAsItWas = !own.isEmpty() && !prescribed.contains(own)
                                  && (child.slot || oldSiblings.contains(child.node.lineage()));
        if (child.isNamedBySlot()) {
            elements.append(child.node.with(Attr::IdShort, child.slot->name));
        } else if (staysAsItWas) {
            elements.append(child.node);
        } else {
            const QString usual = child.slot ? child.slot->name : defaultNameOf(child.node.type());
            const QString name = *taken.insert(uniqueName(own.isEmpty() ? usual : own, taken));
            elements.append(name == own
                                ? child.node
                                : withFormerName(child.node.with(Attr::IdShort, name), own));
        }
    }
    return elements;
}

Node Reshaper::withElements(const Node& container, const Slot& slot)
{
    const std::span<const Attr> lists = elementListsOf(container.type());
    if (lists.size() != 1 || slot.children.isEmpty() || container.is(Class::SubmodelElementList))
        return container;
    const QList<Child> children = childrenFrom(container.list(lists.front()), slot);
    const NodeList elements = namedElementsOf(children, container);
    if (std::ranges::none_of(slot.children, &Slot::isFree)) {
        for (qsizetype index = 0; index < children.size(); ++index) {
            if (!children[index].slot)
                m_remarks.add(Remarks::Topic::Additional, elements[index]);
        }
    }
    return container.with(lists.front(), unlessEmpty(elements));
}

Node Reshaper::reshaped(const Node& submodel)
{
    const QString own = plainIdOf(submodel.child(Attr::SemanticId));
    // Another spelling of the old id would still announce the old template.
    NodeList supplements = submodel.list(Attr::SupplementalSemanticIds);
    supplements.removeIf([&](const Node& each) {
        return product::plainId(firstKeyValue(each)) == product::plainId(own);
    });
    Node administration = submodel.child(Attr::Administration);
    if (!administration)
        administration = Node(Class::AdministrativeInformation);
    return withOriginal(withElements(submodel, m_target.root()), nameOf(Attr::SemanticId), own)
        .with(Attr::SemanticId, build::externalReference(m_target.root().semanticId))
        .with(Attr::SupplementalSemanticIds, unlessEmpty(supplements))
        .with(Attr::Administration,
              administration.with(Attr::TemplateId, unlessEmpty(m_target.summary().id)));
}

} // namespace nacre::migration
