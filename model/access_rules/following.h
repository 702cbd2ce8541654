#pragma once

#include "model/access_rules/rule_set.h"
#include "model/metamodel/node.h"
#include "model/package/package.h"

#include <QHash>

namespace nacre::access {

/// Rules that were written for `before`, spelled so that they name the same things in `now`.
/// An object for something deleted goes, since whatever took its name or position would inherit
/// its rights.
/// `successors` gives the new lineage of nodes that were replaced.
RuleSet followed(RuleSet rules, const Node& before, const Node& now,
                 const QHash<std::uint64_t, std::uint64_t>& successors = {});
/// The package's part with such rules. None if they need no change, or cannot be read.
std::optional<Attachment>
followedRulesPart(const Package& package, const Node& before, const Node& now,
                  const QHash<std::uint64_t, std::uint64_t>& successors = {});

} // namespace nacre::access
