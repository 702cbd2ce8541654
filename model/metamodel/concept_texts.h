#pragma once

#include "model/metamodel/node.h"

namespace nacre {

// From a concept's IEC 61360 content, or else from its own name and description.

QString conceptName(const Node& description, const QString& language);
QString conceptDefinition(const Node& description, const QString& language);

} // namespace nacre
