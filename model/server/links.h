#pragma once

#include "model/metamodel/references.h"
#include "model/server/pull.h"
#include "model/validation/problem.h"

namespace nacre::server {

// A document from a server holds a few of its shells. What these lead to may be there too.

/// What an element or a shell leads to that the document lacks.
struct Leads {
    QStringList assets = {};
    Selection identifiables = {};

    bool isEmpty() const { return assets.isEmpty() && identifiables.isEverything(); }
};

/// The parts of a bill of material, the targets of references, and a shell's type.
Leads leadsOf(const Node& referable, const Resolver& document);
/// Fails if the server has none of them.
Result<Fetched> follow(Client& client, const Leads& leads);
/// Whether the problem is only that a reference leads to something that was never fetched.
bool isOnlyUnfetched(const Problem& problem, const Resolver& document, const Resolver& base);

} // namespace nacre::server
