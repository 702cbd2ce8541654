#pragma once

#include "model/metamodel/references.h"
#include "model/package/package.h"

// What has to travel along when nodes leave their document.

namespace nacre {

/// The concepts that any reference below `nodes` names, and those that these name in turn.
NodeList conceptsUsedBy(const NodeList& nodes, const Resolver& resolver);
QList<Attachment> attachmentsUsedBy(const NodeList& nodes, const Package& package);

/// The attribute in which a File or a shell's picture names its file; none for other classes.
std::optional<Attr> fileAttributeOf(const Node& node);

} // namespace nacre
