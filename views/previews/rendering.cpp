#include "views/previews/rendering.h"

#include "model/base/tr.h"
#include "views/previews/self_contained_svg.h"

#include <QBuffer>
#include <QImageReader>
#include <QMimeDatabase>
#include <QPainter>
#include <QStringDecoder>
#include <QSvgRenderer>
#ifndef NACRE_NO_PDF_PREVIEW
#include <QPdfDocument>
#endif

namespace nacre {

namespace {

constexpr qint64 mostPreviewedBytes = qint64{100} << 20;
constexpr qsizetype mostTextBytes = 100'000;

/// On white, as paper and most drawings expect.
QImage paintedImage(QSize size, const std::function<void(QPainter&)>& paint)
{
    if (size.isEmpty())
        return {};
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paint(painter);
    return image;
}

Rendering renderSvg(const QByteArray& bytes, QSize largest)
{
    QSvgRenderer renderer(selfContainedSvg(bytes));
    const QSize size =
        renderer.isValid() ? renderer.defaultSize().scaled(largest, Qt::KeepAspectRatio) : QSize();
    return {paintedImage(size, [&](QPainter& painter) { renderer.render(&painter); })};
}

#ifdef NACRE_NO_PDF_PREVIEW
Rendering renderPdf(QBuffer&, int, QSize)
{
    return {};
}
#else
Rendering renderPdf(QBuffer& buffer, int page, QSize largest)
{
    QPdfDocument document(nullptr);
    document.load(&buffer);
    if (document.status() != QPdfDocument::Status::Ready || page >= document.pageCount())
        return {};
    const QSize size = document.pagePointSize(page).scaled(largest, Qt::KeepAspectRatio).toSize();
    const auto paint = [&](QPainter& painter) {
        painter.drawImage(0, 0, document.render(page, size));
    };
    return {.image = paintedImage(size, paint), .pages = document.pageCount()};
}
#endif

Rendering renderBitmap(QBuffer& buffer, const QString& format, QSize largest)
{
    QImageReader reader(&buffer, format.toLatin1());
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    const QImage image = reader.read();
    const bool fits = image.width() <= largest.width() && image.height() <= largest.height();
    return {fits ? image : image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation)};
}

Rendering renderText(const QByteArray& bytes)
{
    const QByteArray start = bytes.left(mostTextBytes);
    QStringDecoder decoder(
        QStringConverter::encodingForData(start).value_or(QStringConverter::Utf8));
    QString text = decoder(start);
    if (decoder.hasError())
        text = QString::fromLatin1(start);
    return {.text = bytes.size() > start.size() ? text + "\n…" : text};
}

} // namespace

Rendering renderPart(const Part& part, int page, QSize largest)
{
    if (part.content.size() > mostPreviewedBytes)
        return {.excuse = Tr::tr("The file is too large for a preview.")};
    Result<QByteArray> bytes = part.content.read();
    if (!bytes)
        return {.excuse = bytes.failure().message()};
    QBuffer buffer(&*bytes);
    buffer.open(QIODevice::ReadOnly);
    const QMimeType type = QMimeDatabase().mimeTypeForData(*bytes);
    const bool isText = type.inherits("text/plain");
    // Qt's plugins for other formats, such as packed SVG or EPS, may open what the file names.
    static const QStringList bitmapSuffixes{"png", "jpg",  "jpeg", "gif", "bmp",
                                            "tif", "tiff", "webp", "ico"};
    Rendering rendering;
    if (type.inherits("image/svg+xml") || (isText && part.contentType == "image/svg+xml"))
        rendering = renderSvg(*bytes, largest);
    else if (type.inherits("application/pdf"))
        rendering = renderPdf(buffer, page, largest);
    else if (bitmapSuffixes.contains(type.preferredSuffix()))
        rendering = renderBitmap(buffer, type.preferredSuffix(), largest);
    if (rendering.image.isNull() && isText)
        rendering = renderText(*bytes);
    if (rendering.image.isNull() && rendering.text.isEmpty())
        rendering.excuse = Tr::tr("There is no preview for this file.");
    return rendering;
}

} // namespace nacre
