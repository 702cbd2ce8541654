#pragma once

#include "model/metamodel/names.h"

#include <QIcon>

namespace nacre {

/// From resources/icons. What an SVG draws in `currentColor` follows the palette's text colour.
QIcon iconNamed(const QString& name);
QIcon iconOf(Class type);

} // namespace nacre
