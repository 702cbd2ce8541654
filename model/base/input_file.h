#pragma once

#include "model/base/result.h"

#include <QFile>

#include <memory>

namespace nacre {

/// The file belongs to no thread, so it may outlive the one that opened it.
Result<std::unique_ptr<QFile>> openForReading(const QString& path);

// These refuse more than limits::payloadBytes.
Result<QByteArray> readToEnd(QIODevice& device);
Result<QByteArray> readWholeFile(const QString& path);

} // namespace nacre
