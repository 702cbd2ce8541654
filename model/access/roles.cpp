#include "model/access/roles.h"

#include "model/access_rules/objects.h"
#include "model/access_rules/syntax.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"

namespace nacre::access {
namespace {

/// Calls `visit(claim, literal)` for each comparison of the two.
void forEachRole(RuleSet& rules, const std::function<void(const QString&, QString&)>& visit)
{
    forEachExpression(rules, [&](Expression& each) {
        if (each.op != Op::Equal && each.op != Op::Unequal)
            return;
        for (const std::size_t side : {0U, 1U}) {
            if (each.operands[side].op == Op::Claim && each.operands[1 - side].op == Op::Text)
                visit(each.operands[side].text, each.operands[1 - side].text);
        }
    });
}

bool isPlainFor(const AccessRule& rule, const Role& role)
{
    return rule == plainRule(role, rule.acl.content.rights, rule.objects.items)
           && std::ranges::all_of(rule.objects.items, [](const RuleObject& each) {
                  return each.kind == ObjectKind::Identifiable
                         || each.kind == ObjectKind::Referable;
              });
}

/// The places that cover `target` but for `hole`.
QList<Path> placesAround(const Path& hole, const Path& target, const Node& environment)
{
    if (isWithin(target, hole))
        return {};
    if (!isWithin(hole, target))
        return {target};
    QList<Path> places;
    for (const Step step : elementStepsOf(environment.at(target)))
        places += placesAround(hole, elementPath(target, step), environment);
    return places;
}

QList<RuleObject> objectsAround(const Path& hole, const QList<RuleObject>& objects,
                                const Node& environment)
{
    QList<RuleObject> remaining;
    for (const RuleObject& object : objects) {
        const QList<Path> targets = targetsOf(object, environment);
        QList<Path> places;
        for (const Path& target : targets)
            places += placesAround(hole, target, environment);
        if (places == targets) {
            remaining.append(object);
            continue;
        }
        for (const Path& place : std::as_const(places)) {
            if (const std::optional<RuleObject> named = objectFor(environment, place))
                remaining.append(*named);
        }
    }
    return remaining;
}

void takeRight(RuleSet& rules, const Node& environment, const Role& role, const Path& path,
               Right right)
{
    for (const AccessRule& rule : std::exchange(rules.rules, {})) {
        const QList<RuleObject>& objects = rule.objects.items;
        const QList<RuleObject> remaining = isPlainFor(rule, role) && rule.acl.content.gives(right)
                                                ? objectsAround(path, objects, environment)
                                                : objects;
        if (remaining == objects) {
            rules.rules.append(rule);
            continue;
        }
        QList<Right> others = allRights();
        others.removeIf([&](Right each) {
            return each == right || each == Right::All || !rule.acl.content.gives(each);
        });
        if (!others.isEmpty())
            rules.rules.append(plainRule(role, others, objects));
        if (!remaining.isEmpty())
            rules.rules.append(plainRule(role, {right}, remaining));
    }
    if (!rolesIn(rules).contains(role))
        rules.rules.append(plainRule(role, {Right::Read}, {}));
}

Result<RuleSet> withRightGiven(RuleSet rules, const Node& environment, const Role& role,
                               const Path& path, Right right)
{
    const std::optional<RuleObject> object = objectFor(environment, path);
    if (!object)
        return Failure{Tr::tr("A rule cannot name “%1”. Give it a name of its own first.")
                           .arg(idShortPathOf(environment, path))};
    const auto fitting = std::ranges::find_if(rules.rules, [&](const AccessRule& each) {
        return isPlainFor(each, role) && each.acl.content.rights == QList{right};
    });
    if (fitting == rules.rules.end()) {
        rules.rules.append(plainRule(role, {right}, {*object}));
        return rules;
    }
    fitting->objects.items.removeIf([&](const RuleObject& each) {
        const QList<Path> targets = targetsOf(each, environment);
        return targets.size() == 1 && isWithin(targets.first(), path) && !hasWildcard(each);
    });
    fitting->objects.items.append(*object);
    return rules;
}

Result<> requireName(const QString& name)
{
    if (name.trimmed().isEmpty() || !isRuleText(name))
        return Failure{Tr::tr("A role or a claim needs a name of one line.")};
    return Done{};
}

} // namespace

QString Role::title() const
{
    if (isEveryone())
        return Tr::tr("Everyone");
    return *this == named(value) ? value : claim + '=' + value;
}

Subject Role::subject() const
{
    return isEveryone() ? Subject() : Subject{{{claim, value}}};
}

QList<Role> rolesIn(RuleSet rules)
{
    QList<Role> roles{Role()};
    forEachRole(rules, [&](const QString& claim, const QString& value) {
        if (!claim.isEmpty() && !roles.contains(Role{claim, value}))
            roles.append({claim, value});
    });
    return roles;
}

AccessRule plainRule(const Role& role, const QList<Right>& rights, const QList<RuleObject>& objects)
{
    if (role.isEveryone())
        return {{Acl{{{Expression{Op::Global, "ANONYMOUS"}}}, rights}},
                {objects},
                {{Op::Boolean, "true"}}};
    const Expression claim{Op::Claim, role.claim};
    return {
        {Acl{{{claim}}, rights}}, {objects}, {{Op::Equal, {}, {claim, {Op::Text, role.value}}}}};
}

Result<RuleSet> withRole(RuleSet rules, const QString& name)
{
    const QList<Role> roles = rolesIn(rules);
    // Where all roles go by another claim, as after mapping, the new one does too.
    const bool isUniform =
        roles.size() > 1
        && std::ranges::count(roles, roles[1].claim, &Role::claim) == roles.size() - 1;
    const Role role =
        isUniform ? Role{roles[1].claim, name.trimmed()} : Role::named(name.trimmed());
    if (const Result<> isNamed = requireName(name); !isNamed)
        return isNamed.failure();
    if (!roles.contains(role))
        rules.rules.append(plainRule(role, {Right::Read}, {}));
    return rules;
}

Result<RuleSet> withoutRole(RuleSet rules, const Role& role)
{
    rules.rules.removeIf([&](const AccessRule& each) { return isPlainFor(each, role); });
    if (!role.isEveryone() && rolesIn(rules).contains(role))
        return Failure{Tr::tr("A formula names “%1”. Change it in the text.").arg(role.title())};
    return rules;
}

Result<RuleSet> withRight(RuleSet rules, const Node& environment, const Role& role,
                          const Path& path, Right right, bool isGiven)
{
    if (isGiven)
        return withRightGiven(rules, environment, role, path, right);
    const RuleSet before = rules;
    takeRight(rules, environment, role, path, right);
    if (!Permissions(rules, environment, role.subject()).ruleFor(path, right))
        return rules;
    if (!role.isEveryone() && Permissions(rules, environment, {}).ruleFor(path, right))
        return Failure{Tr::tr("Everyone has this right. Take it away there first.")};
    RuleSet others = before;
    for (AccessRule& each : others.rules)
        each.acl.content.isEnabled &= !isPlainFor(each, role);
    const auto rule = Permissions(others, environment, role.subject()).ruleFor(path, right);
    return Failure{rule ? Tr::tr("Rule %1 gives this right. Change it in the text.").arg(*rule + 1)
                        : Tr::tr("A rule cannot name “%1”. Give it a name of its own first.")
                              .arg(idShortPathOf(environment, path))};
}

Result<RuleSet> mapped(RuleSet rules, const RoleMapping& mapping)
{
    QStringList names = mapping.claims.values();
    for (const auto& each : mapping.values)
        names.append(each.second);
    for (const QString& name : std::as_const(names)) {
        if (const Result<> isNamed = requireName(name); !isNamed)
            return isNamed.failure();
    }
    forEachRole(rules, [&](const QString& claim, QString& value) {
        const auto found =
            std::ranges::find(mapping.values, Role{claim, value}, &std::pair<Role, QString>::first);
        if (found != mapping.values.end())
            value = found->second;
    });
    forEachExpression(rules, [&](Expression& each) {
        if (each.op == Op::Claim)
            each.text = mapping.claims.value(each.text, each.text);
    });
    return rules;
}

Result<RuleSet> joined(RuleSet rules, const RuleSet& more)
{
    std::optional<QString> clash;
    const auto add = [&](auto& definitions, const auto& further) {
        const auto own = definitions;
        for (const auto& each : further) {
            if (own.contains(each))
                continue;
            if (std::ranges::any_of(own, [&](const auto& it) { return it.name == each.name; }))
                clash = each.name;
            definitions.append(each);
        }
    };
    add(rules.attributeGroups, more.attributeGroups);
    add(rules.acls, more.acls);
    add(rules.objectGroups, more.objectGroups);
    add(rules.formulas, more.formulas);
    if (clash)
        return Failure{Tr::tr("“%1” is defined more than once.").arg(*clash)};
    for (const AccessRule& each : more.rules) {
        if (!rules.rules.contains(each))
            rules.rules.append(each);
    }
    return rules;
}

Result<Subject> withClaims(Subject subject, const QStringList& claims)
{
    for (const QString& claim : claims) {
        if (claim.section('=', 0, 0).isEmpty() || claim.section('=', 1).isEmpty())
            return Failure{Tr::tr("“%1” is no claim of the form NAME=VALUE.").arg(claim)};
        subject.claims.insert(claim.section('=', 0, 0), claim.section('=', 1));
    }
    return subject;
}

} // namespace nacre::access
