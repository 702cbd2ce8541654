#include "views/widgets/banner.h"

#include "model/base/tr.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QPainter>

namespace nacre {

Banner::Banner(Tone tone, const QString& text, QWidget* parent)
    : QWidget(parent),
      m_icon(new QLabel),
      m_text(plainLabel()),
      m_layout(rowOf({m_icon}, this)),
      m_body(columnOf({m_text}))
{
    m_layout->setContentsMargins(8, 4, 4, 4);
    m_layout->setSpacing(8);
    m_layout->addLayout(m_body, 1);
    m_body->setSpacing(4);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setMessage(tone, text);
}

void Banner::setMessage(Tone tone, const QString& text)
{
    m_tone = tone;
    m_icon->setPixmap(iconNamed(iconNameOf(tone)).pixmap(QSize(16, 16), devicePixelRatio()));
    m_text->setText(text);
    update();
}

QString Banner::text() const
{
    return m_text->text();
}

QToolButton* Banner::addButton(const QString& text, std::function<void()> onClick)
{
    QToolButton* button = textButton({}, plainMenuText(text), std::move(onClick));
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setAutoRaise(false);
    m_layout->addWidget(button);
    return button;
}

QToolButton* Banner::addButtonBelow(const QString& text, std::function<void()> onClick)
{
    constexpr qsizetype longest = 42;
    QToolButton* button = addButton(oneLine(text, longest), std::move(onClick));
    if (text.size() > longest)
        button->setToolTip(plainToolTip(text));
    m_layout->removeWidget(button);
    m_body->addLayout(rowOf({button, nullptr}));
    // Lets the text be clipped rather than widen the whole page.
    button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    button->setMinimumWidth(1);
    return button;
}

void Banner::addCloseButton()
{
    m_layout->addWidget(iconButton("close", Tr::tr("Hide this message"), [this] { hide(); }));
}

void Banner::paintEvent(QPaintEvent*)
{
    QColor tint = colorOf(m_tone);
    tint.setAlpha(36);
    QPainter(this).fillRect(rect(), tint);
}

} // namespace nacre
