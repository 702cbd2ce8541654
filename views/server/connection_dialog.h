#pragma once

#include "model/server/connection.h"

#include <QWidget>

namespace nacre {

/// Lets the user describe a server, and saves it. A connection without a name is a new one.
std::optional<server::Connection> editConnection(QWidget* parent,
                                                 const server::Connection& former = {});

} // namespace nacre
