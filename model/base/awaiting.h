#pragma once

#include "model/base/result.h"

#include <QNetworkReply>

#include <functional>

namespace nacre {

/// Blocks until the reply is whole. Ends it, and fails, if it grows beyond the limit for a payload
/// or if `goesOn` says so.
Result<> awaitReply(QNetworkReply& reply, const std::function<bool()>& goesOn);

} // namespace nacre
