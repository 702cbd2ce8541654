#include "model/product/label.h"

#include "model/base/atomic_file.h"
#include "model/base/tr.h"

#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>

#include <qrencode.h>

#include <numbers>

namespace nacre::product {
namespace {

constexpr qsizetype longestLink = 255;
// In modules.
constexpr int frameWidth = 1;
constexpr int quietZone = 4;
constexpr int codeOffset = frameWidth + quietZone;
constexpr double cornerLeg = 6;

/// Changes nothing but the case of scheme and host, since the rest identifies the asset as it is.
Result<QString> identificationLink(const QString& text)
{
    static const QRegularExpression form(R"(\A((?i:https?)://[^/?#@]+)([/?#].*)?\z)");
    static const QRegularExpression notInUrls(R"([^!#-;=?-\[\]_a-z~])");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return Failure{Tr::tr("“%1” is no web address, so it cannot be the link of a QR label.")
                           .arg(text.left(longestLink))};
    if (const QRegularExpressionMatch odd = notInUrls.match(text); odd.hasMatch())
        return Failure{
            Tr::tr("The link of a QR label cannot hold the character “%1”, as “%2” does.")
                .arg(odd.captured(), text.left(longestLink))};
    if (text.size() > longestLink)
        return Failure{Tr::tr("The link has %1 characters, and a QR label allows %2.")
                           .arg(text.size())
                           .arg(longestLink)};
    return QString(match.captured(1).toLower() + match.captured(2));
}

/// One item has a filled corner. A type or a batch has that corner cut off.
QList<QPolygonF> frameOf(double side, bool isOfType)
{
    const double inner = side - frameWidth;
    const double cut = side - cornerLeg;
    const double outerCut = side - cornerLeg + frameWidth * std::numbers::sqrt2;
    QPolygonF outside{{{0, 0}, {side, 0}, {side, side}, {0, side}}};
    if (isOfType)
        outside = {{{0, 0}, {side, 0}, {side, outerCut}, {outerCut, side}, {0, side}}};
    const QPolygonF inside{{{frameWidth, frameWidth},
                            {inner, frameWidth},
                            {inner, cut + frameWidth},
                            {cut + frameWidth, inner},
                            {frameWidth, inner}}};
    return {outside, inside};
}

} // namespace

Result<Label> Label::of(const QString& link, bool isOfType)
{
    const Result<QString> checked = identificationLink(link.trimmed());
    if (!checked)
        return checked.failure();
    const std::unique_ptr<QRcode, decltype(&QRcode_free)> code(
        QRcode_encodeString8bit(checked->toLatin1().constData(), 0, QR_ECLEVEL_Q), QRcode_free);
    if (!code)
        return Failure{Tr::tr("There is not enough memory.")};
    Label label;
    label.m_link = *checked;
    label.m_isOfType = isOfType;
    label.m_width = code->width;
    const auto width = static_cast<std::size_t>(code->width);
    for (const unsigned char module : std::span(code->data, width * width))
        label.m_modules.append((module & 1U) != 0);
    return label;
}

Result<Label> Label::of(const Source& source, const Product& product)
{
    const Node& asset = product.shell.node.child(Attr::AssetInformation);
    const Element uri = product.fact("fact/uri");
    const QString link = uri ? source.textOf(uri) : asset.text(Attr::GlobalAssetId);
    if (link.trimmed().isEmpty())
        return Failure{Tr::tr("A QR label needs a product URI on the nameplate, or an asset id.")};
    // Where the shell does not say, a serial number tells one item from its type.
    const QString& kind = asset.text(Attr::AssetKind);
    const bool isStated = kind == u"Instance" || kind == u"Type" || kind == u"Batch";
    return of(link, isStated ? kind != u"Instance" : !product.fact("fact/serial-number"));
}

int Label::side() const
{
    return m_width + 2 * codeOffset;
}

QList<QPolygonF> Label::shapes() const
{
    QList<QPolygonF> dark = frameOf(side(), m_isOfType);
    for (int row = 0; row < m_width; ++row) {
        for (int column = 0; column < m_width; ++column) {
            if (m_modules[row * m_width + column])
                dark.append(QRectF(codeOffset + column, codeOffset + row, 1, 1));
        }
    }
    return dark;
}

QPainterPath Label::outline() const
{
    QPainterPath path;
    for (const QPolygonF& shape : shapes()) {
        path.addPolygon(shape);
        path.closeSubpath();
    }
    return path;
}

QImage Label::image(int pixelsPerModule) const
{
    QImage image(side() * pixelsPerModule, side() * pixelsPerModule, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(pixelsPerModule, pixelsPerModule);
    painter.fillPath(outline(), Qt::black);
    return image;
}

QByteArray Label::svg(double millimetres) const
{
    QString path;
    for (const QPolygonF& shape : shapes()) {
        QStringList points;
        for (const QPointF& point : shape)
            points.append(QString("%1 %2").arg(point.x()).arg(point.y()));
        path += 'M' + points.join('L') + 'Z';
    }
    return QString(R"(<svg xmlns="http://www.w3.org/2000/svg" width="%1mm" height="%1mm" )"
                   R"(viewBox="0 0 %2 %2"><rect width="%2" height="%2" fill="#fff"/>)"
                   R"(<path fill-rule="evenodd" d="%3"/></svg>)"
                   "\n")
        .arg(side() * millimetres)
        .arg(side())
        .arg(path)
        .toUtf8();
}

Result<> Label::writePdf(QIODevice& device, double millimetres) const
{
    constexpr double millimetresPerInch = 25.4;
    // A page is a whole number of points wide, so the frame gets a margin that takes the rest.
    constexpr double margin = 1;
    const double page = side() * millimetres + 2 * margin;
    QPdfWriter writer(&device);
    writer.setCreator("Nacre");
    writer.setPageSize(QPageSize({page, page}, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    const double dots = writer.resolution() / millimetresPerInch;
    painter.translate(margin * dots, margin * dots);
    painter.scale(millimetres * dots, millimetres * dots);
    painter.fillPath(outline(), Qt::black);
    return painter.end() ? Result<>(Done{}) : Failure{device.errorString()};
}

Result<> Label::save(const QString& path, double millimetres) const
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"svg")
        return writeAtomically(path, svg(millimetres));
    if (suffix == u"pdf")
        return writeAtomically(path,
                               [&](QIODevice& device) { return writePdf(device, millimetres); });
    if (suffix != u"png")
        return Failure{Tr::tr("The name of a label must end in .svg, .png or .pdf.")}.inFile(path);
    constexpr int pixelsPerModule = 16;
    QImage picture = image(pixelsPerModule);
    picture.setDotsPerMeterX(qRound(pixelsPerModule * 1000 / millimetres));
    picture.setDotsPerMeterY(picture.dotsPerMeterX());
    return writeAtomically(path, [&](QIODevice& device) {
        return picture.save(&device, "PNG") ? Result<>(Done{}) : Failure{device.errorString()};
    });
}

} // namespace nacre::product
