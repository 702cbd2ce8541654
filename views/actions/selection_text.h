#pragma once

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "views/extension/open_document.h"

namespace nacre {

/// What to call the entries in the name of an undo step or in a question.
inline QString nameOfItems(const OpenDocument& open, const QList<SelectedItem>& selectedItems)
{
    return selectedItems.size() == 1 ? titleAt(open.environment(), selectedItems.first().path)
                                     : Tr::tr("%1 entries").arg(selectedItems.size());
}

inline bool hasSelection(const OpenDocument& open)
{
    return !open.selection().isEmpty();
}

} // namespace nacre
