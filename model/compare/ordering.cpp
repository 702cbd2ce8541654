#include "model/compare/ordering.h"

#include <QHash>
#include <QSet>

namespace nacre::compare {
namespace {

using Members = QList<std::uint64_t>;

Members among(Members members, const QSet<std::uint64_t>& wanted)
{
    members.removeIf([&](std::uint64_t each) { return !wanted.contains(each); });
    return members;
}

QSet<std::uint64_t> setOf(const Members& members)
{
    return {members.begin(), members.end()};
}

/// By the shared member that each run follows. The first run has the key 0.
QHash<std::uint64_t, Members> runsOf(const Members& members, const QSet<std::uint64_t>& shared)
{
    QHash<std::uint64_t, Members> runs;
    std::uint64_t anchor = 0;
    for (const std::uint64_t each : members) {
        if (shared.contains(each))
            anchor = each;
        else
            runs[anchor].append(each);
    }
    return runs;
}

/// Of the stretch in which it differs from the other order.
QString orderInWords(const Members& order, const Members& other, const OrderRules& rules)
{
    constexpr qsizetype mostNamed = 8;
    const qsizetype first = std::ranges::mismatch(order, other).in1 - order.begin();
    const qsizetype count = std::mismatch(order.rbegin(), order.rend(), other.rbegin()).first.base()
                            - order.begin() - first;
    QStringList names;
    for (const std::uint64_t each : order.mid(first, std::min(count, mostNamed)))
        names.append(rules.nameOf(each));
    return names.join(", ") + (count > mostNamed ? ", …" : "");
}

} // namespace

QList<std::uint64_t> mergedOrder(const Orders& orders, const OrderRules& rules)
{
    Members ours = orders.ours;
    Members theirs = orders.theirs;
    for (Members* side : {&ours, &theirs})
        side->removeIf([&](std::uint64_t each) { return !rules.stays(each); });
    if (ours == theirs)
        return ours;
    const QSet<std::uint64_t> shared = setOf(ours) & setOf(theirs);
    const QSet<std::uint64_t> old = shared & setOf(orders.base);
    const Members inBase = among(orders.base, old);
    const Members inOurs = among(ours, old);
    const Members inTheirs = among(theirs, old);
    const bool takesTheirs =
        inTheirs != inBase && inTheirs != inOurs
        && rules.takesTheirs(orderInWords(inOurs, inTheirs, rules),
                             orderInWords(inTheirs, inOurs, rules), inOurs != inBase);
    const QHash<std::uint64_t, Members> ourRuns = runsOf(ours, shared);
    const QHash<std::uint64_t, Members> theirRuns = runsOf(theirs, shared);
    Members merged;
    for (const std::uint64_t anchor : Members{0} + among(takesTheirs ? theirs : ours, shared)) {
        const Members our = ourRuns.value(anchor);
        const Members their = theirRuns.value(anchor);
        // By name, so that the result is the same whichever side merges.
        const bool theirsLead = !our.isEmpty() && !their.isEmpty()
                                && rules.nameOf(their.first()) < rules.nameOf(our.first());
        merged += Members{anchor} + (theirsLead ? their + our : our + their);
    }
    return merged.mid(1);
}

} // namespace nacre::compare
