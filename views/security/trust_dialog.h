#pragma once

#include "model/package/security/trust.h"

class QWidget;

namespace nacre {

void manageTrustList(QWidget* parent);
/// Pins the first of the chain. Asks first, showing the fingerprint. False if the list stays as it
/// was.
bool offerToTrust(QWidget* parent, const QList<Certificate>& chain);

} // namespace nacre
