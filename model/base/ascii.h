#pragma once

#include <QString>

namespace nacre {

/// Spells out German umlauts and drops accents. Other letters beyond ASCII stay.
QString transliterated(const QString& text);

} // namespace nacre
