#pragma once

#include "model/product/sheet.h"
#include "views/extension/open_document.h"

#include <QWidget>

class QGridLayout;

namespace nacre {

/// A few labelled values, each of which can be edited where it stands.
class FactGrid : public QWidget
{
public:
    explicit FactGrid(OpenDocument& open);
    /// Keeps its fields, and so the cursor, while the rows are about the same elements.
    void setRows(const product::Sheet& rows);

private:
    void addRow(const product::SheetRow& row, int line);

    OpenDocument& m_open;
    QGridLayout* m_grid;
    product::Sheet m_rows;
};

/// A row that FactGrid shows large and without its name; none for a null element.
product::Sheet titleRow(const product::Element& element, const QString& term, bool isMain);

} // namespace nacre
