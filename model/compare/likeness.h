#pragma once

#include "model/metamodel/node.h"

// The signs by which two elements are told to be one thing, or two.

namespace nacre::compare {

bool isContainerNode(const Node& node);
/// The semanticId without its version and spelling. Empty if there is none.
QString meaningKey(const Node& node);
/// Equal for siblings such as Document01 and Document02, whose number is only their position.
/// Empty for all other elements.
QString seriesKey(const Node& node);
/// How many of the ids, titles, names and files in a container have another value in `other`.
int countOtherNames(const Node& container, const Node& other);

} // namespace nacre::compare
