#pragma once

#include "model/metamodel/node.h"

#include <QHash>

namespace nacre::legacy {

struct UpgradedReference {
    Node reference;  ///< Null if the old one names nothing.
    bool isComplete; ///< False if the old one said something that the new one cannot.
};

/// By idShort, the ids of those submodels that an old key can name by it without doubt.
using SubmodelIds = QHash<QString, QString>;
SubmodelIds submodelIdsIn(const Node& oldEnvironment);

bool isOldReference(const Node& old);
UpgradedReference upgradeReference(const Node& old, const SubmodelIds& submodelIds);

} // namespace nacre::legacy
