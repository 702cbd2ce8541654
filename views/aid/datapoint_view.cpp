#include "views/aid/datapoint_view.h"

#include "model/base/tr.h"
#include "model/editing/actions/table.h"
#include "views/aid/list_import.h"
#include "views/extension/notices.h"

#include <QHeaderView>

namespace nacre {

DatapointView::DatapointView(OpenDocument& document, Path assetInterface)
    : CellTable(document, Tr::tr("Datapoints")),
      m_interface(std::move(assetInterface)),
      m_model(new DatapointModel(document, m_interface, this))
{
    showModel(m_model, 3);
    horizontalHeader()->setToolTip(
        Tr::tr("Click a heading to sort the datapoints in the document."));
    addTableAction(Tr::tr("Duplicate Rows"), Qt::CTRL | Qt::Key_D, [this] { duplicateRows(); });
    addTableAction(Tr::tr("Sort by This Column"), {}, [this] { sortBy(currentIndex().column()); });

    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, &DatapointView::sortBy);
    connect(m_model, &QAbstractItemModel::modelReset, this, &DatapointView::fitColumns);
    connect(m_model, &QAbstractItemModel::rowsInserted, this,
            [this](const QModelIndex&, int first, int last) {
                if (last > first)
                    fitColumns();
            });
    fitColumns();
}

void DatapointView::fitColumns()
{
    static const QHash<QString, int> leastCharacters{
        {"name", 16}, {"href", 24}, {"function", 22}, {"type", 16}, {"", 11}};
    const int character = fontMetrics().averageCharWidth();
    resizeColumnsToContents();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const QString& id = m_model->columns()[column].id;
        // The first live column has the value, or an error in its place.
        const int least = id.isEmpty() && column == 1 ? 30 : leastCharacters.value(id, 7);
        setColumnWidth(
            column, std::clamp(columnWidth(column) + character, least * character, 36 * character));
    }
}

void DatapointView::sortBy(int column)
{
    const aid::Column key = m_model->columns().value(column);
    // The click has selected the whole column, which the next command would take for all rows.
    clearSelection();
    if (key.id.isEmpty())
        return;
    open().document().perform(Tr::tr("Sort by %1").arg(key.title), [&](Transaction& change) {
        const NodeList before = aid::datapointsOf(change.at(m_interface));
        aid::sortDatapoints(change, m_interface, key, Qt::AscendingOrder);
        if (std::ranges::equal(before, aid::datapointsOf(change.at(m_interface)), {},
                               &Node::identity, &Node::identity))
            aid::sortDatapoints(change, m_interface, key, Qt::DescendingOrder);
    });
}

void DatapointView::appendRow()
{
    open().document().perform(Tr::tr("Add a datapoint"),
                              [&](Transaction& change) { aid::addDatapoint(change, m_interface); });
}

void DatapointView::duplicateRows()
{
    setFocus();
    open().document().perform(Tr::tr("Duplicate datapoints"), [&](Transaction& change) {
        aid::duplicateDatapoints(change, m_interface, selectedRowNumbers());
    });
}

void DatapointView::paste(const QString& clipboardText)
{
    const auto list =
        aid::RegisterList::read(clipboardText.toUtf8(), aid::protocolOf(open().at(m_interface)));
    if (list && list->header >= 0) {
        importRegisterList(open(), m_interface, *list);
        return;
    }
    // Cells from a spreadsheet know nothing of the live columns.
    const QItemSelectionRange range = selectedRange();
    QList<aid::Column> columns = m_model->columns().mid(std::max(range.left(), 0));
    columns.removeIf([](const aid::Column& each) { return each.id.isEmpty(); });
    const QList<QStringList> cells = cellsIn(clipboardText);
    TableRemarks remarks;
    for (const QStringList& row : cells)
        remarks.leftOut += std::ranges::count_if(
            row.mid(columns.size()), [](const QString& text) { return !text.trimmed().isEmpty(); });
    if (remarks.leftOut > 0)
        announceLoss(open(), remarks.message());
    open().document().perform(Tr::tr("Paste datapoints"), [&](Transaction& change) {
        aid::fillDatapoints(change, m_interface,
                            range.isValid() ? range.top() : m_model->rowCount(), columns, cells);
    });
}

void DatapointView::clear(const QItemSelectionRange& range)
{
    open().document().perform(Tr::tr("Clear cells"), [&](Transaction& change) {
        aid::fillDatapoints(change, m_interface, range.top(),
                            m_model->columns().mid(range.left(), range.width()),
                            QList<QStringList>(range.height(), QStringList(range.width())));
    });
}

} // namespace nacre
