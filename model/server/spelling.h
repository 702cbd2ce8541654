#pragma once

#include "model/compare/comparison.h"

namespace nacre::server {

// Servers respell what they store: 1.50 becomes 1.5, defaults are written out, sets are reordered.

/// Whether the change means nothing. An order counts only among elements, or with `mindsOrder`.
bool isOnlySpelling(const compare::Change& change, const compare::Comparison& comparison,
                    bool mindsOrder);
/// The server's environment, with the model's spelling wherever both mean the same.
Node spelledLike(const Node& environment, const Node& model, bool mindsOrder);

} // namespace nacre::server
