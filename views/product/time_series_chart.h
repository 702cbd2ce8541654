#pragma once

#include "model/product/time_series.h"

#include <QWidget>

namespace nacre {

/// One lane for each variable, since their units differ, over the same stretch of time.
class TimeSeriesChart : public QWidget
{
public:
    TimeSeriesChart();

    void setSeries(const product::Series& series);
    /// Around the middle. A factor above 1 shows less time.
    void zoom(double factor);
    void showAll();
    std::pair<double, double> shownTimes() const { return {m_from, m_to}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showTimes(double from, double to);
    void zoomAround(double time, double factor);
    void shift(double share);
    int laneHeight() const;
    QRectF plotOf(qsizetype lane) const;
    double timeAt(double x) const;
    double xOf(double time) const;
    /// The record nearest to the mouse; -1 without one.
    qsizetype pointedRecord() const;
    QString timeText(double time) const;

    void paintLane(QPainter& painter, qsizetype lane);
    void paintHeading(QPainter& painter, qsizetype lane) const;
    void paintTimeAxis(QPainter& painter, const QRectF& plot, bool isLast) const;

    product::Series m_series;
    double m_from = 0;
    double m_to = 1;
    QHash<qsizetype, QList<product::SeriesColumn>> m_columns; ///< By lane, once it was painted.
    std::optional<double> m_pointer;
    std::optional<double> m_dragStart;
};

} // namespace nacre
