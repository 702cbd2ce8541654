#include "views/product/sheet_table.h"

#include "model/base/cells.h"
#include "model/base/tr.h"
#include "model/metamodel/local_values.h"
#include "views/actions/file_transfer.h"
#include "views/actions/units.h"
#include "views/product/product_page.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QResizeEvent>

namespace nacre {
namespace {

enum SheetColumn { SheetName, SheetValue, SheetUnit, SheetColumns };

bool isTyped(const Node& element)
{
    return hasTypableValue(element) && !element.is(Class::File);
}

bool takesUnit(const Node& element)
{
    const QString& type = element.text(Attr::ValueType);
    return hasLocalForm(type) && !type.startsWith(u"xs:date");
}

} // namespace

class SheetModel : public QAbstractTableModel
{
public:
    SheetModel(OpenDocument& open, QObject* parent) : QAbstractTableModel(parent), m_open(open)
    {
        connect(&open, &OpenDocument::adviceChanged, this, [this] { announceRows(); });
    }

    const product::Sheet& rows() const { return m_rows; }

    void setRows(const product::Sheet& rows)
    {
        const auto lineage = [](const product::SheetRow& row) {
            return row.element.node.lineage();
        };
        const bool areSame = std::ranges::equal(rows, m_rows, {}, lineage, lineage);
        if (!areSame)
            beginResetModel();
        m_rows = rows;
        if (areSame)
            announceRows();
        else
            endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }

    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : SheetColumns;
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const Node element = m_rows.value(index.row()).element.node;
        return QAbstractTableModel::flags(index).setFlag(
            Qt::ItemIsEditable, index.column() == SheetUnit
                                    ? takesUnit(element)
                                    : index.column() == SheetValue && isTyped(element));
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        const product::SheetRow& row = m_rows[index.row()];
        switch (role) {
        case Qt::DisplayRole:
            return textOf(row, index.column());
        case Qt::EditRole:
            return index.column() == SheetUnit ? row.unit
                                               : valueText(row.element.node, m_open.display());
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
        case Qt::DecorationRole:
        case Qt::ToolTipRole:
            return index.column() == SheetValue ? errorOf(row, role) : QVariant();
        default:
            return lookOf(row, index.column(), role);
        }
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override
    {
        const product::Element element = m_rows[index.row()].element;
        // A large sheet follows the document a moment late.
        const bool isThere = m_open.at(element.path).lineage() == element.node.lineage();
        if (role != Qt::EditRole || !isThere || value == data(index, role))
            return false;
        if (index.column() == SheetUnit)
            changeUnit(m_open, element.path, value.toString());
        else
            m_open.document().perform(
                Tr::tr("Change %1").arg(oneLine(m_rows[index.row()].name, 40)),
                [&](Transaction& change) {
                    setValueText(change, element.path, value.toString(), m_open.display());
                });
        return true;
    }

private:
    static QString textOf(const product::SheetRow& row, int column)
    {
        constexpr qsizetype longest = 1000;
        constexpr QChar emSpace = u'\u2003';
        if (column == SheetName)
            return QString(std::min(row.depth, 8), emSpace) + oneLine(row.name);
        return oneLine(column == SheetValue ? row.value : row.unit, longest);
    }

    static QVariant lookOf(const product::SheetRow& row, int column, int role)
    {
        const QPalette palette = QApplication::palette();
        if (role == Qt::FontRole && row.isHeading) {
            QFont font;
            font.setBold(true);
            return font;
        }
        if (role == Qt::BackgroundRole && row.isHeading)
            return palette.alternateBase();
        if (role != Qt::ForegroundRole || row.isHeading)
            return {};
        if (column == SheetValue && row.element.node.is(Class::File))
            return palette.link();
        return row.value.isEmpty() || column == SheetUnit ? palette.placeholderText() : QVariant();
    }

    QVariant errorOf(const product::SheetRow& row, int role) const
    {
        for (const Mark& mark : m_open.marksOf(row.element.path)) {
            if (mark.tone == Tone::Error && mark.attr == Attr::Value)
                return role == Qt::ToolTipRole ? QVariant(plainToolTip(mark.message))
                                               : QVariant(iconNamed(iconNameOf(mark.tone)));
        }
        return {};
    }

