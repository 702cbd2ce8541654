#pragma once

#include "views/extension/open_document.h"

#include <QTableView>

namespace nacre {

/// A table on a page whose rows are elements, and which exchanges cells with a spreadsheet.
class CellTable : public QTableView
{
public:
    static constexpr int choicesRole = Qt::UserRole; ///< A cell's usual values, if it has any.

    void addRow();
    void removeRows();

protected:
    CellTable(OpenDocument& open, const QString& accessibleName);

    /// The table is as high as its rows, from `leastRows` up to a limit.
    void showModel(QAbstractItemModel* rows, int leastRows);
    /// For the context menu, where it comes after those that all tables have.
    void addTableAction(const QString& text, const QKeySequence& keys,
                        const std::function<void()>& run);

    OpenDocument& open() const { return m_open; }
    QItemSelectionRange selectedRange() const;
    /// Tells the user if there are none.
    QList<qsizetype> selectedRowNumbers() const;
    static QList<QStringList> cellsIn(const QString& clipboardText);

    virtual Path pathOfRow(int row) const = 0;
    virtual Path pathOfCell(const QModelIndex& cell) const { return pathOfRow(cell.row()); }
    virtual void appendRow() = 0;
    virtual void paste(const QString& clipboardText) = 0;
    virtual void clear(const QItemSelectionRange& range) = 0;

    void showInTree();
    void dataChanged(const QModelIndex& topLeft, const QModelIndex& bottomRight,
                     const QList<int>& roles) override;

private:
    void copyCells();

    OpenDocument& m_open;
};

} // namespace nacre
