#pragma once

#include <QByteArray>

namespace nacre {

/// The drawing without anything that leads out of it. QtSvg would load whatever file an image or
/// a style sheet names.
QByteArray selfContainedSvg(const QByteArray& svg);

} // namespace nacre
