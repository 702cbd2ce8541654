#include "model/access/permissions.h"

#include "model/access_rules/objects.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/partner/share.h"

namespace nacre::access {
namespace {

/// What is open to someone without a token is open to all, since anyone can leave theirs away.
bool isMeantFor(const Acl& acl, const Subject& subject)
{
    const QList<Expression>& attributes = acl.attributes.items;
    const bool hasClaims = std::ranges::all_of(attributes, [&](const Expression& each) {
        return each.op != Op::Claim || subject.claims.contains(each.text);
    });
    return acl.isEnabled && hasClaims
           && (!subject.claims.isEmpty()
               || attributes.contains(Expression{Op::Global, "ANONYMOUS"}));
}

Result<bool> isActive(const AccessRule& rule, FormulaScope& scope)
{
    for (const Expression& attribute : rule.acl.content.attributes.items) {
        if (const auto values = scope.valuesOf(attribute); !values)
            return values.failure();
    }
    return scope.holds(rule.formula.content);
}

Result<QSet<Path>> filteredOutBy(const Filter& filter, FormulaScope& scope, const Node& environment)
{
    const Failure unfit{Tr::tr("Nacre can filter elements and specific asset ids, but not “%1”.")
                            .arg(filter.fragment)};
    const std::optional<FieldPath> fragment = FieldPath::parse(filter.fragment);
    if (!fragment || fragment->attr || fragment->steps.isEmpty())
        return unfit;
    QSet<Path> paths;
    // Without the fragment's root, the object has nothing to filter.
    const Result<QList<FieldHit>> items = scope.hitsOf(*fragment);
    for (const FieldHit& item : items ? *items : QList<FieldHit>()) {
        const Result<bool> stays = scope.holds(filter.condition.content, item.bindings);
        if (stays && *stays)
            continue;
        const Node& node = environment.at(item.path);
        if (!node.is(Class::SubmodelElement) && !node.is(Class::SpecificAssetId))
            return unfit;
        paths.insert(item.path);
    }
    return paths;
}

bool hasIdleFilter(const AccessRule& rule, const Node& environment)
{
    const auto fragment = rule.filter ? FieldPath::parse(rule.filter->fragment) : std::nullopt;
    return fragment && fragment->namesNothingIn(environment);
}

bool liesInAny(Path path, const QSet<Path>& places)
{
    while (!places.isEmpty() && !path.isEmpty() && !places.contains(path))
        path.removeLast();
    return places.contains(path);
}

QString unevaluated(qsizetype rule, const QString& cause)
{
    return Tr::tr("Rule %1 cannot be evaluated: %2").arg(QString::number(rule + 1), cause);
}

} // namespace

Permissions::Permissions(const RuleSet& rules, const Node& environment, const Subject& subject)
    : m_environment(environment)
{
    for (qsizetype position = 0; position < rules.rules.size(); ++position) {
        const Result<AccessRule> rule = spelledOut(rules.rules[position], rules);
        if (!rule)
            m_failures.insert(position, rule.failure().cause);
        else if (isMeantFor(rule->acl.content, subject))
            apply(position, *rule, subject);
    }
}

void Permissions::apply(qsizetype position, const AccessRule& rule, const Subject& subject)
{
    QList<Path> targets;
    for (const RuleObject& object : rule.objects.items)
        targets += targetsOf(object, m_environment);
    std::optional<QString> failure;
    bool wasEvaluated = false;
    bool wasActive = false;
    for (const Path& target : std::as_const(targets)) {
        FormulaScope scope(m_environment, subject, target);
        const Result<bool> active = isActive(rule, scope);
        Result<QSet<Path>> filteredOut = active ? Result(QSet<Path>()) : active.failure();
        if (active && *active && rule.filter)
            filteredOut = filteredOutBy(*rule.filter, scope, m_environment);
        wasEvaluated |= static_cast<bool>(filteredOut);
        wasActive |= filteredOut && *active;
        if (!filteredOut)
            failure = filteredOut.failure().cause;
        if (filteredOut && *active)
            grant(target, {position, rule.acl.content, *filteredOut});
        else if (rule.acl.content.gives(Right::Read))
            m_refusals[target].append(
                filteredOut ? Tr::tr("The condition of rule %1 is not met.").arg(position + 1)
                            : unevaluated(position, *failure));
    }
    // A rule for every route that asks for $sm fails on each shell, and is fine all the same.
    if (failure && !wasEvaluated)
        m_failures.insert(position, *failure);
    if (wasActive && hasIdleFilter(rule, m_environment))
        m_idleFilters.append(position);
}

void Permissions::grant(const Path& target, const Grant& grant)
{
    m_grants[target].append(grant);
    if (liesInAny(target, grant.filteredOut))
        return;
    for (const Right right : allRights()) {
        for (Path holder = parentOf(target); grant.acl.gives(right) && !holder.isEmpty();
             holder.removeLast())
            m_holders[right].insert(holder);
    }
}

QList<const Permissions::Grant*> Permissions::grantsOver(const Path& path, Right right) const
{
    QList<const Grant*> grants;
    for (Path place = path; !place.isEmpty(); place.removeLast()) {
        const auto found = m_grants.constFind(place);
        if (found == m_grants.constEnd())
            continue;
        for (const Grant& each : *found) {
            if (each.acl.gives(right))
                grants.append(&each);
        }
    }
    std::ranges::sort(grants, {}, &Grant::rule);
    return grants;
}

std::optional<qsizetype> Permissions::ruleFor(const Path& path, Right right) const
{
    for (const Grant* each : grantsOver(path, right)) {
        if (!liesInAny(path, each->filteredOut))
            return each->rule;
    }
    return std::nullopt;
}

Extent Permissions::extentAt(const Path& path, Right right) const
{
    if (!ruleFor(path, right))
        return m_holders.value(right).contains(path) ? Extent::Part : Extent::Nothing;
    const auto isHole = [&](const Path& each) {
        return isWithin(each, path) && !ruleFor(each, right);
    };
    const bool hasHoles = std::ranges::any_of(grantsOver(path, right), [&](const Grant* each) {
        return std::ranges::any_of(each->filteredOut, isHole);
    });
    return hasHoles ? Extent::Part : Extent::Whole;
}

QString Permissions::explanationAt(const Path& path) const
{
    if (const std::optional<qsizetype> rule = ruleFor(path, Right::Read))
        return Tr::tr("Rule %1 allows reading this.").arg(*rule + 1);
    if (extentAt(path, Right::Read) == Extent::Part)
        return Tr::tr("Only some of what this holds may be read.");
    if (const QList<const Grant*> grants = grantsOver(path, Right::Read); !grants.isEmpty())
        return Tr::tr("The filter of rule %1 leaves this out.").arg(grants.first()->rule + 1);
    if (const std::optional<qsizetype> rule = ruleFor(path, Right::View))
        return Tr::tr("Rule %1 shows only that this exists.").arg(*rule + 1);
    constexpr qsizetype mostReasons = 3;
    QStringList reasons{Tr::tr("No rule allows reading this.")};
    for (Path place = path; !place.isEmpty(); place.removeLast())
        reasons += m_refusals.value(place);
    reasons.removeDuplicates();
    return reasons.mid(0, 1 + mostReasons).join(' ');
}

/// A relationship cannot leave without its two ends, which are its value.
bool Permissions::holdsUpItsAnnotations(const Path& holder) const
{
    return m_environment.at(holder).is(Class::AnnotatedRelationshipElement)
           && !ruleFor(holder, Right::Read);
}

QSet<Path> Permissions::readablePaths() const
{
    QList<Path> waiting;
    for (const Attr list : {Attr::AssetAdministrationShells, Attr::Submodels}) {
        for (Step step{list, 0}; m_environment.at(step); ++step.index)
            waiting.append({step});
    }
    const QSet<Path> holders = m_holders.value(Right::Read);
    QSet<Path> paths;
    while (!waiting.isEmpty()) {
        const Path path = waiting.takeLast();
        if ((holders.contains(path) && !holdsUpItsAnnotations(path))
            || ruleFor(path, Right::Read)) {
            paths.insert(path);
            waiting += selectablesAt(m_environment, path);
        }
    }
    return paths;
}

QList<Notice> Permissions::notices() const
{
    QList<Notice> all;
    for (const auto [rule, cause] : m_failures.asKeyValueRange())
        all.append({"rule-not-evaluated", unevaluated(rule, cause)});
    for (const qsizetype rule : m_idleFilters)
        all.append(
            {"filter-names-nothing",
             Tr::tr("The filter of rule %1 names nothing in the document, so it withholds nothing.")
                 .arg(rule + 1)});
    QList<Path> holders = m_holders.value(Right::Read).values();
    std::sort(holders.begin(), holders.end());
    for (const Path& holder : std::as_const(holders)) {
        if (holdsUpItsAnnotations(holder))
            all.append(
                {"annotations-left-out", Tr::tr("The annotations of “%1” are left out, since the "
                                                "relationship itself may not be read.")
                                             .arg(idShortPathOf(m_environment, holder))});
    }
    return all;
}

} // namespace nacre::access
