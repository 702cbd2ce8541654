#pragma once

#include "model/package/security/strict_package.h"

#include <QSet>

namespace nacre {

/// What opening a package makes of it. A verdict is about this, since this is what the user sees.
struct ShownPackage {
    QSet<QString> parts; ///< By partKey(): payloads, attachments and all else but the signatures.
    /// Where the forgiving reader finds other parts, types or relationships than the strict one.
    QStringList faults;
};

/// Reads `archive` as opening it does. `package` is the same archive, and has no faults.
ShownPackage readAsShown(const std::shared_ptr<const ZipArchive>& archive,
                         const StrictPackage& package);

} // namespace nacre
