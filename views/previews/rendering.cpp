#include "views/previews/rendering.h"

#include "model/base/tr.h"
#include "model/package/picture.h"

#include <QBuffer>
#include <QMimeDatabase>
#include <QPainter>
#include <QStringDecoder>
#ifndef NACRE_NO_PDF_PREVIEW
#include <QPdfDocument>
#endif

namespace nacre {

namespace {

constexpr qint64 mostPreviewedBytes = qint64{100} << 20;
constexpr qsizetype mostTextBytes = 100'000;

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

std::pair<QString, QString> titleAndTextOf([[maybe_unused]] const Part& part)
{
    std::pair<QString, QString> found;
#ifndef NACRE_NO_PDF_PREVIEW
    constexpr int mostPages = 4;
    Result<QByteArray> bytes =
        part.content.size() > mostPreviewedBytes ? QByteArray() : part.content.read();
    if (!bytes || !bytes->startsWith("%PDF"))
        return found;
    QBuffer buffer(&*bytes);
    buffer.open(QIODevice::ReadOnly);
    QPdfDocument document(nullptr);
    document.load(&buffer);
    found.first = document.metaData(QPdfDocument::MetaDataField::Title).toString();
    for (int page = 0; page < std::min(document.pageCount(), mostPages); ++page)
        found.second += document.getAllText(page).text() + '\n';
#endif
    return found;
}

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
    Rendering rendering = type.inherits("application/pdf")
                              ? renderPdf(buffer, page, largest)
                              : Rendering{pictureIn(*bytes, part.contentType, largest)};
    if (rendering.image.isNull() && isText)
        rendering = renderText(*bytes);
    if (rendering.image.isNull() && rendering.text.isEmpty())
        rendering.excuse = Tr::tr("There is no preview for this file.");
    return rendering;
}

} // namespace nacre
