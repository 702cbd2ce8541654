#include "views/actions/pasting.h"

#include "model/base/tr.h"
#include "views/extension/edit_job.h"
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

bool mayLeaveUnencrypted(const OpenDocument& open)
{
    return !open.document().origin().isEncrypted
           || confirm(open.widget(), Tr::tr("Write this without encryption?"),
                      Tr::tr("Anyone who gets it can read it."), Tr::tr("Write"));
}

bool pasteInto(OpenDocument& open, const QString& name, const Clip& clip,
               const Destination& destination)
{
    const QList<Notice> clashes = unitClashesOf(clip, open.document().resolver());
    const bool isPasted = runEditJob(
        open, name, [&, ids = preferences::ids()](Transaction& change, const Progress& progress) {
            paste(change, clip, destination, ids, progress);
        });
    if (isPasted)
        announceNotices(open, Tr::tr("Check the new values: their units differ in this document."),
                        clashes);
    return isPasted;
}

} // namespace nacre
