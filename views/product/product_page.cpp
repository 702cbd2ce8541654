#include "views/product/product_page.h"

#include <QPainter>
#include <QScrollArea>

namespace nacre {
namespace {

/// Counts `budget` down by the nodes below, and stops when it is spent.
void spendOn(const Node& node, qsizetype& budget)
{
    for (const Attr list :
         {Attr::Submodels, Attr::SubmodelElements, Attr::Statements, Attr::Value}) {
        const NodeList& items = node.list(list);
        budget -= items.size();
        for (qsizetype index = 0; budget >= 0 && index < items.size(); ++index)
            spendOn(items[index], budget);
    }
}

} // namespace

bool isSlowToRead(const Node& node)
{
    qsizetype budget = 3000;
    spendOn(node, budget);
    return budget < 0;
}

int roomOnPage(const QWidget& view)
{
    const int line = view.fontMetrics().height();
    for (const QWidget* each = view.parentWidget(); each; each = each->parentWidget()) {
        // The rest is for the page's heading and for what stands around the view.
        if (const auto* area = qobject_cast<const QScrollArea*>(each))
            return std::max(area->viewport()->height() - 13 * line, 14 * line);
    }
    return 28 * line;
}

void Card::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor border = palette().color(QPalette::Text);
    border.setAlpha(70);
    painter.setPen(border);
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 10, 10);
}

} // namespace nacre
