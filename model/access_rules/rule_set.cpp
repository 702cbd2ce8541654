#include "model/access_rules/rule_set.h"

#include "model/base/limits.h"
#include "model/base/tr.h"

#include <QSet>

#include <array>

namespace nacre::access {
namespace {

struct OpNames {
    const char* json;
    const char* text = json;
};

constexpr auto opNames = std::to_array<OpNames>({
    {"$and"},
    {"$or"},
    {"$not"},
    {"$match"},
    {"$eq"},
    {"$ne"},
    {"$gt"},
    {"$ge"},
    {"$lt"},
    {"$le"},
    {"$contains"},
    {"$starts-with"},
    {"$ends-with"},
    {"$regex"},
    {"$boolean", ""},
    {"$numVal", ""},
    {"$hexVal", ""},
    {"$dateTimeVal", ""},
    {"$timeVal", ""},
    {"$strVal", ""},
    {"$field", ""},
    {"CLAIM"},
    {"GLOBAL"},
    {"REFERENCE"},
    {"$strCast", "str"},
    {"$numCast", "num"},
    {"$hexCast", "hex"},
    {"$boolCast", "bool"},
    {"$dateTimeCast", "dateTime"},
    {"$timeCast", "time"},
    {"$dayOfWeek"},
    {"$dayOfMonth"},
    {"$month"},
    {"$year"},
});
static_assert(opNames.size() == static_cast<std::size_t>(Op::Year) + 1);

template <typename Enum>
QList<Enum> valuesUpTo(Enum last)
{
    QList<Enum> values;
    for (int each = 0; each <= static_cast<int>(last); ++each)
        values.append(static_cast<Enum>(each));
    return values;
}

void visitExpression(Expression& expression, const std::function<void(Expression&)>& visit)
{
    visit(expression);
    for (Expression& each : expression.operands)
        visitExpression(each, visit);
}

template <typename Content>
Result<Content> definitionOf(const QString& name, const QList<Definition<Content>>& definitions)
{
    const auto count = std::ranges::count(definitions, name, &Definition<Content>::name);
    if (count == 0)
        return Failure{Tr::tr("“%1” is used, but not defined.").arg(name)};
    if (count > 1)
        return Failure{Tr::tr("“%1” is defined more than once.").arg(name)};
    return std::ranges::find(definitions, name, &Definition<Content>::name)->content;
}

template <typename Item>
struct GroupWalk {
    const QList<Definition<Group<Item>>>& definitions;
    QList<Item> items = {};
    QStringList open = {};
    QSet<QString> done = {};

    Result<QList<Item>> add(const Group<Item>& group)
    {
        if (open.size() > limits::nestingDepth)
            return limits::tooDeep();
        items += group.items;
        for (const QString& name : group.uses) {
            if (open.contains(name))
                return Failure{Tr::tr("The group “%1” uses itself.").arg(name)};
            if (done.contains(name))
                continue;
            done.insert(name);
            open.append(name);
            const Result<Group<Item>> used = definitionOf(name, definitions);
            if (Result<QList<Item>> added = used ? add(*used) : used.failure(); !added)
                return added;
            open.removeLast();
        }
        return items;
    }
};

template <typename Content>
Result<Content> contentOf(const Usable<Content>& usable,
                          const QList<Definition<Content>>& definitions)
{
    return usable.use ? definitionOf(*usable.use, definitions) : usable.content;
}

} // namespace

QString jsonNameOf(Op op)
{
    return opNames.at(static_cast<std::size_t>(op)).json;
}

QString textNameOf(Op op)
{
    return opNames.at(static_cast<std::size_t>(op)).text;
}

QString keywordOf(ObjectKind kind)
{
    constexpr std::array names{"ROUTE", "IDENTIFIABLE", "REFERABLE", "FRAGMENT", "DESCRIPTOR"};
    return names.at(static_cast<std::size_t>(kind));
}

QString keywordOf(Right right)
{
    constexpr std::array names{"CREATE", "READ", "UPDATE", "DELETE", "EXECUTE", "VIEW", "ALL"};
    return names.at(static_cast<std::size_t>(right));
}

const QList<Op>& allOps()
{
    static const QList<Op> all = valuesUpTo(Op::Year);
    return all;
}

const QList<ObjectKind>& allObjectKinds()
{
    static const QList<ObjectKind> all = valuesUpTo(ObjectKind::Descriptor);
    return all;
}

const QList<Right>& allRights()
{
    static const QList<Right> all = valuesUpTo(Right::All);
    return all;
}

void forEachExpression(RuleSet& rules, const std::function<void(Expression&)>& visit)
{
    const auto visitGroup = [&](Group<Expression>& group) {
        std::ranges::for_each(group.items, visit);
    };
    for (auto& each : rules.attributeGroups)
        visitGroup(each.content);
    for (auto& each : rules.acls)
        visitGroup(each.content.attributes);
    for (auto& each : rules.formulas)
        visitExpression(each.content, visit);
    for (AccessRule& rule : rules.rules) {
        visitGroup(rule.acl.content.attributes);
        visitExpression(rule.formula.content, visit);
        if (rule.filter)
            visitExpression(rule.filter->condition.content, visit);
    }
}

void forEachObjectGroup(RuleSet& rules, const std::function<void(Group<RuleObject>&)>& visit)
{
    for (auto& each : rules.objectGroups)
        visit(each.content);
    for (AccessRule& rule : rules.rules)
        visit(rule.objects);
}

Result<QList<Expression>> itemsOf(const Group<Expression>& group, const RuleSet& rules)
{
    return GroupWalk<Expression>{rules.attributeGroups}.add(group);
}

Result<QList<RuleObject>> itemsOf(const Group<RuleObject>& group, const RuleSet& rules)
{
    return GroupWalk<RuleObject>{rules.objectGroups}.add(group);
}

Result<AccessRule> spelledOut(const AccessRule& rule, const RuleSet& rules)
{
    const Result<Acl> acl = contentOf(rule.acl, rules.acls);
    const auto attributes = acl ? itemsOf(acl->attributes, rules) : acl.failure();
    const auto objects = attributes ? itemsOf(rule.objects, rules) : attributes.failure();
    const auto formula = objects ? contentOf(rule.formula, rules.formulas) : objects.failure();
    if (!formula)
        return formula.failure();
    AccessRule plain{
        {Acl{{*attributes}, acl->rights, acl->isEnabled}}, {*objects}, {*formula}, {}, rule.offset};
    if (rule.filter) {
        const Result<Expression> condition = contentOf(rule.filter->condition, rules.formulas);
        if (!condition)
            return condition.failure();
        plain.filter = Filter{rule.filter->fragment, {*condition}};
    }
    return plain;
}

} // namespace nacre::access
