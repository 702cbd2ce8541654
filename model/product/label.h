#pragma once

#include "model/product/product.h"

#include <QImage>
#include <QPainterPath>

namespace nacre::product {

/// The QR code of IEC 61406, with the frame that tells people what it is.
class Label
{
public:
    /// The recommended size of a module, which is one square of the code.
    static constexpr double moduleMillimetres = 0.35;

    /// Fails, and says why, unless `link` is a web address that the standard allows.
    static Result<Label> of(const QString& link, bool isOfType);
    /// From the nameplate's product URI, or else from the asset id.
    static Result<Label> of(const Source& source, const Product& product);

    /// With scheme and host in lower case.
    const QString& link() const { return m_link; }
    /// The length of a side in modules, frame included.
    int side() const;

    QImage image(int pixelsPerModule) const;
    /// As SVG, PNG or PDF, by the file's ending. PDF needs a QGuiApplication.
    Result<> save(const QString& path, double millimetres = moduleMillimetres) const;

private:
    Label() = default;
    /// The dark areas, in modules.
    QList<QPolygonF> shapes() const;
    QPainterPath outline() const;
    QByteArray svg(double millimetres) const;
    Result<> writePdf(QIODevice& device, double millimetres) const;

    QString m_link;
    bool m_isOfType = false;
    int m_width = 0;
    QList<bool> m_modules; ///< Row by row; true is dark.
};

} // namespace nacre::product
