#pragma once

#include "model/access_rules/notations.h"
#include "model/package/package.h"

// Rules travel in a part with a relationship type of Nacre's own, which other readers ignore.

namespace nacre::access {

bool holdsRules(const Attachment& attachment);
const Attachment* rulesPartOf(const Package& package);
/// Empty for a package without rules.
Result<RuleFile> rulesIn(const Package& package);
/// The part to put into `package`, in the place of the one that it may have.
Attachment rulesPartFor(const RuleSet& rules, const Package& package);

} // namespace nacre::access
