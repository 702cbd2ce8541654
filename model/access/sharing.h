#pragma once

#include "model/access/permissions.h"
#include "model/partner/extraction.h"

namespace nacre::access {

/// The source for an export. Something that may not be read, but holds something that may, keeps
/// only its name, its meaning and what its class requires.
Snapshot withBareHolders(Snapshot source, const Permissions& permissions);

/// What the subject may read of that which the profile takes. Fails if that is nothing.
Result<Extraction> extractFor(const Snapshot& source, const ExtractionProfile& profile,
                              const RuleSet& rules, const Subject& subject);

/// Lets the rules leave too, without the objects that name something which stays behind.
void addRules(Extraction& extraction, const Snapshot& source, const RuleSet& rules);

} // namespace nacre::access
