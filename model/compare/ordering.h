#pragma once

#include <QList>
#include <QString>

#include <functional>

namespace nacre::compare {

/// The members of one list on the three sides, each by a number that is the same on all.
struct Orders {
    QList<std::uint64_t> base;
    QList<std::uint64_t> ours;
    QList<std::uint64_t> theirs;
};

struct OrderRules {
    std::function<bool(std::uint64_t)> stays;
    std::function<QString(std::uint64_t)> nameOf;
    /// Asked if they have changed the order. Gets both orders in words, and whether we have too.
    std::function<bool(const QString&, const QString&, bool)> takesTheirs;
};

/// What only one side has follows what it follows there.
QList<std::uint64_t> mergedOrder(const Orders& orders, const OrderRules& rules);

} // namespace nacre::compare
