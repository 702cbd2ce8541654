#include "views/extension/file_jobs.h"

#include "model/base/atomic_file.h"
#include "views/extension/open_document.h"

namespace nacre {

bool exportBytes(OpenDocument& open, const QString& path, const QByteArray& bytes)
{
    if (!runWriting(open.widget(), path,
                    [&](const Progress&) { return writeAtomically(path, bytes); }))
        return false;
    open.say(Tr::tr("Exported %1.").arg(QFileInfo(path).fileName()));
    return true;
}

} // namespace nacre
