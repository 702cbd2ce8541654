#pragma once

#include <QGraphicsView>

namespace nacre {

class PartsModel;

/// The parts as boxes, each to the right of its whole. Only those in sight are painted, so the
/// scene has no items.
class PartsGraph : public QGraphicsView
{
    Q_OBJECT

public:
    explicit PartsGraph(const PartsModel& model);

    /// Call when the model has new rows.
    void layOut();
    void zoom(double factor);
    void showAll();
    /// By the number of its row in the model.
    void setCurrent(int number);

signals:
    void picked(int number);
    void activated(int number);

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    /// 0 where there is none.
    int partAt(QPoint position) const;
    void paintLinks(QPainter& painter, int number, const QRectF& exposed) const;
    void paintBox(QPainter& painter, int number) const;

    const PartsModel& m_model;
    QList<QRectF> m_boxes;
    int m_first = 0; ///< 1 if a single part holds all others, so that the submodel needs no box.
    int m_current = 0;
};

} // namespace nacre
