#pragma once

#include "model/metamodel/node.h"

#include <functional>

namespace nacre::compare {

/// One way in which their side differs from ours.
struct Change {
    enum class Kind : std::uint8_t {
        Changed,
        Added,
        Removed,
        Renamed,
        Moved,
        Reordered,
        Converted
    };

    Kind kind;
    /// Tells it from every other change of its comparison.
    QString key;
    /// The shell, submodel, concept or element on each side. Where a side lacks it, `ours` is its
    /// nearest container there, and `theirs` is empty. Both are empty for an attachment.
    Path ours = {};
    Path theirs = {};
    /// The way from there to what differs. An item of a list is named by its language, type or
    /// name.
    QList<std::pair<Attr, QString>> field = {};
    /// An attribute's value, a whole node, or for a new order the names of those that it affects.
    Value before = {};
    Value after = {};
    QString attachment = {}; ///< The name of the part that it is about.
    bool isConflict = false; ///< Our side has changed the same thing in another way.
    /// A conflict only because one side may have replaced the thing that the other has changed.
    bool isInDoubt = false;
};

/// Says whether their side wins.
using Decision = std::function<bool(const Change&)>;

} // namespace nacre::compare
