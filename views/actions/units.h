#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// One undo step. If the element had to leave a shared concept for it, a banner says who keeps
/// that, and offers to change the unit for all.
void changeUnit(OpenDocument& open, const Path& element, const QString& unit);
/// The first few by their idShort paths, and how many more there are.
QString namesOfUsers(const Node& environment, const QList<Path>& users);

} // namespace nacre
