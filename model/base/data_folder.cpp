#include "model/base/data_folder.h"

#include <QDir>

namespace nacre {

QString dataFolder(QStandardPaths::StandardLocation usual)
{
    const QString chosen = qEnvironmentVariable(dataFolderVariable);
    return chosen.isEmpty() ? QStandardPaths::writableLocation(usual) : QDir(chosen).absolutePath();
}

} // namespace nacre
