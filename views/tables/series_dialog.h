#pragma once

#include "model/series/series.h"
#include "views/tables/table_choices.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QStandardItemModel>

namespace nacre {

/// Shows how a table's columns fill a master, lets the user correct that, and tries the first rows.
class SeriesDialog : public QDialog
{
public:
    SeriesDialog(QWidget* parent, Snapshot master, tables::Workbook book, const QString& tablePath,
                 authoring::Author author);

    /// Only after the dialog was accepted.
    const series::Series& products() const { return *m_products; }
    bool addsToDocument() const;
    bool signs() const;
    bool labels() const;

private:
    QWidget* makeOutputChoices();
    void loadMapping();
    void saveMapping();
    void refresh();
    void showColumns(const series::MatchedTable& table);
    QComboBox* targetChoice(const series::MatchedColumn& column);

    Snapshot m_master;
    tables::Workbook m_book;
    QString m_tablePath;
    authoring::Author m_author;
    series::Mapping m_mapping;
    std::optional<series::MatchedTable> m_table;
    std::optional<series::Series> m_products;
    QStandardItemModel* m_targets;
    TableChoices* m_choices;
    QTreeWidget* m_columns;
    QLabel* m_summary;
    RemarksView* m_remarks;
    QLineEdit* m_ids;
    QComboBox* m_output;
    QCheckBox* m_sign;
    QCheckBox* m_label;
    QDialogButtonBox* m_buttons;
};

} // namespace nacre
