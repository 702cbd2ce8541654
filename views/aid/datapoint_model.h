#pragma once

#include "model/aid/datapoint_table.h"
#include "model/aid/live/connection.h"
#include "views/extension/open_document.h"

#include <QAbstractTableModel>

namespace nacre {

/// The datapoints of an interface. Once values have been read, two columns follow the name.
class DatapointModel : public QAbstractTableModel
{
public:
    DatapointModel(OpenDocument& open, Path assetInterface, QObject* parent);

    /// For each column of the model; those of live values have no id.
    const QList<aid::Column>& columns() const { return m_columns; }
    Path pathOf(int row) const;

    void showLiveColumns();
    void setSample(std::uint64_t lineage, const aid::Sample& sample);
    aid::Sample sampleOf(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void refresh();
    void announceCells();
    QString textAt(const QModelIndex& index) const;
    std::optional<Mark> markAt(const QModelIndex& index) const;

    OpenDocument& m_open;
    Path m_interface;
    NodeList m_rows;
    QList<aid::Column> m_columns;
    bool m_isLive = false;
    QHash<std::uint64_t, aid::Sample> m_samples;
};

} // namespace nacre
