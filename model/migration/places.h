#pragma once

#include "model/product/vocabulary.h"
#include "model/templates/slot.h"

// Which place of a template an old element belongs in. What neither id nor name tells stands in
// resources/product/migration.terms.

namespace nacre::migration {

/// Where one element goes.
struct Placement {
    enum class Way : std::uint8_t {
        Itself,   ///< It fills the slot.
        AsItem,   ///< It becomes an item of that list.
        IntoItem, ///< It goes into an item of that list, which is made for it.
    };

    const Slot* slot = nullptr; ///< Null if it has no place.
    Way way = Way::Itself;
};

/// The slot of all of a list's items. Null for a list that takes anything, or has a slot for each.
const Slot* itemSlotOf(const Slot& list);

class Places
{
public:
    /// `family` is the name of a built-in template in migration.terms, or empty.
    explicit Places(QString family) : m_family(std::move(family)) {}

    /// One for each element. Where several want one place, it goes to the one that fits best.
    QList<Placement> of(const NodeList& elements, const Slot& container) const;
    /// The same for what is in a container that becomes this list.
    QList<Placement> within(const NodeList& elements, const Slot& list) const;
    /// Whether an item with these elements would have two of what it may have once.
    bool overfill(const NodeList& elements, const Slot& item) const;

    /// Whether the element's semanticId is known to mean the slot. `list` is that of an item.
    bool knowsMeaning(const Node& element, const Slot& slot, const Slot* list) const;
    /// Whether an item's name says more than which list it is in.
    bool hasTellingName(const Node& item, const Slot& list) const;
    /// Other spellings of the unit of the slot's concept.
    QStringList unitsOf(const Slot& slot) const;

private:
    struct Claim;

    const product::Term& termOf(const Slot& slot, const Slot* list) const;
    QList<const product::Term*> synonymsOf(const Slot& slot, const Slot* list) const;
    bool takes(const Slot& list, QStringView what) const;
    int fitByMeaning(const Node& element, const Slot& slot, const Slot* list) const;
    int fitByName(const Node& element, const Slot& slot, const Slot* list) const;
    int fit(const Node& element, const Slot& slot, const Slot* list = nullptr) const;
    int fitAsItem(const Node& element, const Slot& list) const;
    int fitInto(const Node& element, const Slot& group) const;
    bool canBecomeList(const Node& element, const Slot& list) const;
    QList<Claim> claimsOf(const NodeList& elements, const Slot& container) const;
    void placeTheRest(QList<Placement>& placements, const Slot& container) const;

    QString m_family;
};

} // namespace nacre::migration
