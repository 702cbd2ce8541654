#pragma once

#include "model/base/result.h"

#include <QProcess>

namespace nacre {

// OPC UA runs in scripts on Node.js and its package node-opcua, which the user installs.

/// Starts a script of resources/opcua. If Node.js is missing, the process fails to start.
void startNodeOpcUa(QProcess& process, const QString& script, const QStringList& arguments = {});
Failure lackOfNode();
Failure lackOfNodeOpcUa();

} // namespace nacre
