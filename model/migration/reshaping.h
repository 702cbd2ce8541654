#pragma once

#include "model/editing/relinking.h"
#include "model/migration/places.h"
#include "model/migration/remarks.h"
#include "model/templates/template.h"

namespace nacre::migration {

/// Puts the elements of a submodel into the places of a template. Each keeps its lineage unless
/// its class changes, and what has no place stays in its container.
class Reshaper
{
public:
    Reshaper(const Template& target, Places places, Resolver document, Remarks& remarks);

    Node reshaped(const Node& submodel);
    /// For the elements whose class has changed.
    const Successors& successors() const { return m_successors; }

private:
    struct Child;
    struct ListParts;

    static NodeList namedElementsOf(const QList<Child>& children, const Node& oldContainer);
    Node withMeaning(const Node& element, const Slot& slot, const Slot* list);
    Node withElements(const Node& container, const Slot& slot);
    Node converted(const Node& element, const Slot& slot, const Slot* list = nullptr);
    Node itemFrom(const Node& element, const Slot& list);
    NodeList groupsOf(const NodeList& loose, const Slot& list) const;
    /// The list, and after it whatever cannot be one of its items.
    QList<Child> listFrom(ListParts parts, const Slot& slot);
    QList<Child> childrenFrom(const NodeList& elements, const Slot& container);

    const Template& m_target;
    Places m_places;
    Resolver m_document;
    Remarks& m_remarks;
    Successors m_successors;
};

} // namespace nacre::migration
