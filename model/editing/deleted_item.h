#pragma once

#include <QStringView>

namespace nacre {

/// The key of a reference whose list item was deleted. AASd-128 demands a position, so it is one
/// that no list reaches and that other programs can still read.
constexpr QStringView positionOfDeletedItem = u"2147483647";

} // namespace nacre
