#pragma once

#include <QStandardPaths>

namespace nacre {

/// If this environment variable names a folder, all that Nacre stores for the user lies there.
constexpr const char* dataFolderVariable = "NACRE_DATA_DIR";

/// That folder, or else the system's place for such data.
QString dataFolder(QStandardPaths::StandardLocation usual = QStandardPaths::AppDataLocation);

} // namespace nacre
