#include "views/product/parts_model.h"

#include "model/base/tr.h"
#include "model/metamodel/meaning.h"
#include "model/product/names.h"
#include "views/extension/open_document.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

namespace nacre {
namespace {

void appendPartRows(const product::Source& source, const QList<product::ProductPart>& parts,
                    int whole, QList<PartRow>& rows)
{
    for (const product::ProductPart& part : parts) {
        const int number = static_cast<int>(rows.size());
        const int position = static_cast<int>(rows[whole].parts.size());
        rows[whole].parts.append(number);
        rows.append(
            {part.entity, part.name, source.textOf(part.count), part.assetId, whole, position});
        appendPartRows(source, part.parts, number, rows);
    }
}

} // namespace

QList<PartRow> partRowsOf(const product::Source& source, const Path& submodel)
{
    const product::Element top = source.at(submodel);
    QList<PartRow> rows{
        {top, product::nameOf(top.node, source.resolver, source.display.language), {}, {}}};
    appendPartRows(source, product::partsOf(source, top), 0, rows);
    return rows;
}

PartsModel::PartsModel(OpenDocument& open, QObject* parent)
    : QAbstractItemModel(parent), m_open(open)
{}

bool PartsModel::setRows(const QList<PartRow>& rows, const QSet<QString>& assets)
{
    const bool keepsShape =
        std::ranges::equal(rows, std::as_const(m_rows), {}, &PartRow::whole, &PartRow::whole);
    if (!keepsShape)
        beginResetModel();
    m_rows = rows;
    m_assets = assets;
    if (!keepsShape)
        endResetModel();
    else if (const int count = rowCount({}); count > 0) // Views repaint all for more than one cell.
        emit dataChanged(index(0, Name, {}), index(count - 1, AssetId, {}));
    return !keepsShape;
}

QModelIndex PartsModel::indexOf(int number) const
{
    return number > 0 ? createIndex(m_rows[number].position, Name, static_cast<quintptr>(number))
                      : QModelIndex();
}

bool PartsModel::hasShell(int number) const
{
    return m_assets.contains(m_rows[number].assetId.trimmed());
}

QModelIndex PartsModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column,
                             static_cast<quintptr>(m_rows[numberOf(parent)].parts[row]))
               : QModelIndex();
}

QModelIndex PartsModel::parent(const QModelIndex& index) const
{
    return indexOf(m_rows[numberOf(index)].whole);
}

int PartsModel::rowCount(const QModelIndex& parent) const
{
    return parent.column() > 0 ? 0 : static_cast<int>(m_rows[numberOf(parent)].parts.size());
}

QVariant PartsModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Part"), Tr::tr("Count"), Tr::tr("Asset id")}.value(section);
}

Qt::ItemFlags PartsModel::flags(const QModelIndex& index) const
{
    return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable
                           : Qt::ItemFlags();
}

QVariant PartsModel::data(const QModelIndex& index, int role) const
{
    const PartRow& row = m_rows[numberOf(index)];
    const int column = index.column();
    const QString& text = column == Name ? row.name : (column == Count ? row.count : row.assetId);
    switch (role) {
    case Qt::DisplayRole:
        return oneLine(text);
    case Qt::EditRole:
        return text;
    case Qt::ToolTipRole:
        return plainToolTip(column == Name
                                ? QString(text + '\n'
                                          + textIn(row.entity.node.list(Attr::Description),
                                                   m_open.display().language))
                                      .trimmed()
                                : text);
    case Qt::TextAlignmentRole:
        return int((column == Count ? Qt::AlignHCenter : Qt::AlignLeft) | Qt::AlignVCenter);
    case Qt::DecorationRole:
        return column == AssetId && hasShell(numberOf(index))
                   ? iconOf(Class::AssetAdministrationShell)
                   : QVariant();
    default:
        return {};
    }
}

bool PartsModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const product::Element entity = m_rows.at(numberOf(index)).entity;
    const QString text = value.toString();
    // The rows are read in the background, and may be a moment behind the document.
    if (role != Qt::EditRole || text == data(index, role).toString() || !m_open.at(entity.path)
        || m_open.at(entity.path).lineage() != entity.node.lineage())
        return false;
    Transaction change(m_open.document().snapshot());
    if (index.column() == Name) {
        product::setPartName(change, entity.path, text, m_open.display().language);
    } else if (index.column() == AssetId) {
        product::setPartAssetId(change, entity.path, text);
    } else if (const Result<> done =
                   product::setPartCount(change, entity.path, text, m_open.display());
               !done) {
        m_open.say(done.failure().cause);
        return false;
    }
    m_open.document().commit(Tr::tr("Change Part"), change);
    return true;
}

} // namespace nacre
