#pragma once

#include "model/validation/problem.h"

// Which keys may follow which, by AASd-121 to AASd-128, and how a reference is put right.

namespace nacre::rules {

bool isGlobalKey(const Node& key);
bool isFragmentKey(const Node& key);
bool namesA(const Node& key, Class base);

struct KeyFault {
    const Rule* rule = nullptr;
    QString message = {};
};

/// The first fault of a reference that has keys. It has no rule if there is none.
KeyFault keyFaultOf(const Node& reference);

Node asExternal(const Node& reference);
/// Spells the reference at the site as it should be, going by what it leads to.
Fix correctionFix();
/// Makes the reference at the site a model reference to a `target`.
Fix roleFix(Class target);

} // namespace nacre::rules
