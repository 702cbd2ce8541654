#pragma once

#include <QStringList>

namespace nacre::product {

/// Leaves out the empty texts.
inline QString joinedFilled(QStringList texts, const QString& separator = " · ")
{
    texts.removeAll(QString());
    return texts.join(separator);
}

} // namespace nacre::product
