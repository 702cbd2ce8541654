#pragma once

#include "model/tables/cell_reader.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace nacre {

/// The row of a dialog that asks how to read a table. Each question shows once it matters.
class TableChoices : public QWidget
{
    Q_OBJECT

public:
    explicit TableChoices(const QStringList& sheets);

    /// Empty while the user has chosen none.
    QString sheet() const;
    tables::Conventions conventions() const;
    void setChoices(const QString& sheet, tables::Conventions conventions);
    void ask(bool forDecimalSign, bool forDateOrder);

signals:
    void changed();

private:
    QComboBox* addChoice(const QString& name, const QStringList& items);

    QComboBox* m_sheet;
    QComboBox* m_decimal;
    QComboBox* m_dates;
};

/// A read-only list for a dialog's preview.
QTreeWidget* previewList(const QString& name, const QStringList& headings);
/// Lines of remarks below a preview, hidden while there are none.
class RemarksView : public QPlainTextEdit
{
public:
    RemarksView();
    void showRemarks(const QList<Failure>& faults, const QList<Notice>& notices);
};

} // namespace nacre
