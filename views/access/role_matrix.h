#pragma once

#include "model/access/roles.h"

#include <QTreeWidget>

namespace nacre {

/// The tree against the roles, with a check box for reading, writing and invoking.
class RoleMatrix : public QTreeWidget
{
    Q_OBJECT

public:
    explicit RoleMatrix(const Node& environment);

    void setRules(const access::RuleSet& rules);

signals:
    /// The box shows the old state until setRules() is called.
    void toggled(const nacre::access::Role& role, const nacre::Path& path,
                 nacre::access::Right right, bool isGiven);

private:
    void addRows(QTreeWidgetItem* parent, const QList<Path>& paths);
    void fill(QTreeWidgetItem* item);
    void toggle(QTreeWidgetItem* item, int column);
    void showRights();
    void showRightsOf(QTreeWidgetItem& row, const Path& path) const;

    Node m_environment;
    QSet<Path> m_invocable; ///< Operations, and what holds them.
    QList<access::Role> m_roles;
    QList<access::Permissions> m_permissions;
    QHash<QTreeWidgetItem*, Path> m_paths; ///< Rows are made when their parent is opened.
};

} // namespace nacre
