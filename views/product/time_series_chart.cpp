#include "views/product/time_series_chart.h"

#include "model/base/tr.h"
#include "views/widgets/plain_text.h"

#include <QDateTime>
#include <QMouseEvent>
#include <QPainter>
#include <QTimeZone>

namespace nacre {
namespace {

using Clock = product::Series::Clock;

constexpr double msPerSecond = 1000;
constexpr double msPerMinute = 60 * msPerSecond;
constexpr double msPerDay = 24 * 60 * msPerMinute;

/// The next of 1, 2, 5, 10, 20 and so on.
double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least)
            return factor * power;
    }
    return 10 * power;
}

double clockStep(double least)
{
    if (least <= msPerSecond)
        return std::max(roundStep(least), 1.0);
    for (const double seconds :
         {2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200}) {
        if (seconds * msPerSecond >= least)
            return seconds * msPerSecond;
    }
    return std::max(roundStep(least / msPerDay), 1.0) * msPerDay;
}

QList<double> ticksBetween(double from, double to, double step)
{
    constexpr int most = 100;
    QList<double> ticks;
    const double first = std::ceil(from / step - 1e-9);
    for (int index = 0; index < most && (first + index) * step <= to + step * 1e-9; ++index)
        ticks.append((first + index) * step + 0.0);
    return ticks;
}

QDateTime momentAt(double time)
{
    return QDateTime::fromMSecsSinceEpoch(static_cast<qint64>(time), QTimeZone::utc());
}

QColor withAlpha(QColor color, int alpha)
{
    color.setAlpha(alpha);
    return color;
}

/// Maps values to heights, between round numbers.
struct ValueAxis {
    double low = 0;
    double high = 1;
    double step = 1;
    QRectF plot;

    ValueAxis(const QList<product::SeriesColumn>& columns, const QRectF& area) : plot(area)
    {
        if (!columns.isEmpty()) {
            low = std::ranges::min(columns, {}, &product::SeriesColumn::lowest).lowest;
            high = std::ranges::max(columns, {}, &product::SeriesColumn::highest).highest;
        }
        if (const double size = std::max(std::abs(low), 1e-200); high - low < size * 1e-9) {
            const double margin = low == 0 ? 1 : size / 10;
            low -= margin;
            high += margin;
        }
        step = roundStep((high - low) / 5);
        low = std::floor(low / step) * step;
        high = std::ceil(high / step) * step;
    }

    double yOf(double value) const
    {
        return plot.bottom() - (value - low) / (high - low) * plot.height();
    }
};

} // namespace

