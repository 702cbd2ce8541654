#include "views/previews/preview.h"

#include "model/base/tr.h"
#include "views/previews/rendering.h"
#include "views/widgets/background.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QFontDatabase>
#include <QPainter>
#include <QPlainTextEdit>

namespace nacre {

void PictureView::setImage(const QImage& image)
{
    m_image = image;
    m_image.setDevicePixelRatio(devicePixelRatio());
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setVisible(!image.isNull());
    updateGeometry();
    update();
}

QSize PictureView::sizeHint() const
{
    return m_image.deviceIndependentSize().toSize();
}

int PictureView::heightForWidth(int width) const
{
    const QSize whole = sizeHint();
    return width >= whole.width() ? whole.height()
                                  : whole.height() * width / std::max(whole.width(), 1);
}

void PictureView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(
        QRect({}, sizeHint().scaled(size().boundedTo(sizeHint()), Qt::KeepAspectRatio)), m_image);
}

Preview::Preview(QSize largest)
    : m_largest(largest),
      m_picture(new PictureView),
      m_caption(quietLabel()),
      m_previous(
          iconButton("chevron-left", Tr::tr("Previous page"), [this] { renderPage(m_page - 1); })),
      m_next(iconButton("chevron-right", Tr::tr("Next page"), [this] { renderPage(m_page + 1); }))
{
    m_picture->setAccessibleName(Tr::tr("Preview"));
    auto* pager = new QWidget;
    rowOf({m_previous, m_next, m_caption}, pager)->setStretchFactor(m_caption, 1);
    columnOf({pager, m_picture}, this);
    present({});
    hide();
}

void Preview::setPart(const std::optional<Part>& part)
{
    if (std::exchange(m_part, part) == part)
        return;
    present({});
    setVisible(part.has_value());
    if (part)
        renderPage(0);
}

QString Preview::text() const
{
    return m_text ? m_text->toPlainText() : QString();
}

void Preview::renderPage(int page)
{
    m_page = page;
    computeFor(
        this,
        [part = *m_part, page, size = m_largest * devicePixelRatio()] {
            return renderPart(part, page, size);
        },
        [this](const Rendering& rendering) { present(rendering); });
}

void Preview::present(const Rendering& rendering)
{
    m_picture->setImage(rendering.image);
    if (!m_text && !rendering.text.isEmpty()) {
        layout()->addWidget(m_text = new QPlainTextEdit);
        m_text->setAccessibleName(Tr::tr("Preview"));
        m_text->setReadOnly(true);
        m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
        m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    }
    if (m_text) {
        m_text->setPlainText(rendering.text);
        m_text->setVisible(!rendering.text.isEmpty());
    }
    const bool hasPages = rendering.pages > 1;
    m_previous->setVisible(hasPages);
    m_previous->setEnabled(m_page > 0);
    m_next->setVisible(hasPages);
    m_next->setEnabled(m_page + 1 < rendering.pages);
    m_caption->setText(hasPages ? Tr::tr("Page %1 of %2").arg(m_page + 1).arg(rendering.pages)
                                : rendering.excuse);
    m_caption->parentWidget()->setVisible(!m_caption->text().isEmpty());
}

} // namespace nacre
