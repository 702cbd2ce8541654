#pragma once

#include "model/editing/actions/attaching.h"
#include "views/extension/open_document.h"

#include <QAbstractButton>

namespace nacre {

/// The place of a logo, mark or photo. A picture is dropped on it, or chosen after a click. It
/// stands on white, since many are dark on a clear ground.
class PictureSpot : public QAbstractButton
{
public:
    /// False if the document has no place for the picture.
    using Setter = std::function<bool(Transaction&, const LocalFile&)>;

    /// An empty spot shows its name.
    PictureSpot(OpenDocument& open, QSize largest, const QString& name, Setter set);
    /// For the File element at `path`, or the shell's own picture.
    static Setter into(const Path& path);
    static Setter asLogoOf(OpenDocument& open, const Path& place);

    void setPart(const std::optional<Part>& part);
    const QImage& image() const { return m_image; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void take(const QString& path);
    void showImage(const QImage& image);

    OpenDocument& m_open;
    QSize m_largest;
    Setter m_set;
    std::optional<Part> m_part;
    QImage m_image;
};

} // namespace nacre
