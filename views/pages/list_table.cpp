#include "views/pages/list_table.h"

#include "model/base/tr.h"
#include "model/editing/actions/table.h"
#include "model/metamodel/labels.h"
#include "views/pages/cell_table.h"
#include "views/pages/list_table_model.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QHeaderView>

namespace nacre {
namespace {

class ListTable final : public CellTable
{
public:
    ListTable(OpenDocument& document, Path list)
        : CellTable(document, Tr::tr("Entries of the list")),
          m_list(std::move(list)),
          m_model(new ListTableModel(document, m_list, this))
    {
        showModel(m_model, 1);
        resizeColumnsToContents();
        for (int column = 0; column < m_model->columnCount(); ++column)
            setColumnWidth(column,
                           std::clamp(columnWidth(column), 120,
                                      std::max(280, horizontalHeader()->sectionSizeHint(column))));
        connect(this, &QTableView::doubleClicked, this, [this](const QModelIndex& index) {
            if (!index.flags().testFlag(Qt::ItemIsEditable))
                showInTree();
        });
    }

protected:
    Path pathOfRow(int row) const override { return m_list / Step{Attr::Value, row}; }
    Path pathOfCell(const QModelIndex& cell) const override { return m_model->pathAt(cell); }

    void appendRow() override
    {
        open().document().perform(Tr::tr("Add a row to %1").arg(listName()),
                                  [&](Transaction& change) { appendTableRow(change, m_list); });
    }

    void paste(const QString& clipboardText) override
    {
        const QItemSelectionRange range = selectedRange();
        m_model->fill(Tr::tr("Paste cells into %1").arg(listName()), std::max(range.top(), 0),
                      std::max(range.left(), 0), cellsIn(clipboardText));
    }

    void clear(const QItemSelectionRange& range) override
    {
        m_model->fill(Tr::tr("Clear cells of %1").arg(listName()), range.top(), range.left(),
                      QList<QStringList>(range.height(), QStringList(range.width())));
    }

private:
    QString listName() const { return titleAt(open().environment(), m_list); }

    Path m_list;
    ListTableModel* m_model;
};

} // namespace

bool suitsTable(const Node& node)
{
    const Node& first = node.at(Step{Attr::Value, 0});
    return node.is(Class::SubmodelElementList)
           && (hasTypableValue(first)
               || (first.is(Class::SubmodelElementCollection)
                   && !first.list(Attr::Value).isEmpty()));
}

QWidget* makeListTable(OpenDocument& open, const Path& list)
{
    auto* table = new ListTable(open, list);
    auto* hint = new ElidedLabel(Tr::tr("Cells can be pasted from a spreadsheet."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    QHBoxLayout* buttons = rowOf(
        {textButton("add", Tr::tr("Add a Row"), [table] { table->addRow(); }),
         textButton("delete", Tr::tr("Remove Rows"), [table] { table->removeRows(); }), hint});
    buttons->setStretchFactor(hint, 1);
    auto* whole = new QWidget;
    columnOf({table}, whole)->addLayout(buttons);
    whole->setFocusProxy(table);
    return whole;
}

QWidget* makeInlineListTable(OpenDocument& open, const Path& list)
{
    auto* table = new ListTable(open, list);
    table->setTabKeyNavigation(false);
    return table;
}

} // namespace nacre
