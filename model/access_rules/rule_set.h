#pragma once

#include "model/base/result.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

/// Access rules as IDTA-01004 defines them.
namespace nacre::access {

/// Where something stood in the text that it was read from. It does not count in comparisons.
struct Offset {
    qsizetype bytes = -1;

    bool operator==(const Offset&) const { return true; }
};

/// In the order of the table in rule_set.cpp. Related ones stand together, for isBetween().
enum class Op : std::uint8_t {
    And,
    Or,
    Not,
    Match,
    Equal,
    Unequal,
    Greater,
    AtLeast,
    Less,
    AtMost,
    Contains,
    StartsWith,
    EndsWith,
    Regex,
    Boolean,
    Number,
    Hex,
    DateTime,
    Time,
    Text,
    Field,
    Claim,
    Global,
    Reference,
    ToText,
    ToNumber,
    ToHex,
    ToBoolean,
    ToDateTime,
    ToTime,
    DayOfWeek,
    DayOfMonth,
    Month,
    Year,
};

constexpr bool isBetween(Op op, Op first, Op last)
{
    return op >= first && op <= last;
}

/// A formula, an operand or an attribute.
struct Expression {
    Op op = Op::Boolean;
    QString text = {}; ///< Of a literal, field or attribute, as it was spelled.
    std::vector<Expression> operands = {};
    Offset offset = {};

    bool operator==(const Expression&) const = default;
};

enum class ObjectKind : std::uint8_t { Route, Identifiable, Referable, Fragment, Descriptor };

/// What a rule protects.
struct RuleObject {
    ObjectKind kind;
    QString text;
    Offset offset = {};

    bool operator==(const RuleObject&) const = default;
};

enum class Right : std::uint8_t { Create, Read, Update, Delete, Execute, View, All };

/// Items, and the names of defined groups that add theirs.
template <typename Item>
struct Group {
    QList<Item> items = {};
    QStringList uses = {};

    bool operator==(const Group&) const = default;
};

struct Acl {
    Group<Expression> attributes = {};
    QList<Right> rights = {};
    bool isEnabled = true;

    bool gives(Right right) const { return rights.contains(right) || rights.contains(Right::All); }
    bool operator==(const Acl&) const = default;
};

/// Something that is written in place, or else the name of its definition.
template <typename Content>
struct Usable {
    Content content = {};
    std::optional<QString> use = {};

    bool operator==(const Usable&) const = default;
};

template <typename Content>
struct Definition {
    QString name;
    Content content;
    Offset offset = {};

    bool operator==(const Definition&) const = default;
};

/// Of the items that the fragment names, only those that meet the condition are given.
struct Filter {
    QString fragment;
    Usable<Expression> condition;

    bool operator==(const Filter&) const = default;
};

struct AccessRule {
    Usable<Acl> acl = {};
    Group<RuleObject> objects = {};
    Usable<Expression> formula = {};
    std::optional<Filter> filter = {};
    Offset offset = {};

    bool operator==(const AccessRule&) const = default;
};

struct RuleSet {
    QList<Definition<Group<Expression>>> attributeGroups = {};
    QList<Definition<Acl>> acls = {};
    QList<Definition<Group<RuleObject>>> objectGroups = {};
    QList<Definition<Expression>> formulas = {};
    QList<AccessRule> rules = {};

    bool operator==(const RuleSet&) const = default;
};

// The keywords. A literal or field has none in the text notation.
QString jsonNameOf(Op op);
QString textNameOf(Op op);
QString keywordOf(ObjectKind kind);
QString keywordOf(Right right);
const QList<Op>& allOps();
const QList<ObjectKind>& allObjectKinds();
const QList<Right>& allRights();

/// Visits every formula, operand and attribute, each before its operands.
void forEachExpression(RuleSet& rules, const std::function<void(Expression&)>& visit);
void forEachObjectGroup(RuleSet& rules, const std::function<void(Group<RuleObject>&)>& visit);

// These fail for a name that is defined never or twice, and for a group that uses itself.
Result<QList<Expression>> itemsOf(const Group<Expression>& group, const RuleSet& rules);
Result<QList<RuleObject>> itemsOf(const Group<RuleObject>& group, const RuleSet& rules);
/// The rule with the definitions that it uses written in place.
Result<AccessRule> spelledOut(const AccessRule& rule, const RuleSet& rules);

} // namespace nacre::access
