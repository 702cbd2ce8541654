#pragma once

#include "model/storage/protection.h"
#include "views/extension/open_document.h"

// Those that give a bool give false if the user has cancelled or has been told of a failure.

namespace nacre {

/// Makes the job write a package with this protection, and the document follow its signatures.
void protect(OpenDocument& open, SaveJob& job, const Protection& protection);
/// A name for a package that is or is not to be encrypted; empty if the user cancels.
QString askForPackageTarget(OpenDocument& open, const QString& baseName, bool isEncrypted);

bool signDocument(OpenDocument& open);
/// Without `asks`, keeps the file and its recipients where those are known.
bool saveEncrypted(OpenDocument& open, bool asks);

/// For any other saving: asks before a signature ends, or decrypted content reaches the disk.
bool guardProtection(OpenDocument& open, SaveJob& job);

} // namespace nacre
