#pragma once

#include "model/product/sheet.h"
#include "views/extension/open_document.h"

#include <QTableView>

namespace nacre {

class SheetModel;

/// Name, value and unit by section. Values are edited in place.
class SheetTable : public QTableView
{
public:
    SheetTable(OpenDocument& open, const QString& accessibleName);

    void setSheet(const product::Sheet& sheet);
    /// Null without a current row.
    product::Element currentElement() const;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void dataChanged(const QModelIndex& topLeft, const QModelIndex& bottomRight,
                     const QList<int>& roles) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void fitRows();
    void openCurrent();
    void copyRows();

    OpenDocument& m_open;
    SheetModel* m_model;
};

} // namespace nacre
