#include "model/editing/actions/blank_element.h"

#include "model/editing/actions/creating.h"

namespace nacre {

Path addBlankNode(Transaction& change, Destination destination, Class type, const IdGenerator& ids)
{
    constexpr Class collection = Class::SubmodelElementCollection;
    const Node container = change.at(destination.container);
    if (type != collection && isA(type, Class::SubmodelElement)
        && container.text(Attr::TypeValueListElement) == nameOf(collection)
        && container.list(Attr::Value).isEmpty()) {
        const Node item = blankNodeFor(container, collection, ids)
                              .with(Attr::SemanticId, container.value(Attr::SemanticIdListElement));
        destination = {add(change, destination, item)};
    }
    return add(change, destination, blankNodeFor(change.at(destination.container), type, ids));
}

} // namespace nacre
