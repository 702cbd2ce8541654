#pragma once

#include "model/access_rules/notations.h"
#include "model/editing/transaction.h"

namespace nacre::access {

/// From a file in either notation, or from a package that has rules.
Result<RuleFile> loadRules(const QString& path);
bool isPackageName(const QString& path);
/// In the notation that the ending names: .json, or .txt and .bnf.
Result<QList<Notice>> saveRules(const RuleSet& rules, const QString& path,
                                Wrapper wrapper = Wrapper::AsInExamples);
/// The same rules with their objects in the only form that BaSyx Go reads.
Result<RuleSet> forBasyx(RuleSet rules);

/// Makes these the rules of the package. Empty ones take the part away.
void setRules(Transaction& change, const RuleSet& rules);

} // namespace nacre::access
