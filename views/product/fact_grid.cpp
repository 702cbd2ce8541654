#include "views/product/fact_grid.h"

#include "model/product/vocabulary.h"
#include "views/editors/tab_order.h"
#include "views/product/value_field.h"
#include "views/widgets/plain_text.h"

#include <QApplication>
#include <QGridLayout>

namespace nacre {

FactGrid::FactGrid(OpenDocument& open) : m_open(open), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(0);
    m_grid->setHorizontalSpacing(12);
    m_grid->setColumnStretch(1, 1);
}

void FactGrid::setRows(const product::Sheet& rows)
{
    const auto isShown = [](const product::SheetRow& a, const product::SheetRow& b) {
        return a.element.path == b.element.path && a.name == b.name;
    };
    const auto isStillThere = [this](const product::SheetRow& row) {
        return m_open.at(row.element.path).lineage() == row.element.node.lineage();
    };
    // An overview leaves out empty values, but not the one that the user is retyping.
    const bool isTyping = isAncestorOf(QApplication::focusWidget());
    if (std::ranges::equal(rows, m_rows, isShown)
        || (isTyping && rows.size() <= m_rows.size() && std::ranges::all_of(m_rows, isStillThere)))
        return;
    while (const std::unique_ptr<QLayoutItem> item{m_grid->takeAt(0)})
        m_open.dismiss(item->widget());
    m_grid->setRowStretch(static_cast<int>(m_rows.size()), 0);
    m_rows = rows;
    for (int line = 0; line < rows.size(); ++line)
        addRow(rows[line], line);
    m_grid->setRowStretch(static_cast<int>(rows.size()), 1);
    mendTabOrder(this);
}

void FactGrid::addRow(const product::SheetRow& row, int line)
{
    auto* field = new ValueField(m_open, row.element.path, row.name);
    if (row.isHeading) {
        field->makeTitle(row.depth == 0 ? 1.5 : 1.0);
        m_grid->addWidget(field, line, 0, 1, 2);
        return;
    }
    QLabel* name = quietLabel(oneLine(row.name));
    name->setContentsMargins(3, 3, 0, 3);
    const int widest = fontMetrics().averageCharWidth() * 30;
    name->setWordWrap(fontMetrics().horizontalAdvance(name->text()) > widest);
    name->setMinimumWidth(name->wordWrap() ? widest : 0);
    name->setAlignment(Qt::AlignTop);
    m_grid->addWidget(name, line, 0);
    m_grid->addWidget(field, line, 1);
}

product::Sheet titleRow(const product::Element& element, const QString& term, bool isMain)
{
    if (!element)
        return {};
    return {{.element = element,
             .name = product::Term::named(term).label(),
             .depth = isMain ? 0 : 1,
             .isHeading = true}};
}

} // namespace nacre
