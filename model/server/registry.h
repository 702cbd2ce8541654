#pragma once

#include "model/metamodel/references.h"
#include "model/server/repository.h"

namespace nacre::server {

/// Tells the connection's registries, if it has any, where the shell or submodel is. A descriptor
/// that is there already keeps its addresses, and gets the present name, asset id and submodels.
Result<> announce(Client& client, const Node& identifiable, const Resolver& document);
Result<> withdraw(Client& client, const Node& identifiable);

} // namespace nacre::server
