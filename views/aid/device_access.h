#pragma once

#include "model/aid/live/connection.h"

#include <QWidget>

namespace nacre {

/// Shows where Nacre is about to connect. False if the user cancels.
bool confirmAccess(QWidget* parent, const Node& assetInterface, aid::Access& access);
/// Asks whether the OPC UA server is the one that the user means, and notes a yes in `access`.
bool confirmCertificate(QWidget* parent, aid::Access& access, const QString& fingerprint,
                        const QString& subject);

} // namespace nacre
