#pragma once

#include "model/editing/actions/placement.h"
#include "model/editing/naming.h"

namespace nacre {

/// A node of any class with what the metamodel requires of it, as far as that can be guessed.
/// An abstract class gives its first concrete one.
Node blankNode(Class type, const IdGenerator& ids = {});
/// The same for an item of `container`: in a list it gets the list's value type and meaning.
Node blankNodeFor(const Node& container, Class type, const IdGenerator& ids);

/// A valid document of metamodel 3.0 with one shell.
Snapshot newDocument(const IdGenerator& ids);

/// Adds `node` under a name of its own, with references into a list kept right.
Path add(Transaction& change, Destination destination, Node node);

/// The IEC 61360 type for the element's values, as it is without a unit. Empty if none fits.
QString iecDataTypeOf(const Node& element);
/// Describes the element's meaning in a new concept, and sets its semanticId if it has none.
Path createConcept(Transaction& change, const Path& element, const IdGenerator& ids,
                   const QString& language);

} // namespace nacre
