#include "views/pages/list_table_model.h"

#include "model/base/tr.h"
#include "model/editing/actions/table.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/product/document_table.h"
#include "model/search/places.h"
#include "views/editors/field_row.h"
#include "views/extension/notices.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

namespace nacre {

ListTableModel::ListTableModel(OpenDocument& open, Path list, QObject* parent)
    : QAbstractTableModel(parent), m_open(open), m_list(std::move(list))
{
    connect(&open, &OpenDocument::refreshed, this, &ListTableModel::refresh);
    connect(&open, &OpenDocument::adviceChanged, this, &ListTableModel::refresh);
    refresh();
}

void ListTableModel::refresh()
{
    const Node& list = m_open.at(m_list);
    const auto rows = static_cast<int>(list.list(Attr::Value).size());
    const bool isSame = std::exchange(m_shown, list).identity() == list.identity();
    if (const QStringList columns = isSame ? m_columns : findColumns(); columns != m_columns) {
        beginResetModel();
        m_columns = columns;
        m_rows = rows;
        endResetModel();
    } else if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    if (rows > 0 && columnCount() > 0) {
        emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

QStringList ListTableModel::findColumns()
{
    QStringList columns;
    m_leadingTitles.clear();
    for (const product::DocumentColumn& each : product::documentColumnsOf(m_shown)) {
        columns.append(each.way);
        m_leadingTitles.append(each.title);
    }
    columns += tableColumnsOf(m_shown);
    columns.removeDuplicates();
    return columns;
}

void ListTableModel::fill(const QString& name, int row, int column, const QList<QStringList>& cells)
{
    // The edit may retire this model.
    OpenDocument& open = m_open;
    TableRemarks remarks;
    open.document().perform(name, [&](Transaction& change) {
        const Node before = change.environment();
        remarks = fillTable(change, m_list, row, m_columns.mid(column), cells, open.display());
        product::completeDocuments(change, m_list, before);
    });
    if (remarks.leftOut > 0)
        announceLoss(open, remarks.message());
    else if (!remarks.keptLanguages.isEmpty())
        open.say(remarks.message());
}

std::optional<Path> ListTableModel::cellAt(int row, int column) const
{
    return tableCell(m_open.environment(), m_list, row, m_columns.value(column));
}

Path ListTableModel::pathAt(const QModelIndex& index) const
{
    return cellAt(index.row(), index.column()).value_or(m_list / Step{Attr::Value, index.row()});
}

int ListTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_rows;
}

int ListTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

Qt::ItemFlags ListTableModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return {};
    const std::optional<Path> cell = cellAt(index.row(), index.column());
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     !cell || hasTypableValue(m_open.at(*cell)));
}

QVariant ListTableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const bool isText = role == Qt::DisplayRole || role == Qt::EditRole;
    if (!isText && role != Qt::DecorationRole && role != Qt::ToolTipRole)
        return {};
    const std::optional<Path> cell = cellAt(index.row(), index.column());
    if (!cell)
        return isText ? QString() : QVariant();
    const Node& element = m_open.at(*cell);
    if (isText) {
        const QString text = valueText(element, m_open.display());
        if (role == Qt::DisplayRole && element.is(Class::SubmodelElementList))
            return Tr::tr("Entries: %L1").arg(element.list(Attr::Value).size());
        return role == Qt::EditRole ? text : oneLine(text);
    }
    if (const QList<Mark> marks = m_open.marksOf(*cell); !marks.isEmpty())
        return role == Qt::ToolTipRole ? QVariant(plainToolTip(marks.first().message))
                                       : iconNamed(iconNameOf(marks.first().tone));
    return role == Qt::DecorationRole && !hasTypableValue(element) ? iconOf(element.type())
                                                                   : QVariant();
}

bool ListTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || value == data(index, role))
        return false;
    fill(Tr::tr("Change a cell of %1").arg(titleAt(m_open.environment(), m_list)), index.row(),
         index.column(), {QStringList{value.toString()}});
    return true;
}

QString ListTableModel::columnTitle(int column) const
{
    if (column < m_leadingTitles.size())
        return m_leadingTitles.value(column);
    std::optional<Path> cell;
    for (int row = 0; !cell && row < m_rows; ++row)
        cell = cellAt(row, column);
    if (!cell)
        return {};
    QString title =
        m_columns.value(column).isEmpty() ? Tr::tr("Value") : formLabelOf(m_open, *cell);
    if (const QString unit = unitOf(m_open.at(*cell), m_open.document().resolver());
        !unit.isEmpty())
        title = oneLine(QString("%1 (%2)").arg(title, unit));
    // Above a nested value stands what it lies in. An item's own label would be one row's content.
    const Path holder = parentOf(*cell);
    if (holder.size() <= m_list.size() + 1 || m_open.at(holder).is(Class::SubmodelElementList))
        return title;
    if (!m_open.at(parentOf(holder)).is(Class::SubmodelElementList))
        return formLabelOf(m_open, holder) + '\n' + title;
    return QString("%1 [%2]\n%3")
        .arg(formLabelOf(m_open, parentOf(holder)), QString::number(holder.last().index), title);
}

QString ListTableModel::rowTitle(int row) const
{
    // In a wide table the title would be out of sight.
    constexpr qsizetype longest = 30;
    const bool isWide = m_columns.size() > 4 && m_leadingTitles.isEmpty();
    const QString title = isWide ? contentTitleOf(m_shown, row, m_open.display()) : QString();
    return QString(QString::number(row) + "  " + oneLine(title, longest)).trimmed();
}

QVariant ListTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole ? rowTitle(section) : QVariant();
    if (role == Qt::ToolTipRole)
        return plainToolTip(columnTitle(section));
    return role == Qt::DisplayRole ? columnTitle(section) : QVariant();
}

} // namespace nacre
