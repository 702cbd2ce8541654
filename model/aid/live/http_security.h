#pragma once

#include "model/aid/live/connection.h"

namespace nacre::aid {

/// The security definitions to apply to a request for the datapoint: all of an `allOf`, and one
/// of a `oneOf`. Fails if the password would have to serve as a token.
Result<NodeList> schemesToApply(const Node& assetInterface, const Node& datapoint,
                                const Access& access);
bool takesToken(const Node& scheme);
bool goesIntoUrl(const Node& scheme);

} // namespace nacre::aid
