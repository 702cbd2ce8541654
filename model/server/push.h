#pragma once

#include "model/server/plan.h"

namespace nacre::server {

struct Outcome {
    QStringList arrived = {};
    QStringList missing = {};  ///< What has not arrived, or only in part.
    QStringList failures = {}; ///< Why not.
    QList<Notice> notices = {};
};

/// No server has ETags, so it looks before all writes, and before each, whether a rival was
/// quicker. A refusal stops nothing else, but nothing is deleted after one. A plan that is made
/// afterwards holds what is left to do. Writing in parallel is for servers that are known to bear
/// it: FA³ST 1.3 then loses submodels that it has confirmed.
Outcome carryOut(Client& client, const Plan& plan, bool inParallel = false);

} // namespace nacre::server
