#pragma once

#include "model/formats/payload.h"
#include "model/package/package.h"

namespace nacre {

/// One state of a document. Copying is cheap, and a copy is safe to use on any thread.
struct Snapshot {
    Node environment = Node(Class::Environment);
    Dialect dialect = {};
    Package package = {};

    bool operator==(const Snapshot&) const = default;
};

} // namespace nacre
