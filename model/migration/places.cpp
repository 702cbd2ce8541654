#include "model/migration/places.h"

#include "model/product/nameplate.h"

namespace nacre::migration {
namespace {

using product::plainName;
using Way = Placement::Way;

// The signs that an element belongs in a slot, which add up.
constexpr int byShape = 1;
constexpr int byFormerName = 2;
constexpr int bySimilarName = 3;
constexpr int byOwnName = 4;
constexpr int bySupplementalId = 6;
constexpr int bySemanticId = 8;
/// Files of the common templates often have a neighbour's id on an element with the right name.
constexpr int byWellKnownName = 11;

bool canBecome(const Node& element, const Slot& slot)
{
    constexpr qsizetype longestText = 1023;
    if (element.is(Class::Property) && slot.type() == Class::MultiLanguageProperty)
        return element.text(Attr::Value).size() <= longestText;
    if (element.is(Class::MultiLanguageProperty) && slot.type() == Class::Property)
        return true;
    // In a list of markings, one that is denied would claim the opposite.
    const bool isDenied =
        element.is(Class::SubmodelElementCollection) && !product::isCarried({element, {}});
    return element.type() == slot.type() && !isDenied;
}

QString plainMeaningOf(const Node& reference)
{
    return product::plainId(firstKeyValue(reference));
}

QStringList plainSupplementsOf(const Node& node)
{
    QStringList ids;
    for (const Node& reference : node.list(Attr::SupplementalSemanticIds))
        ids.append(plainMeaningOf(reference));
    return ids;
}

} // namespace

struct Places::Claim {
    qsizetype element;
    Placement placement;
    int fit;
    bool isFilled;
};

const Slot* itemSlotOf(const Slot& list)
{
    const bool hasOne = list.type() == Class::SubmodelElementList && list.children.size() == 1;
    return hasOne && !list.children.first()->isFree ? list.children.first() : nullptr;
}

const product::Term& Places::termOf(const Slot& slot, const Slot* list) const
{
    return product::Term::named("place/" + m_family + '/'
                                + (list ? QString(list->name + "/item") : slot.name));
}

QList<const product::Term*> Places::synonymsOf(const Slot& slot, const Slot* list) const
{
    QList<const product::Term*> terms{&termOf(slot, list)};
    for (const QString& key : terms.first()->labels.value("as").split(' ', Qt::SkipEmptyParts))
        terms.append(&product::Term::named(key));
    return terms;
}

bool Places::takes(const Slot& list, QStringView what) const
{
    return itemSlotOf(list) && termOf(list, &list).labels.value("takes") == what;
}

QStringList Places::unitsOf(const Slot& slot) const
{
    return termOf(slot, nullptr).labels.value("units").split(' ', Qt::SkipEmptyParts);
}

int Places::fitByMeaning(const Node& element, const Slot& slot, const Slot* list) const
{
    const QString own = plainMeaningOf(element.child(Attr::SemanticId));
    const auto isWanted = [&](const QString& id) {
        const auto equals = [&](const QString& other) { return product::plainId(other) == id; };
        const auto has = [&](const product::Term* term) { return term->ids.contains(id); };
        return !id.isEmpty()
               && (equals(slot.semanticId) || std::ranges::any_of(slot.otherSemanticIds, equals)
                   || std::ranges::any_of(synonymsOf(slot, list), has));
    };
    const QStringList ours = plainSupplementsOf(element);
    const QStringList theirs = plainSupplementsOf(slot.prototype);
    // Slots of one meaning, such as the interfaces of several protocols, differ in these.
    const auto isShared = [&](const QString& id) { return theirs.contains(id); };
    if (isWanted(own))
        return bySemanticId + static_cast<int>(std::ranges::count_if(ours, isShared));
    return theirs.contains(own) || std::ranges::any_of(ours, isWanted) ? bySupplementalId : 0;
}

int Places::fitByName(const Node& element, const Slot& slot, const Slot* list) const
{
    const QString& idShort = element.text(Attr::IdShort);
    const QString name = plainName(idShort);
    if (name.isEmpty())
        return 0;
    if (!list && idShort.compare(slot.name, Qt::CaseInsensitive) == 0)
        return m_family.isEmpty() ? byOwnName : byWellKnownName;
    if (list ? name + 's' == plainName(list->name) : name == plainName(slot.name))
        return m_family.isEmpty() ? bySimilarName : byWellKnownName - 1;
    const Node named(element.type(), {{Attr::IdShort, idShort}});
    const auto hasName = [&](const product::Term* term) { return term->matches(named); };
    const bool isNamedAsList = list && name == plainName(list->name);
    return isNamedAsList || std::ranges::any_of(synonymsOf(slot, list), hasName) ? byFormerName : 0;
}

bool Places::knowsMeaning(const Node& element, const Slot& slot, const Slot* list) const
{
    return fitByMeaning(element.without(Attr::SupplementalSemanticIds), slot, list) > 0;
}

bool Places::hasTellingName(const Node& item, const Slot& list) const
{
    const QString name = plainName(item.text(Attr::IdShort));
    const auto isUsual = [&](const product::Term* term) { return term->names.contains(name); };
    return !plainName(list.name).startsWith(name)
           && std::ranges::none_of(synonymsOf(list, &list), isUsual);
}

bool Places::canBecomeList(const Node& element, const Slot& list) const
{
    if (!element.is(Class::SubmodelElementCollection) || !itemSlotOf(list))
        return false;
    const QList<Placement> inner = within(element.list(Attr::Value), list);
    return inner.isEmpty()
           || std::ranges::any_of(inner, [](const Placement& each) { return each.slot; });
}

int Places::fit(const Node& element, const Slot& slot, const Slot* list) const
{
    if (slot.isFree)
        return 0;
    const int signs = fitByMeaning(element, slot, list) + fitByName(element, slot, list);
    if (signs > 0)
        return canBecome(element, slot) || canBecomeList(element, slot) ? signs : 0;
    const bool isAnyOfItsKind = !list && slot.hasFreeName && slot.isRepeatable()
                                && element.type() == slot.type() && !element.has(Attr::SemanticId);
    return isAnyOfItsKind ? byShape : 0;
}

int Places::fitAsItem(const Node& element, const Slot& list) const
{
    const Slot* item = itemSlotOf(list);
    if (!item)
        return 0;
    if (const int signs = fit(element, *item, &list); signs > 0)
        return signs;
    const auto hasPlace = [](const Placement& each) { return each.slot != nullptr; };
    const bool isAlike = takes(list, u"alike") && canBecome(element, *item)
                         && std::ranges::any_of(of(element.list(Attr::Value), *item), hasPlace);
    return isAlike ? byShape : 0;
}

int Places::fitInto(const Node& element, const Slot& group) const
{
    int best = 0;
    for (const Slot* child : group.children)
        best = std::max({best, fit(element, *child), fitAsItem(element, *child)});
    return best;
}

QList<Places::Claim> Places::claimsOf(const NodeList& elements, const Slot& container) const
{
    QList<Claim> claims;
    for (const Slot* slot : container.children) {
        const bool takesLoose = takes(*slot, u"loose");
        for (qsizetype index = 0; index < elements.size(); ++index) {
            const Node& element = elements[index];
            const auto claim = [&](Way way, int signs) {
                if (signs > 0)
                    claims.append({index, {slot, way}, signs, product::isFilled(element)});
            };
            claim(Way::AsItem, fitAsItem(element, *slot));
            claim(Way::Itself, fit(element, *slot));
            claim(Way::IntoItem, takesLoose ? fitInto(element, *itemSlotOf(*slot)) : 0);
        }
    }
    std::ranges::stable_sort(claims, std::greater(), [](const Claim& each) {
        return std::tuple(each.placement.way != Way::IntoItem, each.fit, each.isFilled);
    });
    return claims;
}

void Places::placeTheRest(QList<Placement>& placements, const Slot& container) const
{
    for (const Slot* list : container.children) {
        if (!takes(*list, u"rest") || std::ranges::count(placements, list, &Placement::slot) > 0)
            continue;
        for (Placement& each : placements)
            each = each.slot ? each : Placement{list, Way::IntoItem};
    }
}

QList<Placement> Places::of(const NodeList& elements, const Slot& container) const
{
    QList<Placement> placements(elements.size());
    QHash<const Slot*, int> occupancy;
    QSet<const Slot*> listsWithItems;
    for (const Claim& claim : claimsOf(elements, container)) {
        const auto [slot, way] = claim.placement;
        // Beside whole items, nobody can tell which of them a loose element is about.
        const bool isTaken = way == Way::Itself
                                 ? occupancy.value(slot) >= slot->cardinality.max
                                 : way == Way::IntoItem && listsWithItems.contains(slot);
        if (placements[claim.element].slot || isTaken)
            continue;
        placements[claim.element] = claim.placement;
        occupancy[slot] += way == Way::Itself ? 1 : 0;
        if (way != Way::IntoItem)
            listsWithItems.insert(slot);
    }
    placeTheRest(placements, container);
    return placements;
}

QList<Placement> Places::within(const NodeList& elements, const Slot& list) const
{
    const Slot& item = *itemSlotOf(list);
    QList<Placement> placements;
    for (const Node& element : elements) {
        if (canBecome(element, item))
            placements.append({&list, Way::AsItem});
        else if (takes(list, u"loose") && fitInto(element, item) > 0)
            placements.append({&list, Way::IntoItem});
        else
            placements.emplace_back();
    }
    return placements;
}

bool Places::overfill(const NodeList& elements, const Slot& item) const
{
    const QList<Placement> placements = of(elements, item);
    for (qsizetype index = 0; index < elements.size(); ++index) {
        if (!placements[index].slot && fitInto(elements[index], item) > 0)
            return true;
    }
    return false;
}

} // namespace nacre::migration
