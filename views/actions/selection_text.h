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

/// Empty if the selection belongs to no shell.
inline Path selectedShell(const OpenDocument& open)
{
    const SelectedItem selected = open.current();
    const Path top = (selected.link.isEmpty() ? selected.path : selected.link).mid(0, 1);
    return open.at(top).is(Class::AssetAdministrationShell) ? top : Path();
}

inline bool hasSelection(const OpenDocument& open)
{
    return !open.selection().isEmpty();
}

} // namespace nacre
