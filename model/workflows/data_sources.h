#pragma once

#include "model/automationml/project.h"
#include "model/editing/naming.h"
#include "model/editing/transaction.h"

namespace nacre {

/// Makes AID datapoints of the OPC UA data sources at and below `start`, in one interface for each
/// server. They go to the shell of `submodel`, which holds the project.
Result<> importDataSources(Transaction& change, const Path& submodel, const aml::Project& project,
                           const aml::Object& start, const IdGenerator& ids);

} // namespace nacre
