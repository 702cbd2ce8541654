#pragma once

#include "model/search/file_search.h"

#include <QAbstractTableModel>

namespace nacre {

/// The hits of a search over several files, and a row for each file that could not be read.
class HitTable : public QAbstractTableModel
{
public:
    struct Row {
        int source; ///< Its position among the sources of the search.
        QString file;
        Hit hit = {};
        QString failure = {};
    };

    using QAbstractTableModel::QAbstractTableModel;

    void clear();
    void append(int source, const SourceHits& result);
    const Row& rowAt(int row) const { return m_rows[row]; }
    qsizetype failures() const { return m_failures; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QList<Row> m_rows;
    qsizetype m_failures = 0;
};

} // namespace nacre
