#pragma once

#include "model/base/result.h"

#include <functional>

class QIODevice;

namespace nacre {

using DeviceWriter = std::function<Result<>(QIODevice&)>;

/// Lets `write` fill a temporary file, which replaces `path` only if everything succeeded. It keeps
/// the old file's group and rights.
Result<> writeAtomically(const QString& path, const DeviceWriter& write);
Result<> writeAtomically(const QString& path, const QByteArray& bytes);

} // namespace nacre
