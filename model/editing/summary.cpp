#include "model/editing/summary.h"

#include "model/metamodel/traversal.h"

namespace nacre {

Summary summaryOf(const Snapshot& snapshot)
{
    const Node& environment = snapshot.environment;
    return {.shells = environment.list(Attr::AssetAdministrationShells).size(),
            .submodels = environment.list(Attr::Submodels).size(),
            .elements = countElements(environment),
            .concepts = environment.list(Attr::ConceptDescriptions).size(),
            .attachments = snapshot.package.attachments().size()};
}

} // namespace nacre
