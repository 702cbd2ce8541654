#pragma once

#include <QColor>

namespace nacre {

/// What a message means to the user.
enum class Tone : std::uint8_t { Neutral, Good, Warning, Error };

/// For text and lines; readable on the present palette, light or dark.
QColor colorOf(Tone tone);
/// The name for iconNamed().
QString iconNameOf(Tone tone);

/// Sets the application's palette as the preferences ask.
void applyTheme();

} // namespace nacre