    void announceRows()
    {
        if (!m_rows.isEmpty())
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, SheetColumns - 1));
    }

    OpenDocument& m_open;
    product::Sheet m_rows;
};

SheetTable::SheetTable(OpenDocument& open, const QString& accessibleName)
    : m_open(open), m_model(new SheetModel(open, this))
{
    setAccessibleName(accessibleName);
    setModel(m_model);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(SheetValue, QHeaderView::Stretch);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Tr::tr("Copy"), QKeySequence::Copy, this, [this] {
        copyRows();
    })->setShortcutContext(Qt::WidgetShortcut);
    addAction(Tr::tr("Show in the Tree"), this, [this] {
        if (const product::Element element = currentElement())
            m_open.reveal(element.path);
    });
    connect(this, &QTableView::doubleClicked, this, &SheetTable::openCurrent);
}

void SheetTable::setSheet(const product::Sheet& sheet)
{
    m_model->setRows(sheet);
    fitRows();
}

product::Element SheetTable::currentElement() const
{
    return m_model->rows().value(currentIndex().row()).element;
}

QSize SheetTable::sizeHint() const
{
    return {QTableView::sizeHint().width(),
            std::min(verticalHeader()->length() + 2 * frameWidth(), roomOnPage(*this))};
}

void SheetTable::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitRows();
}

void SheetTable::dataChanged(const QModelIndex& topLeft, const QModelIndex& bottomRight,
                             const QList<int>& roles)
{
    // The validator's news would otherwise replace what the user is typing.
    if (state() == EditingState)
        viewport()->update();
    else
        QTableView::dataChanged(topLeft, bottomRight, roles);
}

void SheetTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    const bool goesBack = hint == QAbstractItemDelegate::EditPreviousItem;
    const bool goesOn = goesBack || hint == QAbstractItemDelegate::EditNextItem;
    QTableView::closeEditor(editor, goesOn ? QAbstractItemDelegate::NoHint : hint);
    // Tab leads from value to value, past names, units and headings.
    for (QModelIndex next = currentIndex(); goesOn && next.isValid();) {
        next = next.sibling(next.row() + (goesBack ? -1 : 1), SheetValue);
        if (next.flags().testFlag(Qt::ItemIsEditable)) {
            setCurrentIndex(next);
            edit(next);
            return;
        }
    }
}

void SheetTable::fitRows()
{
    // Measuring more rows would be felt, so those keep to one line.
    constexpr qsizetype mostWrapped = 400;
    const product::Sheet& rows = m_model->rows();
    const auto hasUnit = [](const product::SheetRow& row) {
        return !row.unit.isEmpty() || takesUnit(row.element.node);
    };
    setColumnHidden(SheetUnit, std::ranges::none_of(rows, hasUnit));
    setColumnWidth(SheetName, viewport()->width() * 9 / 20);
    setColumnWidth(SheetUnit, viewport()->width() / 7);
    setWordWrap(rows.size() <= mostWrapped);
    if (wordWrap())
        resizeRowsToContents();
    updateGeometry();
}

void SheetTable::openCurrent()
{
    const product::Element element = currentElement();
    if (const std::optional<Part> part = sourceOf(m_open).partOf(element))
        openPart(m_open, *part);
    else if (isTyped(element.node) && !currentIndex().flags().testFlag(Qt::ItemIsEditable))
        edit(currentIndex().siblingAtColumn(SheetValue));
    else if (element && !isTyped(element.node))
        m_open.reveal(element.path);
}

void SheetTable::copyRows()
{
    QModelIndexList selected = selectionModel()->selectedRows();
    std::ranges::sort(selected, {}, &QModelIndex::row);
    QList<QStringList> cells;
    for (const QModelIndex& index : std::as_const(selected)) {
        const product::SheetRow& row = m_model->rows()[index.row()];
        cells.append({guardCell(row.name), guardCell(row.value), guardCell(row.unit)});
    }
    QApplication::clipboard()->setText(formatCells(cells));
}

} // namespace nacre
