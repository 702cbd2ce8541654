#include "views/actions/pasting.h"

#include "model/base/tr.h"
#include "views/extension/notices.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/preferences.h"

namespace nacre {

bool mayTakeEncryptedContent(const OpenDocument& target)
{
    return target.document().origin().isEncrypted
           || confirm(target.widget(), Tr::tr("Take content from an encrypted file?"),
                      Tr::tr("This document is not encrypted, so what it takes reaches the disk in "
                             "the clear."),
                      Tr::tr("Take It"));
}

void pasteInto(OpenDocument& open, const QString& name, const Clip& clip,
               const Destination& destination)
{
    announceNotices(open, Tr::tr("Check the new values: their units differ in this document."),
                    unitClashesOf(clip, open.document().resolver()));
    open.performAsJob(name, [&, ids = preferences::ids()](Transaction& change) {
        paste(change, clip, destination, ids);
    });
}

} // namespace nacre
