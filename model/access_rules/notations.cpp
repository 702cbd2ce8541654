#include "model/access_rules/notations.h"

#include "model/access_rules/syntax.h"
#include "model/base/tr.h"
#include "model/formats/encoding.h"

namespace nacre::access {

QString RuleFile::placeOf(Offset offset) const
{
    return offset.bytes < 0 ? QString() : placeInText(utf8, std::min(offset.bytes, utf8.size()));
}

Result<RuleFile> readRules(const QByteArray& bytes)
{
    QList<Notice> guesses;
    const Result<QByteArray> utf8 = decodeToUtf8(bytes, &guesses);
    if (!utf8)
        return utf8.failure();
    // A wrong guess would change the names of roles and things.
    if (!guesses.isEmpty() && !bytes.contains('\0'))
        return Failure{Tr::tr("The file's encoding is unknown. Save it as UTF-8.")};
    try {
        const Result<RuleSet> rules =
            utf8->trimmed().startsWith('{') ? parseJson(*utf8) : parseText(*utf8);
        if (!rules)
            return rules.failure();
        return RuleFile{*rules, *utf8};
    } catch (const SyntaxError& error) {
        return Failure{error.cause, RuleFile{{}, *utf8}.placeOf(error.offset)};
    }
}

Result<RuleSet> fittedToSchema(RuleSet rules)
{
    const RuleSet original = rules;
    Result<> outcome = Done{};
    const auto fit = [&](auto& group, qsizetype mostUses) {
        if (group.uses.isEmpty() || (group.items.isEmpty() && group.uses.size() <= mostUses))
            return;
        if (const auto items = itemsOf(group, original))
            group = {*items};
        else
            outcome = items.failure();
    };
    const std::function<void(Expression&)> fitFormula = [&](Expression& formula) {
        if (formula.op == Op::ToBoolean)
            formula = {Op::Equal, {}, {formula, {Op::Boolean, "true"}}};
        else if (formula.op <= Op::Not)
            std::ranges::for_each(formula.operands, fitFormula);
    };
    for (auto& each : rules.attributeGroups)
        fit(each.content, 0);
    for (auto& each : rules.acls)
        fit(each.content.attributes, 1);
    for (auto& each : rules.formulas)
        fitFormula(each.content);
    for (AccessRule& rule : rules.rules) {
        fit(rule.acl.content.attributes, 1);
        fitFormula(rule.formula.content);
        if (rule.filter)
            fitFormula(rule.filter->condition.content);
    }
    forEachObjectGroup(rules, [&](Group<RuleObject>& group) { fit(group, group.uses.size()); });
    return outcome ? Result(rules) : outcome.failure();
}

} // namespace nacre::access
