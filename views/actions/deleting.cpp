#include "views/actions/deleting.h"

#include "model/editing/actions/restructuring.h"
#include "views/actions/selection_text.h"
#include "views/widgets/dialogs.h"

namespace nacre {

void askAndDelete(OpenDocument& open, const QList<SelectedItem>& selectedItems)
{
    const QString name = nameOfItems(open, selectedItems);
    QStringList users;
    for (const Path& reference : referencesBrokenBy(open.environment(), selectedItems))
        users.append(idShortPathOf(open.environment(), reference));
    users.removeDuplicates();
    if (!users.isEmpty()
        && ask(open.widget(), Tr::tr("Delete %1?").arg(name),
               Tr::tr("References in these places would then lead nowhere:") + '\n'
                   + bulletList(users),
               {Tr::tr("&Delete")})
               != 0)
        return;
    open.document().perform(Tr::tr("Delete %1").arg(name),
                            [&](Transaction& change) { deleteItems(change, selectedItems); });
}

} // namespace nacre
