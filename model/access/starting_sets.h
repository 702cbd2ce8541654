#pragma once

#include "model/access_rules/rule_set.h"
#include "model/metamodel/node.h"

namespace nacre::access {

/// Rules that were worked out from a document, and what the user has to check about them.
struct StartingSet {
    RuleSet rules = {};
    QList<Notice> notices = {};
};

/// Read rights for the four groups of Regulation (EU) 2023/1542, Annex XIII, on the submodels of
/// IDTA 02035. Fails if the document has none of them.
Result<StartingSet> batteryPassportRules(const Node& environment);

/// From the `security` of V1 and V2 shells, which an upgrade has kept in an extension. A rule is
/// left out, and named, where converting it could give more than it did. Fails if there is none.
Result<StartingSet> rulesOfOldShells(const Node& environment);

} // namespace nacre::access
