#pragma once

#include "model/compare/alignment.h"
#include "model/compare/attribute_merge.h"
#include "model/editing/relinking.h"

namespace nacre::compare {

/// Merges three aligned environments. It asks about each change that their side has made and ours
/// has not, and keeps our side wherever the answer is no. References are taken as they are spelled.
Node mergeTrees(const ThreeWay<Node>& environments, const Alignment& alignment,
                const Decision& decide);
/// From the lineages of one aligned environment to those of another, where the two differ.
Successors successorsBetween(const Node& from, const Node& to, const Alignment& alignment);

} // namespace nacre::compare
