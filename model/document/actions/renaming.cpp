#include "model/document/actions/renaming.h"

#include "model/document/actions/finding.h"
#include "model/document/relinking.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

/// Whether a reference by this attribute would lead to the node and no other.
bool hasGoodKey(const Node& environment, const Path& path, Attr attr)
{
    const QString& key = environment.at(path).text(attr);
    const Node& holder = environment.at(containerOf(path));
    int holders = 0;
    forEachChild(holder, [&](Step step, const Node&) {
        const Node& each = elementAt(holder, step);
        holders += each.is(Class::Referable) && each.text(attr) == key ? 1 : 0;
    });
    return !key.isEmpty() && holders == 1;
}

} // namespace

void Renamer::rename(Transaction& change, const Path& node, Attr attr, const Value& value)
{
    if (change.at(node).value(attr) == value)
        return;
    const Node intended = withoutSlips(change.environment());
    change.set(node, attr, value);
    if (hasGoodKey(change.environment(), node, attr))
        relinkFrom(change, intended);
    else if (hasGoodKey(intended, node, attr))
        m_slips[{change.at(node).lineage(), attr}] = {node, attr, value,
                                                      intended.at(node).text(attr)};
}

void Renamer::settle(Transaction& change, const Node& before) const
{
    if (!slipsIn(before).isEmpty())
        relinkFrom(change, withoutSlips(before));
}

QList<Renamer::Slip> Renamer::slipsIn(const Node& environment) const
{
    QList<Slip> present;
    for (const auto& [key, slip] : m_slips.asKeyValueRange()) {
        const std::optional<Path> node = findByLineage(environment, key.first, slip.node);
        if (node && environment.at(*node).value(slip.attr) == slip.typed
            && !hasGoodKey(environment, *node, slip.attr))
            present.append({*node, slip.attr, slip.typed, slip.lastGood});
    }
    return present;
}

Node Renamer::withoutSlips(const Node& environment) const
{
    Transaction scratch({environment});
    for (const Slip& slip : slipsIn(environment))
        scratch.set(slip.node, slip.attr, slip.lastGood);
    return scratch.environment();
}

void Renamer::relinkFrom(Transaction& change, const Node& intended) const
{
    // References must not follow a slip that remains.
    const QList<Slip> remaining = slipsIn(change.environment());
    for (const Slip& slip : remaining)
        change.set(slip.node, slip.attr, slip.lastGood);
    relink(change, intended);
    for (const Slip& slip : remaining)
        change.set(slip.node, slip.attr, slip.typed);
}

} // namespace nacre
