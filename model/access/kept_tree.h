#pragma once

#include <QStringList>

#include <vector>

namespace nacre::access {

/// What an upgrade has kept in an extension, as JSON or as an outline of XML, read back.
struct KeptTree {
    QString name = {};
    QString text = {};
    std::vector<KeptTree> members = {};

    static KeptTree parse(const QString& kept);

    /// The members with one of these names. An array stands for its items.
    QList<const KeptTree*> all(const QStringList& names) const;
    /// The text of the first such member.
    QString textOf(const QString& member) const;
    /// The outermost trees, from this one down, that have such a member.
    QList<const KeptTree*> holdersOf(const QString& member) const;
};

} // namespace nacre::access
