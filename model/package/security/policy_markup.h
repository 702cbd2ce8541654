#pragma once

#include "model/package/security/policy.h"
#include "model/package/security/strict_xml.h"

// A policy stands in an Object of its own, since .NET allows nothing more in the package's Object.

namespace nacre {

constexpr const char* policyObjectId = "idSigningPolicy";

/// SignedInfo must refer to the new Object.
void appendPolicy(xmlNode* signature, const SigningPolicy& policy);
/// Nothing unless SignedInfo refers to it. The ids of the signature must be unique.
std::optional<SigningPolicy> policyIn(const xmlNode* signature);

} // namespace nacre
