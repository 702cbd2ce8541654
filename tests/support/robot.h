#pragma once

#include "model/access_rules/rule_set.h"
#include "model/editing/snapshot.h"

namespace nacre::test {

/// The shell "Robot" with the submodels "Nameplate", "Control", "Service" and "Forecast".
Snapshot robot();
/// The same with rules for everyone and for a setter, an operator and maintenance.
Snapshot robotWithRules();

/// Text or JSON, with single quotes for double ones. Throws if it cannot be read.
access::RuleSet parseRules(QByteArray text);

} // namespace nacre::test
