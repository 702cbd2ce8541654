#pragma once

#include "model/validation/repairing.h"

class QWidget;

namespace nacre {

/// Lists the changes, and gives whether the user wants them.
bool confirmRepairs(QWidget* parent, const QString& title, const QString& introduction,
                    const QList<Repair>& repairs);

} // namespace nacre