TimeSeriesChart::TimeSeriesChart()
{
    setAccessibleName(Tr::tr("Chart"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::CrossCursor);
}

void TimeSeriesChart::setSeries(const product::Series& series)
{
    const bool keepsTimes = !m_series.times.isEmpty()
                            && m_series.times.constFirst() == series.times.first()
                            && m_series.times.constLast() == series.times.last();
    m_series = series;
    const qsizetype height = laneHeight() * series.variables.size() + 2 * fontMetrics().height();
    setFixedHeight(static_cast<int>(std::min<qsizetype>(height, QWIDGETSIZE_MAX)));
    keepsTimes ? showTimes(m_from, m_to) : showAll();
}

void TimeSeriesChart::zoom(double factor)
{
    zoomAround((m_from + m_to) / 2, factor);
}

void TimeSeriesChart::showAll()
{
    if (!m_series.times.isEmpty())
        showTimes(m_series.times.constFirst(), m_series.times.constLast());
}

void TimeSeriesChart::showTimes(double from, double to)
{
    if (m_series.times.isEmpty())
        return;
    const double first = m_series.times.constFirst();
    const double last = m_series.times.constLast();
    const double shortest = m_series.clock == Clock::Number
                                ? std::max((last - first) * 1e-7, std::abs(last) * 1e-12)
                                : 5;
    if (last - first <= shortest) {
        const double margin =
            m_series.clock == Clock::Number ? std::max(1.0, shortest) : msPerSecond;
        m_from = first - margin;
        m_to = last + margin;
    } else {
        const double span = std::clamp(to - from, shortest, last - first);
        m_from = std::max(first, std::min(from, last - span));
        m_to = span == last - first ? last : m_from + span;
    }
    m_columns.clear();
    update();
}

void TimeSeriesChart::zoomAround(double time, double factor)
{
    showTimes(time - (time - m_from) / factor, time + (m_to - time) / factor);
}

void TimeSeriesChart::shift(double share)
{
    const double distance = (m_to - m_from) * share;
    showTimes(m_from + distance, m_to + distance);
}

int TimeSeriesChart::laneHeight() const
{
    return fontMetrics().height() * (m_series.variables.size() == 1 ? 22 : 14);
}

QRectF TimeSeriesChart::plotOf(qsizetype lane) const
{
    const double line = fontMetrics().height();
    const double left = fontMetrics().horizontalAdvance("-0,000,000") + 8;
    return {left, static_cast<double>(lane) * laneHeight() + 2.2 * line,
            std::max(width() - left - 2 * line, 1.0), laneHeight() - 4 * line};
}

double TimeSeriesChart::timeAt(double x) const
{
    const QRectF plot = plotOf(0);
    return m_from + std::clamp((x - plot.left()) / plot.width(), 0.0, 1.0) * (m_to - m_from);
}

double TimeSeriesChart::xOf(double time) const
{
    const QRectF plot = plotOf(0);
    return plot.left() + (time - m_from) / (m_to - m_from) * plot.width();
}

qsizetype TimeSeriesChart::pointedRecord() const
{
    const QList<double>& times = m_series.times;
    if (!m_pointer || times.isEmpty())
        return -1;
    const double time = timeAt(*m_pointer);
    const qsizetype next = std::min<qsizetype>(
        std::ranges::lower_bound(times, time) - times.begin(), times.size() - 1);
    return next > 0 && time - times[next - 1] < times[next] - time ? next - 1 : next;
}

QString TimeSeriesChart::timeText(double time) const
{
    if (m_series.clock == Clock::Number)
        return locale().toString(time, 'g', 15);
    return momentAt(time).toString(std::fmod(time, msPerSecond) == 0 ? "yyyy-MM-dd HH:mm:ss"
                                                                     : "yyyy-MM-dd HH:mm:ss.zzz");
}

void TimeSeriesChart::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    const qsizetype last = m_series.variables.size() - 1;
    for (qsizetype lane =
             std::max<qsizetype>(std::min<qsizetype>(event->rect().top() / laneHeight(), last), 0);
         lane <= std::min<qsizetype>(event->rect().bottom() / laneHeight(), last); ++lane) {
        painter.fillRect(plotOf(lane), palette().base());
        paintHeading(painter, lane);
        paintTimeAxis(painter, plotOf(lane), lane == last);
        paintLane(painter, lane);
    }
}

void TimeSeriesChart::paintHeading(QPainter& painter, qsizetype lane) const
{
    const product::SeriesVariable& variable = m_series.variables[lane];
    const QRectF plot = plotOf(lane);
    const QRectF line(plot.left(), plot.top() - 1.5 * fontMetrics().height(), plot.width(),
                      fontMetrics().height());
    QString reading;
    if (const qsizetype record = pointedRecord(); record >= 0) {
        const double value = variable.values[record];
        reading = timeText(m_series.times[record]) + "    "
                  + (std::isnan(value)
                         ? Tr::tr("no value")
                         : QString(locale().toString(value, 'g', 10) + ' ' + oneLine(variable.unit))
                               .trimmed());
    }
    painter.setPen(palette().color(QPalette::WindowText));
    painter.drawText(line, Qt::AlignRight, reading);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    const QString title = variable.unit.isEmpty()
                              ? variable.name
                              : QString("%1 (%2)").arg(variable.name, variable.unit);
    const int room =
        static_cast<int>(line.width()) - fontMetrics().horizontalAdvance(reading + "  ");
    painter.drawText(line, Qt::AlignLeft,
                     painter.fontMetrics().elidedText(oneLine(title), Qt::ElideRight, room));
    painter.setFont(font());
}

void TimeSeriesChart::paintTimeAxis(QPainter& painter, const QRectF& plot, bool isLast) const
{
    const double line = fontMetrics().height();
    const bool isNumber = m_series.clock == Clock::Number;
    const double room = fontMetrics().horizontalAdvance(
        isNumber ? timeText(std::round(m_to)) + "0000000" : QString("0000-00-00000"));
    const double least = (m_to - m_from) * room / plot.width();
    const double step = isNumber ? roundStep(least) : clockStep(least);
    const char* format =
        step < msPerSecond ? "HH:mm:ss.zzz" : (step < msPerMinute ? "HH:mm:ss" : "HH:mm");
    QString lastDay;
    for (const double tick : ticksBetween(m_from, m_to, step)) {
        const double x = xOf(tick);
        painter.setPen(withAlpha(palette().color(QPalette::Text), 30));
        painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
        QString text = timeText(tick);
        if (!isNumber) {
            const QString day = momentAt(tick).toString("yyyy-MM-dd");
            text = step >= msPerDay ? day : momentAt(tick).toString(format);
            if (step < msPerDay && isLast && std::exchange(lastDay, day) != day)
                text += '\n' + day;
        }
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(QRectF(x - room, plot.bottom() + 4, 2 * room, 2 * line + 4),
                         Qt::AlignHCenter, text);
    }
    if (isLast)
        painter.drawText(QRectF(plot.left(), plot.bottom() + 2.5 * line, plot.width(), line),
                         Qt::AlignHCenter, oneLine(m_series.timeTitle));
}

