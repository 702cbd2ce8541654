#pragma once

#include "model/base/result.h"
#include "model/compare/alignment.h"

// What is sound on both sides, and broken only in their merge.

namespace nacre::compare {

/// Of two elements that have got one name, the one that has it on our side keeps it.
Node withUniqueNames(const Node& merged, const Node& ours, const Node& theirs,
                     QList<Notice>& troubles);
/// References that lead nowhere or to something else, and values that do not fit their type.
QList<Notice> troublesIn(const Node& merged, const Node& ours, const Node& theirs,
                         const Alignment& alignment);

} // namespace nacre::compare
