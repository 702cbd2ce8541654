#pragma once

#include "model/server/fetching_files.h"

namespace nacre::server {

/// What to take from a server. A shell comes with its submodels, and all with their concepts.
struct Selection {
    QStringList shells = {};
    QStringList submodels = {};
    bool hasFiles = true;

    bool isEverything() const { return shells.isEmpty() && submodels.isEmpty(); }
};

/// Fails if the server lacks something that the selection names.
Result<Fetched> pull(Client& client, const Selection& selection);
/// What the server holds now of these documents, spelled as they spell it. With a base, it includes
/// what others have added to their shells.
Result<Fetched> readAgain(Client& client, const Models& models);

} // namespace nacre::server
