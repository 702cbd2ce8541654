#pragma once

#include "model/package/opc.h"

#include <QImage>

namespace nacre {

/// A part as it can be shown: a picture, a text, or the reason why neither.
struct Rendering {
    QImage image = {};
    QString text = {};
    QString excuse = {};
    int pages = 1;
};

/// Goes by the content. Safe on any thread; reads nothing but the part, and writes nothing.
Rendering renderPart(const Part& part, int page, QSize largest);

} // namespace nacre
