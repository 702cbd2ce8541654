#pragma once

#include "model/access/formulas.h"

#include <QSet>

namespace nacre::access {

enum class Extent : std::uint8_t { Nothing, Part, Whole };

/// What the rules allow one subject in one state of a document. Whatever no rule gives is denied.
class Permissions
{
public:
    Permissions() = default;
    Permissions(const RuleSet& rules, const Node& environment, const Subject& subject);

    /// The position of the first rule that gives the right on the thing or on one that holds it.
    std::optional<qsizetype> ruleFor(const Path& path, Right right) const;
    /// How much of the thing, and of all in it, the right covers.
    Extent extentAt(const Path& path, Right right) const;
    /// In a sentence, which rule lets the subject read it, or why none does.
    QString explanationAt(const Path& path) const;

    /// The shells, submodels, elements and asset ids that may be read, and those that hold them.
    QSet<Path> readablePaths() const;
    /// Where the subject gets more or less than the rules seem to mean, as through one that cannot
    /// be evaluated.
    QList<Notice> notices() const;

private:
    struct Grant {
        qsizetype rule;
        Acl acl;
        QSet<Path> filteredOut;
    };

    void apply(qsizetype position, const AccessRule& rule, const Subject& subject);
    void grant(const Path& target, const Grant& grant);
    bool holdsUpItsAnnotations(const Path& holder) const;
    QList<const Grant*> grantsOver(const Path& path, Right right) const;

    Node m_environment;
    QHash<Path, QList<Grant>> m_grants;
    QHash<Path, QStringList> m_refusals; ///< Why rules for reading give nothing there.
    QHash<Right, QSet<Path>> m_holders;  ///< Of things that a right is given on.
    QMap<qsizetype, QString> m_failures; ///< By rule.
    QList<qsizetype> m_idleFilters;      ///< The rules whose filter names nothing.
};

} // namespace nacre::access
