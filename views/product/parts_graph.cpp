#include "views/product/parts_graph.h"

#include "model/base/tr.h"
#include "views/product/parts_model.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

#include <QMouseEvent>
#include <QToolTip>

namespace nacre {
namespace {

constexpr double smallestGraphScale = 0.1;
constexpr double largestGraphScale = 3;

QString boxTextOf(const PartRow& row)
{
    return oneLine(row.count.isEmpty() ? row.name : QString(row.count + " × " + row.name));
}

QList<int> levelsOfParts(const QList<PartRow>& rows)
{
    QList<int> levels;
    for (const PartRow& row : rows)
        levels.append(row.whole < 0 ? 0 : levels[row.whole] + 1);
    return levels;
}

/// Only the text with the most characters is measured, since thousands would take too long.
QList<double> widthsOfLevels(const QList<PartRow>& rows, const QList<int>& levels,
                             const QFontMetrics& metrics)
{
    const auto length = [&](qsizetype number) {
        return rows[number].name.size() + rows[number].count.size();
    };
    QMap<int, qsizetype> longest;
    for (qsizetype number = 0; number < rows.size(); ++number) {
        if (length(number) >= length(longest.value(levels[number], number)))
            longest[levels[number]] = number;
    }
    const double line = metrics.height();
    QList<double> widths;
    for (const qsizetype number : std::as_const(longest))
        widths.append(
            std::min(metrics.horizontalAdvance(boxTextOf(rows[number])) + 3.5 * line, 24 * line));
    return widths;
}

} // namespace

PartsGraph::PartsGraph(const PartsModel& model) : m_model(model)
{
    setAccessibleName(Tr::tr("Graph of the parts"));
    setScene(new QGraphicsScene(this));
    setDragMode(ScrollHandDrag);
    setAlignment(Qt::AlignCenter);
    setRenderHint(QPainter::Antialiasing);
    setAcceptDrops(false);
}

void PartsGraph::layOut()
{
    const QList<PartRow>& rows = m_model.rows();
    const double line = fontMetrics().height();
    const double pitch = 2.4 * line;
    const bool isNew = m_boxes.size() != rows.size();
    m_first = rows.first().parts.size() == 1 ? 1 : 0;
    m_boxes.fill({}, rows.size());
    const QList<int> levels = levelsOfParts(rows);
    const QList<double> widths = widthsOfLevels(rows, levels, fontMetrics());
    QRectF all;
    double y = 0;
    for (qsizetype number = m_first; number < rows.size(); ++number) {
        const double x = number == m_first ? 0 : m_boxes[rows[number].whole].right() + 2 * line;
        m_boxes[number] = QRectF(x, y, widths[levels[number]], 1.9 * line);
        all |= m_boxes[number];
        y += rows[number].parts.isEmpty() ? pitch : 0;
    }
    // A whole sits amid its parts, but stays in sight of the first of them.
    for (qsizetype number = rows.size() - 1; number >= m_first; --number) {
        if (const QList<int>& parts = rows[number].parts; !parts.isEmpty()) {
            const double top = m_boxes[parts.first()].top();
            m_boxes[number].moveTop(
                std::min((top + m_boxes[parts.last()].top()) / 2, top + 3 * pitch));
        }
    }
    setSceneRect(all.adjusted(-line, -line, line, line));
    if (isNew) {
        m_current = 0;
        centerOn(sceneRect().topLeft());
    }
    viewport()->update();
}

void PartsGraph::zoom(double factor)
{
    const double next =
        std::clamp(transform().m11() * factor, smallestGraphScale, largestGraphScale);
    setTransform(QTransform::fromScale(next, next));
}

void PartsGraph::showAll()
{
    const QSizeF room = maximumViewportSize() - QSize(4, 4);
    zoom(std::min({room.width() / sceneRect().width(), room.height() / sceneRect().height(), 1.0})
         / transform().m11());
}

void PartsGraph::setCurrent(int number)
{
    m_current = number;
    if (number > 0 && number < m_boxes.size() && isVisible())
        ensureVisible(m_boxes[number], 0, 0);
    viewport()->update();
}

int PartsGraph::partAt(QPoint position) const
{
    const QPointF point = mapToScene(position);
    const auto found =
        std::ranges::find_if(m_boxes, [&](const QRectF& box) { return box.contains(point); });
    return found == m_boxes.end() ? 0 : static_cast<int>(found - m_boxes.begin());
}

void PartsGraph::drawBackground(QPainter* painter, const QRectF& exposed)
{
    painter->fillRect(exposed, palette().base());
    for (int number = m_first; number < m_boxes.size(); ++number) {
        paintLinks(*painter, number, exposed);
        if (m_boxes.at(number).intersects(exposed.adjusted(-2, -2, 2, 2)))
            paintBox(*painter, number);
    }
}

void PartsGraph::paintLinks(QPainter& painter, int number, const QRectF& exposed) const
{
    const QList<int>& parts = m_model.rows()[number].parts;
    if (parts.isEmpty())
        return;
    const QRectF& box = m_boxes[number];
    const double top = std::max(m_boxes[parts.first()].center().y(), exposed.top() - 2);
    const double bottom = std::min(m_boxes[parts.last()].center().y(), exposed.bottom() + 2);
    if (top > bottom)
        return;
    const double left = m_boxes[parts.first()].left();
    const double trunk = (box.right() + left) / 2;
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawLine(QLineF(box.right(), box.center().y(), trunk, box.center().y()));
    painter.drawLine(QLineF(trunk, top, trunk, bottom));
    for (const int part : parts) {
        if (const double y = m_boxes[part].center().y(); y >= top && y <= bottom)
            painter.drawLine(QLineF(trunk, y, left, y));
    }
}

void PartsGraph::paintBox(QPainter& painter, int number) const
{
    constexpr double smallestLegibleScale = 0.3;
    const PartRow& row = m_model.rows()[number];
    const bool isCurrent = number == m_current && number > 0;
    QColor tint = palette().color(QPalette::Highlight);
    tint.setAlpha(50);
    painter.setPen(isCurrent ? QPen(palette().highlight(), 2.5)
                             : QPen(palette().color(QPalette::PlaceholderText)));
    painter.setBrush(row.parts.isEmpty() ? palette().window() : QBrush(tint));
    painter.drawRoundedRect(m_boxes[number], 5, 5);
    if (transform().m11() < smallestLegibleScale)
        return;
    QRectF inner = m_boxes[number].adjusted(8, 0, -8, 0);
    if (m_model.hasShell(number)) {
        const int side = fontMetrics().height();
        iconOf(Class::AssetAdministrationShell)
            .paint(
                &painter,
                QRectF(inner.right() - side, inner.center().y() - side / 2.0, side, side).toRect());
        inner.setRight(inner.right() - side - 4);
    }
    const QString text = boxTextOf(row);
    painter.setFont(font());
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(
        inner, Qt::AlignVCenter,
        fontMetrics().elidedText(text, Qt::ElideMiddle, static_cast<int>(inner.width())));
}

void PartsGraph::wheelEvent(QWheelEvent* event)
{
    if (!(event->modifiers() & Qt::ControlModifier)) {
        QGraphicsView::wheelEvent(event);
        return;
    }
    setTransformationAnchor(AnchorUnderMouse);
    zoom(std::pow(1.0015, event->angleDelta().y()));
    setTransformationAnchor(AnchorViewCenter);
}

void PartsGraph::mousePressEvent(QMouseEvent* event)
{
    if (const int number = partAt(event->pos()); number > 0)
        emit picked(number);
    QGraphicsView::mousePressEvent(event);
}

void PartsGraph::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const int number = partAt(event->pos()); number > 0)
        emit activated(number);
}

bool PartsGraph::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QGraphicsView::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int number = partAt(help->pos());
    const PartRow& row = m_model.rows()[number];
    QToolTip::showText(help->globalPos(),
                       number > 0 ? plainToolTip(QString(row.name + '\n' + row.assetId).trimmed())
                                  : QString(),
                       this);
    return true;
}

} // namespace nacre
