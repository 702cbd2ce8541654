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

/// The title that a PDF states, and the text of its first pages. Empty for any other part.
std::pair<QString, QString> titleAndTextOf(const Part& part);

} // namespace nacre
