#pragma once

#include "model/metamodel/references.h"

// What to call things for a reader who knows products, and not idShorts.

namespace nacre::product {

/// An idShort as words: "MaxRotationSpeed" and "Max__rotation_speed" give "Max rotation speed".
QString wordsOf(const QString& idShort);

/// For an item of a list, the idShort that it had before it became one.
QString presentOrFormerIdShort(const Node& referable);

/// The display name, else the concept's name, else the idShort in words. Empty for a list item
/// that has none of them.
QString nameOf(const Node& referable, const Resolver& resolver, const QString& language);
/// The same for the elements of one container. Those that would share a name, as all that have one
/// concept do, go by their idShorts.
QStringList namesOf(const NodeList& siblings, const Resolver& resolver, const QString& language);

/// The concept's definition, else the element's own description.
QString definitionOf(const Node& referable, const Resolver& resolver, const QString& language);

} // namespace nacre::product
