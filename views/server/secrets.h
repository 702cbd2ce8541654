#pragma once

#include "model/server/connection.h"

namespace nacre {

// Passwords, keys and tokens live in the system's key store. Each is bound to the addresses that it
// was given for, so a changed connection asks again.

/// False if there is no key store. The secret then lasts until Nacre ends.
bool keepSecret(const server::Connection& connection, const QString& secret);
/// Empty if none is kept.
QString secretOf(const server::Connection& connection);
void forgetSecret(const server::Connection& connection);
/// What this kind of login calls its secret.
QString secretLabelOf(server::LoginKind login);

} // namespace nacre
