#pragma once

#include <QLabel>

// Qt guesses whether a text is HTML. Text from files must stay text, so it goes through these.

namespace nacre {

/// Wraps its lines.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// The same in a quieter colour, for hints.
QLabel* quietLabel(const QString& text = {}, QWidget* parent = nullptr);
QString plainToolTip(const QString& text);
/// For menus, tabs and buttons, where "&" would mark a shortcut.
QString plainMenuText(const QString& text);
/// Without line breaks, and cut where no widget could show more.
QString oneLine(const QString& text, qsizetype maxLength = 300);

/// Scales the widget's font, and makes it bold.
void makeHeading(QWidget* widget, double scale = 1.0);

/// One line of plain text that gives way with an ellipsis.
class ElidedLabel : public QLabel
{
public:
    explicit ElidedLabel(const QString& text = {}, QWidget* parent = nullptr);

    void setElideMode(Qt::TextElideMode mode) { m_elideMode = mode; }
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Qt::TextElideMode m_elideMode = Qt::ElideRight;
};

} // namespace nacre
