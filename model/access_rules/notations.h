#pragma once

#include "model/access_rules/rule_set.h"

namespace nacre::access {

/// Rules with the text that their offsets refer to.
struct RuleFile {
    RuleSet rules = {};
    QByteArray utf8 = {};

    /// "line 3, column 14"; empty for something that was not read from the text.
    QString placeOf(Offset offset) const;
};

/// Takes UTF-8 or UTF-16, and finds the notation from the content.
Result<RuleFile> readRules(const QByteArray& bytes);

QByteArray toText(const RuleSet& rules);

enum class Wrapper : std::uint8_t { AsInExamples, None };

/// Keeps the rules exactly, also where the text notation allows more than the JSON schema.
QByteArray toJson(const RuleSet& rules, Wrapper wrapper = Wrapper::AsInExamples);
/// The same rules in the forms that the JSON schema has: a list that mixes items and groups is
/// written out.
Result<RuleSet> fittedToSchema(RuleSet rules);

} // namespace nacre::access
