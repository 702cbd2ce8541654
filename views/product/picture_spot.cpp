#include "views/product/picture_spot.h"

#include "model/authoring/facts.h"
#include "model/base/tr.h"
#include "model/package/picture.h"
#include "views/actions/file_transfer.h"
#include "views/templates/shared_library.h"
#include "views/widgets/background.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/file_drop.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"

#include <QPainter>

namespace nacre {

PictureSpot::PictureSpot(OpenDocument& open, QSize largest, const QString& name, Setter set)
    : m_open(open), m_largest(largest), m_set(std::move(set))
{
    setAccessibleName(name);
    setToolTip(plainToolTip(name + '\n' + Tr::tr("Drop a picture here, or click to choose one.")));
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    showImage({});
    acceptFileDrop(*this, [this](const QString& path) { take(path); });
    connect(this, &QAbstractButton::clicked, this,
            [this] { take(askForFile(m_open.widget(), accessibleName(), pictureFilter())); });
}

PictureSpot::Setter PictureSpot::into(const Path& path)
{
    return [path](Transaction& change, const LocalFile& file) {
        attach(change, {path}, file, preferences::ids());
        return true;
    };
}

PictureSpot::Setter PictureSpot::asLogoOf(OpenDocument& open, const Path& place)
{
    return [&open, place](Transaction& change, const LocalFile& file) {
        return authoring::setLogo(change, place, file, authorFor(open));
    };
}

void PictureSpot::setPart(const std::optional<Part>& part)
{
    if (std::exchange(m_part, part) == part)
        return;
    const auto render = [part, size = m_largest * devicePixelRatio()] {
        const QImage image = part ? pictureIn(*part, size) : QImage();
        return paintedImage(image.size(),
                            [&](QPainter& painter) { painter.drawImage(0, 0, image); });
    };
    computeFor(this, render, [this](const QImage& image) { showImage(image); });
}

void PictureSpot::showImage(const QImage& image)
{
    m_image = image;
    m_image.setDevicePixelRatio(devicePixelRatio());
    setFixedSize(image.isNull() ? m_largest.boundedTo({120, 110})
                                : m_image.deviceIndependentSize().toSize());
    update();
}

void PictureSpot::take(const QString& path)
{
    const QList<LocalFile> files = readLocalFiles(m_open.widget(), {path});
    if (files.isEmpty())
        return;
    const LocalFile& file = files.first();
    Transaction change(m_open.document().snapshot());
    const bool isPicture = file.contentType.startsWith("image/")
                           && !pictureIn(file.bytes, file.contentType, m_largest).isNull();
    if (!isPicture || !m_set(change, file)) {
        showFailure(m_open.widget(), Tr::tr("The picture was not set."),
                    Failure{isPicture ? Tr::tr("No submodel of this product has a place for it.")
                                      : Tr::tr("This is no picture that Nacre can show.")}
                        .inFile(path));
        return;
    }
    change.focusOn(m_open.current().path);
    m_open.document().commit(Tr::tr("Attach %1").arg(file.name), change);
}

void PictureSpot::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.drawImage(rect(), m_image);
    const bool isActive = hasFocus() || underMouse();
    const QColor colour =
        palette().color(isActive ? QPalette::Highlight : QPalette::PlaceholderText);
    if (m_image.isNull() || isActive) {
        painter.setPen(QPen(colour, 1, m_image.isNull() ? Qt::DashLine : Qt::SolidLine));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    }
    if (m_image.isNull())
        painter.drawText(rect().adjusted(4, 0, -4, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_part ? Tr::tr("No preview") : "+ " + accessibleName());
}

} // namespace nacre
