#include "model/workflows/data_sources.h"

#include "model/aid/thing_description.h"
#include "model/automationml/data_sources.h"

namespace nacre {

namespace {

/// Empty if no shell has it.
Path shellHaving(const Node& environment, const Node& submodel)
{
    for (Step step{Attr::AssetAdministrationShells, 0}; const Node& shell = environment.at(step);
         ++step.index) {
        if (std::ranges::count(shell.list(Attr::Submodels), submodel.text(Attr::Id), firstKeyValue)
            > 0)
            return {step};
    }
    return {};
}

} // namespace

Result<> importDataSources(Transaction& change, const Path& submodel, const aml::Project& project,
                           const aml::Object& start, const IdGenerator& ids)
{
    const Destination shell{shellHaving(change.environment(), change.at(submodel))};
    for (const QByteArray& thing : aml::describeDataSources(project, start)) {
        const Result<QList<Notice>> added =
            aid::importThing(change, shell, {.bytes = thing, .ids = ids});
        if (!added)
            return added.failure();
    }
    return Done{};
}

} // namespace nacre
