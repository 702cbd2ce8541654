#include "views/pages/cell_table.h"

#include "model/base/cells.h"
#include "model/base/tr.h"
#include "views/actions/deleting.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace nacre {
namespace {

/// Offers a column's usual values, and takes any other too.
class CellDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override
    {
        const QStringList choices = index.data(CellTable::choicesRole).toStringList();
        if (choices.isEmpty()) {
            QWidget* editor = QStyledItemDelegate::createEditor(parent, option, index);
            // Qt's default would cut a long value.
            if (auto* line = qobject_cast<QLineEdit*>(editor))
                line->setMaxLength(std::numeric_limits<int>::max());
            return editor;
        }
        auto* box = new QComboBox(parent);
        box->setEditable(true);
        box->addItems(choices);
        box->view()->setMinimumWidth(box->sizeHint().width());
        return box;
    }
};

} // namespace

CellTable::CellTable(OpenDocument& open, const QString& accessibleName) : m_open(open)
{
    setAccessibleName(accessibleName);
    setItemDelegate(new CellDelegate(this));
    setWordWrap(false);
    setSelectionMode(QAbstractItemView::ContiguousSelection);
    setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(20);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);

    addTableAction(Tr::tr("Copy Cells"), QKeySequence::Copy, [this] { copyCells(); });
    addTableAction(Tr::tr("Paste Cells"), QKeySequence::Paste,
                   [this] { paste(QApplication::clipboard()->text()); });
    addTableAction(Tr::tr("Clear Cells"), Qt::Key_Delete, [this] {
        if (const QItemSelectionRange range = selectedRange(); range.isValid())
            clear(range);
    });
    addTableAction(Tr::tr("Show in the Tree"), Qt::Key_F12, [this] { showInTree(); });
    addTableAction(Tr::tr("Add a Row"), Qt::CTRL | Qt::Key_Return, [this] { addRow(); });
    addTableAction(Tr::tr("Remove Rows"), Qt::CTRL | Qt::Key_Delete, [this] { removeRows(); });
}

void CellTable::showModel(QAbstractItemModel* rows, int leastRows)
{
    setModel(rows);
    const auto fitHeight = [this, leastRows] {
        constexpr int mostRows = 14;
        setFixedHeight(std::clamp(model()->rowCount(), leastRows, mostRows)
                           * verticalHeader()->defaultSectionSize()
                       + horizontalHeader()->sizeHint().height()
                       + horizontalScrollBar()->sizeHint().height() + 2 * frameWidth());
    };
    connect(&m_open, &OpenDocument::refreshed, this, fitHeight);
    fitHeight();
}

void CellTable::addTableAction(const QString& text, const QKeySequence& keys,
                               const std::function<void()>& run)
{
    addAction(text, keys, this, run)->setShortcutContext(Qt::WidgetShortcut);
}

QItemSelectionRange CellTable::selectedRange() const
{
    return selectionModel()->selection().value(0);
}

QList<qsizetype> CellTable::selectedRowNumbers() const
{
    const QItemSelectionRange range = selectedRange();
    QList<qsizetype> rows;
    for (int row = range.top(); range.isValid() && row <= range.bottom(); ++row)
        rows.append(row);
    if (rows.isEmpty())
        m_open.say(Tr::tr("Select some rows first."));
    return rows;
}

void CellTable::addRow()
{
    setFocus();
    appendRow();
    setCurrentIndex(model()->index(model()->rowCount() - 1, 0));
}

void CellTable::removeRows()
{
    setFocus();
    QList<SelectedItem> entries;
    for (const qsizetype row : selectedRowNumbers())
        entries.append({pathOfRow(static_cast<int>(row))});
    if (!entries.isEmpty())
        askAndDelete(m_open, entries);
}

void CellTable::copyCells()
{
    const QItemSelectionRange range = selectedRange();
    QList<QStringList> cells;
    for (const qsizetype row : selectedRowNumbers()) {
        cells.emplaceBack();
        for (int column = range.left(); column <= range.right(); ++column)
            cells.last().append(guardCell(
                model()->index(static_cast<int>(row), column).data(Qt::EditRole).toString()));
    }
    if (!cells.isEmpty())
        QApplication::clipboard()->setText(formatCells(cells));
}

QList<QStringList> CellTable::cellsIn(const QString& clipboardText)
{
    QList<QStringList> cells = parseCells(clipboardText);
    for (QStringList& row : cells)
        std::ranges::transform(row, row.begin(), unguardCell);
    return cells;
}

void CellTable::dataChanged(const QModelIndex& topLeft, const QModelIndex& bottomRight,
                            const QList<int>& roles)
{
    // Qt would reset what is being typed, each time that the validator reports.
    if (state() == EditingState)
        viewport()->update();
    else
        QTableView::dataChanged(topLeft, bottomRight, roles);
}

void CellTable::showInTree()
{
    if (currentIndex().isValid())
        m_open.reveal(pathOfCell(currentIndex()));
}

} // namespace nacre
