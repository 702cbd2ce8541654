#pragma once

#include "model/document/actions/placement.h"

// Actions that change what exists. Each keeps every reference pointing at its target.

namespace nacre {

/// Sets any attribute as the user means it: references follow a new name or id, and a list's
/// items follow its value type.
void setAttribute(Transaction& change, const Path& node, Attr attr, const Value& value);

/// The references that would lead nowhere after deleting. Shells' links are removed instead.
QList<Path> referencesBrokenBy(const Node& environment, const QList<Entry>& entries);
void deleteEntries(Transaction& change, const QList<Entry>& entries);

bool canMove(const Node& environment, const QList<Entry>& entries, const Spot& spot);
/// A submodel moves from one shell to another, or out of its shell if the spot is the environment.
void moveEntries(Transaction& change, const QList<Entry>& entries, Spot spot);
/// The spot one place up (-1) or down (+1) among the entry's siblings, if there is one.
std::optional<Spot> neighbouringSpot(const Node& environment, const Entry& entry, int direction);

} // namespace nacre
