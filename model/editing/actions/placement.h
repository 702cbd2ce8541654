#pragma once

#include "model/editing/transaction.h"

namespace nacre {

/// A node as the user has selected it. A submodel may stand below several shells.
struct SelectedItem {
    Path path;
    /// For a submodel that is shown below a shell, and all in it: the shell's reference to it.
    Path link = {};

    bool isLinkedSubmodel() const { return path.size() == 1 && !link.isEmpty(); }
    bool operator==(const SelectedItem&) const = default;
};

/// Where the user wants something to go: into `container`, which may be a shell or the environment.
struct Destination {
    Path container;
    /// The position in one of the container's lists. Without it, things go to the end.
    std::optional<Step> before = {};
};

/// Whether the metamodel lets `node` stand in `container`. A shell takes submodels.
bool canHold(const Node& container, const Node& node);
/// The same for several together; false for none.
bool canHoldAll(Node container, const NodeList& nodes);
/// Where `node` goes when the user pastes or adds at `selected`: into it, else after it or after
/// the nearest of its holders that allows it.
std::optional<Destination> destinationFor(const Node& environment, const SelectedItem& selected,
                                          const Node& node);
/// Right after `selected`, in what holds it.
Destination destinationAfter(const SelectedItem& selected);

/// Puts `node` at the destination, and moves the destination past it. Its name is made to fit:
/// unique, present where one is required, and turned into the display name where 3.0 forbids one. A
/// submodel is linked to the shell. References are not adjusted; see relink().
Path place(Transaction& change, Destination& destination, Node node);

/// The same fitting of the name on its own, for a node that goes into a `container`.
Node withNameFor(Class container, Node node, const QSet<QString>& taken, Version version);

/// In document order, without those that lie within another.
QList<SelectedItem> outermost(QList<SelectedItem> selectedItems);

} // namespace nacre
