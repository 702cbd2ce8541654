#pragma once

#include "model/access_rules/rule_set.h"

class QWidget;

namespace nacre {

/// Asks what each role and claim is to be called, and gives the rules with those names. None if
/// the user cancels. Rules without roles come back unasked.
std::optional<access::RuleSet> askForOwnNames(QWidget* parent, const access::RuleSet& rules);

} // namespace nacre
