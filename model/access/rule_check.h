#pragma once

#include "model/access_rules/rule_set.h"
#include "model/metamodel/node.h"

namespace nacre::access {

struct RuleFinding {
    bool isError; ///< Else the rule works, but perhaps not everywhere.
    QString code; ///< Stable and never translated.
    QString message;
    Offset offset;
};

/// In the order of the text. With an environment, also what names nothing in it.
QList<RuleFinding> checkRules(const RuleSet& rules, const Node& environment = {});

} // namespace nacre::access
