#pragma once

#include "model/editing/actions/values.h"

// Tells people where something is: in which shell, and in which item of a list.

namespace nacre {

/// The title within a collection, such as a document's. Empty if it has none, or several.
QString titleWithin(const Node& container, const DisplayOptions& display);
/// What to call an item that holds elements: by the title or name within it, else by an own name
/// that tells it from its neighbour, else by its first value. Empty for any other item.
QString contentTitleOf(const Node& list, qsizetype index, const DisplayOptions& display);

/// The names from the submodel down to what `path` lies in: "Handover › Documents › Data sheet".
QString breadcrumbsOf(const Node& environment, const Path& path, const DisplayOptions& display);
/// The titles of the shells that list the submodel which `path` lies in.
QStringList shellTitlesOf(const Node& environment, const Path& path);

} // namespace nacre
