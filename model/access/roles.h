#pragma once

#include "model/access/permissions.h"

// Rules as a table of roles and things, for those who write no formulas.

namespace nacre::access {

/// Those who have a claim with a certain value. Without a claim, everyone.
struct Role {
    QString claim = {};
    QString value = {};

    static Role named(const QString& name) { return {"role", name}; }
    bool isEveryone() const { return claim.isEmpty(); }
    QString title() const;
    Subject subject() const;

    bool operator==(const Role&) const = default;
};

/// Everyone, and then each value that a formula compares a claim with.
QList<Role> rolesIn(RuleSet rules);
/// A rule that gives the role these rights on the objects, under no further condition.
AccessRule plainRule(const Role& role, const QList<Right>& rights,
                     const QList<RuleObject>& objects);

/// The role gets a rule without objects, which keeps its name until it has rights.
Result<RuleSet> withRole(RuleSet rules, const QString& name);
/// Fails if a rule that is not a plain one names the role.
Result<RuleSet> withoutRole(RuleSet rules, const Role& role);

/// Gives or takes a right on a thing and all in it. Taking it from a part of a container leaves it
/// on the other parts. Fails if the right comes from a rule that is no plain one of this role.
Result<RuleSet> withRight(RuleSet rules, const Node& environment, const Role& role,
                          const Path& path, Right right, bool isGiven);

/// How a receiver calls the sender's roles and claims. All change at once, so two can swap.
struct RoleMapping {
    QList<std::pair<Role, QString>> values = {};
    QHash<QString, QString> claims = {};
};
Result<RuleSet> mapped(RuleSet rules, const RoleMapping& mapping);

/// Both sets as one. Fails if they define one name in different ways.
Result<RuleSet> joined(RuleSet rules, const RuleSet& more);

/// Each claim is spelled as NAME=VALUE.
Result<Subject> withClaims(Subject subject, const QStringList& claims);

} // namespace nacre::access
