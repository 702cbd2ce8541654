#pragma once

#include "views/extension/open_document.h"

#include <QAbstractTableModel>

namespace nacre {

/// A list's items as rows, and the values in them as columns.
class ListTableModel : public QAbstractTableModel
{
public:
    ListTableModel(OpenDocument& open, Path list, QObject* parent);

    /// One undo step of that name, from this cell on. Tells the user what it has left undone.
    void fill(const QString& name, int row, int column, const QList<QStringList>& cells);
    /// The element in the cell, or else the row's item.
    Path pathAt(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;
    QVariant headerData(int section, Qt::Orientation orientation,
                        int role = Qt::DisplayRole) const override;

private:
    void refresh();
    QStringList findColumns();
    QString columnTitle(int column) const;
    QString rowTitle(int row) const;
    std::optional<Path> cellAt(int row, int column) const;

    OpenDocument& m_open;
    Path m_list;
    Node m_shown; ///< The list that the columns are of.
    QStringList m_columns;
    QStringList m_leadingTitles; ///< Of the first columns, where the kind of list has its own.
    int m_rows = 0;
};

} // namespace nacre
