#include "views/structure/clear_text.h"

#include "model/base/tr.h"
#include "views/common/dialogs.h"

namespace nacre {

bool mayTakeEncryptedContent(const OpenDocument& target)
{
    return target.document().origin().isEncrypted
           || confirm(target.widget(), Tr::tr("Take content from an encrypted file?"),
                      Tr::tr("This document is not encrypted, so what it takes reaches the disk in "
                             "the clear."),
                      Tr::tr("Take It"));
}

} // namespace nacre
