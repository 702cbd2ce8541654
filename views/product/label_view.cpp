#include "views/product/label_view.h"

#include "model/base/tr.h"
#include "views/product/paper.h"
#include "views/widgets/plain_text.h"

#include <QPainter>

namespace nacre {
namespace {

/// Sets the black frame off from a dark page.
constexpr int whiteEdge = 4;

} // namespace

LabelView::LabelView(OpenDocument& open, const Path& path)
{
    setAccessibleName(Tr::tr("QR label"));
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::NoFocus);
    connect(this, &QAbstractButton::clicked, this, [&open, path] { exportLabel(open, path); });
    hide();
}

void LabelView::setLabel(const Result<product::Label>& label)
{
    setHidden(!label);
    if (!label)
        return;
    // Whole pixels for each module, so that a phone reads it from the screen.
    const int side = fontMetrics().height() * 7;
    m_image = label->image(std::max(2, qRound(side * devicePixelRatio() / label->side())));
    m_image.setDevicePixelRatio(devicePixelRatio());
    setFixedSize(m_image.deviceIndependentSize().toSize() + QSize(2 * whiteEdge, 2 * whiteEdge));
    setToolTip(plainToolTip(label->link() + '\n' + Tr::tr("Click to export the label.")));
    update();
}

void LabelView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    painter.drawImage(whiteEdge, whiteEdge, m_image);
}

} // namespace nacre
