#pragma once

#include "model/automationml/project.h"
#include "model/metamodel/node.h"

namespace nacre::aml {

// Objects of a project as submodel elements.

/// The attribute's type if the metamodel knows it and the value fits, else xs:string.
QString valueTypeOf(const Object& attribute);
/// Without the spaces around it, where the type does not mind them.
QString valueAs(const Object& attribute, const QString& valueType);

/// With a legal idShort, and the object's own name as display name where that differs.
Node namedAfter(const Node& node, const Object& object);
Node withDisplayName(const Node& node, const QString& name);
/// With type, value, unit and description. Its RefSemantics follow `meaning` as supplemental
/// semanticIds; without a meaning, the first takes that place.
Node propertyFor(const Object& attribute, const QString& meaning = {});
/// The unit as the property's own IEC 61360 content.
Node withOwnUnit(const Node& property, const QString& unit);

} // namespace nacre::aml
