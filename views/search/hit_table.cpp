#include "views/search/hit_table.h"

#include "model/base/tr.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

#include <QFileInfo>

namespace nacre {
namespace {

QStringList hitColumns()
{
    return {Tr::tr("File"), Tr::tr("Shell"), Tr::tr("Place"), Tr::tr("Value"), Tr::tr("Unit")};
}

} // namespace

void HitTable::clear()
{
    beginResetModel();
    m_rows.clear();
    m_failures = 0;
    endResetModel();
}

void HitTable::append(int source, const SourceHits& result)
{
    QList<Row> rows;
    for (const Hit& hit : result.hits)
        rows.append({source, result.file, hit});
    if (result.failure) {
        rows.append({.source = source,
                     .file = result.file,
                     .failure = result.failure->inFile({}).message()});
        ++m_failures;
    }
    if (rows.isEmpty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(rows.size()) - 1);
    m_rows += rows;
    endInsertRows();
}

int HitTable::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int HitTable::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(hitColumns().size());
}

QVariant HitTable::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = m_rows[index.row()];
    if (role == Qt::DecorationRole && index.column() == 0 && !row.failure.isEmpty())
        return iconNamed("warning");
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const QStringList texts{role == Qt::ToolTipRole ? row.file : QFileInfo(row.file).fileName(),
                            row.hit.shells.join(", "), row.hit.idShortPath + row.failure,
                            row.hit.value, row.hit.unit};
    const QString text = oneLine(texts[index.column()]);
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

QVariant HitTable::headerData(int section, Qt::Orientation, int role) const
{
    return role == Qt::DisplayRole ? hitColumns().value(section) : QVariant();
}

} // namespace nacre
