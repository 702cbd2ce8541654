#include "views/aid/datapoint_model.h"

#include "model/base/tr.h"
#include "model/metamodel/local_values.h"
#include "views/pages/cell_table.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

namespace nacre {
namespace {

enum LiveColumn { ValueColumn = 1, TimeColumn };

bool isBound(const aid::Column& column)
{
    return column.part == aid::Column::Part::Min || column.part == aid::Column::Part::Max;
}

} // namespace

DatapointModel::DatapointModel(OpenDocument& open, Path assetInterface, QObject* parent)
    : QAbstractTableModel(parent), m_open(open), m_interface(std::move(assetInterface))
{
    connect(&open, &OpenDocument::refreshed, this, &DatapointModel::refresh);
    connect(&open, &OpenDocument::adviceChanged, this, &DatapointModel::announceCells);
    refresh();
}

void DatapointModel::refresh()
{
    const Node& assetInterface = m_open.at(m_interface);
    const NodeList rows = aid::datapointsOf(assetInterface);
    QList<aid::Column> columns = aid::columnsOf(aid::protocolOf(assetInterface));
    if (m_isLive)
        columns = columns.first(1) + QList<aid::Column>{{{}, Tr::tr("Value")}, {{}, Tr::tr("Time")}}
                  + columns.sliced(1);
    const auto count = static_cast<int>(rows.size());
    if (!std::ranges::equal(columns, m_columns, {}, &aid::Column::title, &aid::Column::title)) {
        beginResetModel();
        m_columns = columns;
        m_rows = rows;
        endResetModel();
    } else if (count > rowCount()) {
        beginInsertRows({}, rowCount(), count - 1);
        m_rows += rows.sliced(rowCount());
        endInsertRows();
    } else if (count < rowCount()) {
        beginRemoveRows({}, count, rowCount() - 1);
        m_rows.resize(count);
        endRemoveRows();
    }
    // The rows that stay may change only once the others have come or gone.
    m_rows = rows;
    announceCells();
}

void DatapointModel::announceCells()
{
    if (!m_rows.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

Path DatapointModel::pathOf(int row) const
{
    return aid::datapointPath(m_open.environment(), m_interface, row);
}

void DatapointModel::showLiveColumns()
{
    m_isLive = true;
    m_samples.clear();
    refresh();
}

void DatapointModel::setSample(std::uint64_t lineage, const aid::Sample& sample)
{
    m_samples.insert(lineage, sample);
    if (!m_rows.isEmpty())
        emit dataChanged(index(0, ValueColumn), index(rowCount() - 1, TimeColumn));
}

aid::Sample DatapointModel::sampleOf(int row) const
{
    return row < 0 || row >= rowCount() ? aid::Sample() : m_samples.value(m_rows[row].lineage());
}

int DatapointModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int DatapointModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

Qt::ItemFlags DatapointModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable, index.isValid() && !m_columns[index.column()].id.isEmpty());
}

QString DatapointModel::textAt(const QModelIndex& index) const
{
    const QLocale& locale = m_open.display().locale;
    if (const aid::Column& column = m_columns[index.column()]; !column.id.isEmpty()) {
        const QString text = column.textOf(m_rows[index.row()]);
        return isBound(column) ? toLocalText(text, "xs:double", locale) : text;
    }
    const aid::Sample sample = sampleOf(index.row());
    if (index.column() == TimeColumn)
        return sample.time.time().toString(Qt::ISODate);
    if (!sample.error.isEmpty())
        return sample.error;
    return aid::termText(m_rows[index.row()], u"type") == u"string"
               ? sample.value
               : toLocalText(sample.value, "xs:double", locale);
}

std::optional<Mark> DatapointModel::markAt(const QModelIndex& index) const
{
    const aid::Column& column = m_columns[index.column()];
    const Node& datapoint = m_rows[index.row()];
    // The quantity and the maximum share their element with the column before them.
    if (column.id.isEmpty() || column.part == aid::Column::Part::Quantity
        || column.part == aid::Column::Part::Max)
        return std::nullopt;
    const bool isName = column.part == aid::Column::Part::Name;
    if (!isName && !aid::term(datapoint, column.term))
        return std::nullopt;
    const QList<Mark> marks = m_open.marksOf(
        pathOf(index.row()) + (isName ? Path() : aid::pathTowards(datapoint, column.term)));
    return marks.isEmpty() ? std::nullopt : std::optional(marks.first());
}

QVariant DatapointModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const bool isLiveValue = m_isLive && index.column() == ValueColumn;
    const aid::Sample sample = isLiveValue ? sampleOf(index.row()) : aid::Sample();
    switch (role) {
    case Qt::DisplayRole:
        // The column of the units may be out of sight.
        if (isLiveValue && sample.error.isEmpty() && !sample.value.isEmpty())
            return oneLine(textAt(index) + ' ' + aid::termText(m_rows[index.row()], u"unit"))
                .trimmed();
        return oneLine(textAt(index));
    case Qt::EditRole:
        return textAt(index);
    case CellTable::choicesRole:
        return m_columns[index.column()].id.isEmpty() ? QStringList()
                                                      : m_columns[index.column()].choices();
    case Qt::ForegroundRole:
        return sample.error.isEmpty() ? QVariant() : colorOf(Tone::Error);
    case Qt::DecorationRole: {
        const std::optional<Mark> mark = markAt(index);
        return mark ? iconNamed(iconNameOf(mark->tone)) : QVariant();
    }
    case Qt::ToolTipRole: {
        const std::optional<Mark> mark = markAt(index);
        return plainToolTip(mark ? mark->message : oneLine(textAt(index)));
    }
    default:
        return {};
    }
}

bool DatapointModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || value == data(index, role))
        return false;
    const aid::Column column = m_columns[index.column()];
    const QString text = isBound(column)
                             ? fromLocalText(value.toString(), "xs:double", m_open.display().locale)
                             : value.toString();
    m_open.document().perform(Tr::tr("Change a datapoint"), [&](Transaction& change) {
        aid::fillDatapoints(change, m_interface, index.row(), {column}, {{text}});
    });
    return true;
}

QVariant DatapointModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return orientation == Qt::Vertical ? QVariant(section + 1) : m_columns.value(section).title;
}

} // namespace nacre
