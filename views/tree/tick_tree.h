#pragma once

#include "model/metamodel/node.h"

#include <QSet>
#include <QTreeWidget>

namespace nacre {

/// The shells, submodels, elements and asset ids of an environment, each with a check box.
class TickTree : public QTreeWidget
{
    Q_OBJECT

public:
    explicit TickTree(const Node& environment);

    const QSet<Path>& ticked() const { return m_ticked; }
    void setTickedPaths(const QSet<Path>& paths);

signals:
    void tickedChanged();

private:
    void addRows(QTreeWidgetItem* parent, const QList<Path>& paths);
    void fill(QTreeWidgetItem* item);
    void toggle(QTreeWidgetItem* item);
    void showTicks();

    Node m_environment;
    QSet<Path> m_ticked;
    QHash<QTreeWidgetItem*, Path> m_paths; ///< Rows are made when their parent is opened.
};

} // namespace nacre
