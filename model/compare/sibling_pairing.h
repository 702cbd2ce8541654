#pragma once

#include "model/compare/pairing.h"

namespace nacre::compare {

/// Whether an element without a semanticId counts as renamed if another has its value.
enum class Renames : std::uint8_t { ByValue, ByMeaning };

/// Both take a pairing of what two containers hold, and mark the pairs that may be a replacement.
void pairElements(Pairing& pairing, Renames renames);
void pairListItems(Pairing& pairing);
/// Of the elements that two sides have added to a collection, pairs those that are one thing.
void pairAddedElements(Pairing& pairing);

// Keys for a pairing.
QString lineageKey(const Node& node);
QString contentKey(const Node& node);
QString nameKey(const Node& node);
QString nameAndMeaningKey(const Node& node);
/// Only plain elements can turn into another kind and stay themselves.
QString kindKey(const Node& node);
Pairing::Key withKind(const Pairing::Key& key);

/// A value that is not filled in, and so looks like any other.
bool isBlankValue(const Node& node);

} // namespace nacre::compare
