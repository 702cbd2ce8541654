#pragma once

#include "model/product/parts.h"

#include <QAbstractItemModel>

namespace nacre {

class OpenDocument;

/// A part, with its place in a list of all parts in which each whole comes before its parts.
struct PartRow {
    product::Element entity;
    QString name;
    QString count;
    QString assetId;
    int whole = -1;
    int position = 0; ///< Among the parts of its whole.
    QList<int> parts = {};
};

/// The first row stands for the submodel, and holds the topmost parts.
QList<PartRow> partRowsOf(const product::Source& source, const Path& submodel);

class PartsModel : public QAbstractItemModel
{
public:
    enum Column : std::uint8_t { Name, Count, AssetId, ColumnCount };

    PartsModel(OpenDocument& open, QObject* parent);

    /// `assets` are the ids of those that have a shell to go to. True if the views must start anew.
    bool setRows(const QList<PartRow>& rows, const QSet<QString>& assets);
    const QList<PartRow>& rows() const { return m_rows; }
    static int numberOf(const QModelIndex& index) { return static_cast<int>(index.internalId()); }
    QModelIndex indexOf(int number) const;
    bool hasShell(int number) const;

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    OpenDocument& m_open;
    QList<PartRow> m_rows{PartRow()};
    QSet<QString> m_assets;
};

} // namespace nacre
