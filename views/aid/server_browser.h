#pragma once

#include "model/metamodel/node.h"

namespace nacre {

class OpenDocument;

/// Shows the nodes of an OPC UA server, and makes datapoints of the variables that the user ticks.
void browseServer(OpenDocument& open, const Path& assetInterface);

} // namespace nacre
