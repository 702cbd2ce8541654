#pragma once

#include "model/package/opc.h"

#include <QImage>

class QPainter;

// These go by the content. They are safe on any thread, and read nothing but what they are given.

namespace nacre {

/// On white, as paper and most drawings expect.
QImage paintedImage(QSize size, const std::function<void(QPainter&)>& paint);

/// A bitmap or an SVG drawing, no larger than `largest`. Null for anything else.
QImage pictureIn(const QByteArray& bytes, const QString& contentType, QSize largest);
QImage pictureIn(const Part& part, QSize largest);

} // namespace nacre
