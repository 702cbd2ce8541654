#pragma once

#include "model/editing/transaction.h"
#include "model/package/security/certificate.h"

namespace nacre {

struct PartsToLock {
    QList<Path> submodels = {};
    QStringList attachments = {}; ///< Part names.
};

/// Makes a File or a picture name this part. A place in the file, such as "#page=2", stays.
void pointTo(Transaction& change, const Path& user, const QString& partName);

/// What lockParts() takes of a document.
PartsToLock lockablePartsOf(const Snapshot& snapshot);

/// Encrypts each for the recipients; see locked_parts.h. A submodel takes along the concepts and
/// attachments that nothing else uses, and an attachment its copies. The notices say what stays
/// readable. After a failure, the transaction must be dropped.
Result<QList<Notice>> lockParts(Transaction& change, const PartsToLock& chosen,
                                const QList<Certificate>& recipients);

} // namespace nacre
