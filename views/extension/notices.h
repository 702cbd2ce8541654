#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// A banner with the summary that leads to the notices; nothing if there are none.
void announceNotices(OpenDocument& open, const QString& summary, const QList<Notice>& notices);
/// A warning that stays until it is closed, for input that has not been taken.
void announceLoss(OpenDocument& open, const QString& message);

} // namespace nacre