void TimeSeriesChart::paintLane(QPainter& painter, qsizetype lane)
{
    const QRectF plot = plotOf(lane);
    const QList<double>& values = m_series.variables.at(lane).values;
    if (!m_columns.contains(lane))
        m_columns.insert(lane, product::reduced(m_series.times, values, m_from, m_to,
                                                static_cast<int>(plot.width())));
    const QList<product::SeriesColumn>& columns = m_columns[lane];
    const ValueAxis axis(columns, plot);
    for (const double tick : ticksBetween(axis.low, axis.high, axis.step)) {
        const double y = axis.yOf(tick);
        painter.setPen(withAlpha(palette().color(QPalette::Text), 30));
        painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(QRectF(0, y - 20, plot.left() - 6, 40), Qt::AlignRight | Qt::AlignVCenter,
                         locale().toString(tick, 'g', std::abs(tick) < 1e7 ? 9 : 4));
    }

    painter.save();
    painter.setClipRect(plot.adjusted(-3, -3, 3, 3));
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor color = palette().color(QPalette::Link);
    const bool isSparse = static_cast<double>(columns.size()) * 8 < plot.width();
    // Line by line, since Qt takes long to stroke one path that crosses itself often.
    painter.setPen(QPen(color, isSparse ? 1.5 : 1));
    painter.setBrush(color);
    QPointF previous;
    for (const product::SeriesColumn& column : columns) {
        const QPointF start(xOf(column.time), axis.yOf(column.first));
        if (!column.followsGap)
            painter.drawLine(previous, start);
        if (column.highest > column.lowest)
            painter.fillRect(QRectF(QPointF(std::floor(start.x()), axis.yOf(column.highest)),
                                    QPointF(std::floor(start.x()) + 1, axis.yOf(column.lowest))),
                             color);
        if (isSparse || column.followsGap)
            painter.drawEllipse(start, 1.5, 1.5);
        previous = {start.x(), axis.yOf(column.last)};
    }
    if (const qsizetype record = pointedRecord(); record >= 0) {
        const double x = xOf(m_series.times.at(record));
        if (!std::isnan(values[record]))
            painter.drawEllipse(QPointF(x, axis.yOf(values[record])), 3.5, 3.5);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
    }
    if (m_dragStart && m_pointer)
        painter.fillRect(
            QRectF(QPointF(*m_dragStart, plot.top()), QPointF(*m_pointer, plot.bottom()))
                .normalized(),
            withAlpha(color, 50));
    painter.restore();
}

void TimeSeriesChart::resizeEvent(QResizeEvent* /*event*/)
{
    m_columns.clear();
}

void TimeSeriesChart::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        m_dragStart = event->position().x();
}

void TimeSeriesChart::mouseMoveEvent(QMouseEvent* event)
{
    m_pointer = event->position().x();
    update();
}

void TimeSeriesChart::mouseReleaseEvent(QMouseEvent* event)
{
    constexpr double leastDrag = 5;
    const double end = event->position().x();
    const double start = std::exchange(m_dragStart, std::nullopt).value_or(end);
    if (std::abs(end - start) >= leastDrag && timeAt(start) != timeAt(end))
        showTimes(timeAt(std::min(start, end)), timeAt(std::max(start, end)));
    update();
}

void TimeSeriesChart::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    showAll();
}

void TimeSeriesChart::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    update();
}

void TimeSeriesChart::wheelEvent(QWheelEvent* event)
{
    const QPointF turn = event->angleDelta();
    if (event->modifiers() & Qt::ControlModifier)
        zoomAround(timeAt(event->position().x()), std::pow(1.002, turn.y()));
    else if (event->modifiers() & Qt::ShiftModifier || std::abs(turn.x()) > std::abs(turn.y()))
        shift(-(turn.x() + turn.y()) / 1200);
    else
        event->ignore();
}

void TimeSeriesChart::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Plus:
        return zoom(2);
    case Qt::Key_Minus:
        return zoom(0.5);
    case Qt::Key_Left:
        return shift(-0.2);
    case Qt::Key_Right:
        return shift(0.2);
    case Qt::Key_Home:
        return showAll();
    default:
        return QWidget::keyPressEvent(event);
    }
}

} // namespace nacre
