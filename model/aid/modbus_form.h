#pragma once

#include "model/base/result.h"
#include "model/metamodel/node.h"

#include <QJsonObject>

namespace nacre::aid::modbus {

/// Spells an exported form as the W3C binding does, and repeats type and byte order where node-wot
/// looks for them. Returns the names of the terms that had to go.
QStringList fitForm(QJsonObject& form, QJsonObject& affordance, const Node& datapoint,
                    const Node& assetInterface);
/// Where node-wot would read other values from the exported description than Nacre does.
QList<Notice> noticesForConsumers(const Node& assetInterface);

} // namespace nacre::aid::modbus
