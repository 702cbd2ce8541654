#pragma once

#include <QString>

namespace nacre {

/// Any text as the name of a file that every system allows, and that leads out of no folder.
QString safeFileName(const QString& text);

} // namespace nacre
