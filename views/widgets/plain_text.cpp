#include "views/widgets/plain_text.h"

#include <QPainter>
#include <QStyle>

namespace nacre {

QLabel* plainLabel(const QString& text, QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    // Lets a long word, such as an id, be clipped rather than widen the whole page.
    label->setMinimumWidth(1);
    label->setText(text);
    return label;
}

QLabel* quietLabel(const QString& text, QWidget* parent)
{
    QLabel* label = plainLabel(text, parent);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QString plainToolTip(const QString& text)
{
    constexpr qsizetype longest = 1500;
    if (text.isEmpty())
        return {};
    return "<p style='white-space:pre-wrap'>" + text.left(longest).toHtmlEscaped() + "</p>";
}

QString plainMenuText(const QString& text)
{
    return oneLine(text, 80).replace('&', "&&");
}

QString oneLine(const QString& text, qsizetype maxLength)
{
    return text.size() > maxLength ? text.left(maxLength).simplified() + u'…' : text.simplified();
}

void makeHeading(QWidget* widget, double scale)
{
    QFont font = widget->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(QFont::DemiBold);
    widget->setFont(font);
}

ElidedLabel::ElidedLabel(const QString& text, QWidget* parent) : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setText(text);
}

QSize ElidedLabel::minimumSizeHint() const
{
    return {fontMetrics().height(), QLabel::minimumSizeHint().height()};
}

void ElidedLabel::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    style()->drawItemText(
        &painter, contentsRect(), static_cast<int>(alignment()), palette(), isEnabled(),
        fontMetrics().elidedText(text(), m_elideMode, contentsRect().width()), foregroundRole());
}

} // namespace nacre
