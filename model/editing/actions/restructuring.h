#pragma once

#include "model/editing/actions/placement.h"

// Actions that change what exists. Each keeps every reference pointing at its target.

namespace nacre {

/// Sets any attribute as the user means it: references follow a new name or id, and a list's
/// items follow its value type.
void setAttribute(Transaction& change, const Path& node, Attr attr, const Value& value);

/// The references that would lead nowhere after deleting. Shells' links are removed instead.
QList<Path> referencesBrokenBy(const Node& environment, const QList<SelectedItem>& selectedItems);
void deleteItems(Transaction& change, const QList<SelectedItem>& selectedItems);

bool canMove(const Node& environment, const QList<SelectedItem>& selectedItems,
             const Destination& destination);
/// A submodel moves from one shell to another, or out of its shell if the destination is the
/// environment.
void moveItems(Transaction& change, const QList<SelectedItem>& selectedItems,
               Destination destination);
/// The destination one place up (-1) or down (+1) among the entry's siblings, if there is one.
std::optional<Destination> neighbouringDestination(const Node& environment,
                                                   const SelectedItem& selected, int direction);

} // namespace nacre
