#pragma once

#include "model/validation/grouping.h"
#include "views/validation/problem_advisor.h"

#include <QAbstractItemModel>

namespace nacre {

/// Problems in their groups, the most important first. A group of one has no row of its own.
class ProblemModel : public QAbstractItemModel
{
public:
    enum Column { MessageColumn, PlaceColumn, FixColumn, ColumnCount };

    struct Filter {
        QString text;
        bool errors = true;
        bool warnings = true;

        bool operator==(const Filter&) const = default;
    };

    using QAbstractItemModel::QAbstractItemModel;

    /// False if that is what it shows already.
    bool show(std::shared_ptr<const Findings> findings, const Filter& filter);
    /// The one problem of a row, or all of its group.
    QList<Problem> problemsAt(const QModelIndex& index) const;
    QString groupTitleAt(const QModelIndex& index) const { return groupAt(index).title; }

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& = {}) const override { return ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation, int role) const override;

private:
    struct Group : ProblemGroup {
        bool isFixable = false;
    };

    const Group& groupAt(const QModelIndex& index) const;
    qsizetype firstAt(const QModelIndex& index) const;
    QString textAt(const QModelIndex& index) const;

    std::shared_ptr<const Findings> m_findings;
    Filter m_filter;
    QList<Group> m_groups;
};

} // namespace nacre
