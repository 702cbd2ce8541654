#pragma once

#include "views/extension/open_document.h"

#include <QAbstractTableModel>
#include <QPointer>

namespace nacre {

/// Places in one state of a document, as a table of where they are and what is there.
class ResultList : public QAbstractTableModel
{
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setResults(const OpenDocument& open, const QList<Path>& paths);
    const QList<Path>& paths() const { return m_paths; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Node m_environment;
    DisplayOptions m_display;
    QList<Path> m_paths;
};

} // namespace nacre
