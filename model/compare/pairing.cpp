#include "model/compare/pairing.h"

#include "model/metamodel/traversal.h"

#include <QHash>
#include <QSet>

namespace nacre::compare {
namespace {

/// One hash for each value at and below the node, with the names that lead to it.
void collectTraits(const Node& node, std::size_t above, QSet<std::size_t>& traits)
{
    for (const Attr list : childListsOf(node.type())) {
        for (const Node& child : node.list(list)) {
            const std::size_t place = qHash(child.text(Attr::IdShort), above);
            if (childListsOf(child.type()).isEmpty())
                traits.insert(qHashMulti(place, contentHashOf(child)));
            collectTraits(child, place, traits);
        }
    }
}

QList<QSet<std::size_t>> traitsOfSingles(const NodeList& items, const QList<qsizetype>& partners)
{
    QList<QSet<std::size_t>> traits(items.size());
    for (qsizetype index = 0; index < items.size(); ++index) {
        if (partners[index] < 0)
            collectTraits(items[index], 0, traits[index]);
    }
    return traits;
}

QList<qsizetype> placesOfSingles(const QList<qsizetype>& partners)
{
    QList<qsizetype> places;
    for (qsizetype index = 0; index < partners.size(); ++index) {
        if (partners[index] < 0)
            places.append(index);
    }
    return places;
}

} // namespace

QList<Attr> childListsOf(Class type)
{
    if (type == Class::Environment)
        return {Attr::AssetAdministrationShells, Attr::Submodels, Attr::ConceptDescriptions};
    const std::span<const Attr> lists = elementListsOf(type);
    return lists.size() == 1 ? QList<Attr>{lists.front()} : QList<Attr>();
}

std::size_t contentHashOf(const Node& node, std::optional<Attr> ignored)
{
    auto hash = static_cast<std::size_t>(node.type());
    for (const Member& member : node.members()) {
        if (member.attr == ignored || member.attr == Attr::Misspellings)
            continue;
        hash = qHashMulti(hash, static_cast<int>(member.attr), node.text(member.attr));
        if (const Node& child = node.child(member.attr))
            hash = qHashMulti(hash, contentHashOf(child));
        for (const Node& item : node.list(member.attr))
            hash = qHashMulti(hash, contentHashOf(item));
    }
    return hash;
}

Pairing::Pairing(NodeList left, NodeList right)
    : m_left(std::move(left)),
      m_right(std::move(right)),
      m_rightOf(m_left.size(), -1),
      m_leftOf(m_right.size(), -1)
{}

NodeList Pairing::singlesOf(const NodeList& items, const QList<qsizetype>& partners)
{
    NodeList singles;
    for (const qsizetype place : placesOfSingles(partners))
        singles.append(items[place]);
    return singles;
}

void Pairing::join(qsizetype left, qsizetype right)
{
    m_rightOf[left] = right;
    m_leftOf[right] = left;
    m_pairs.append({m_left[left], m_right[right]});
}

void Pairing::byKey(const Key& key, bool mustBeUnique)
{
    if (isDone())
        return;
    QHash<QString, std::pair<QList<qsizetype>, QList<qsizetype>>> groups;
    for (const qsizetype place : placesOfSingles(m_rightOf))
        groups[key(m_left[place])].first.append(place);
    for (const qsizetype place : placesOfSingles(m_leftOf))
        groups[key(m_right[place])].second.append(place);
    groups.remove({});
    for (const auto& [left, right] : std::as_const(groups)) {
        if (mustBeUnique && (left.size() != 1 || right.size() != 1))
            continue;
        for (qsizetype index = 0; index < std::min(left.size(), right.size()); ++index)
            join(left[index], right[index]);
    }
}

void Pairing::byNeighbourhood(const Test& test)
{
    const auto tryPair = [&](qsizetype left, qsizetype right) {
        if (m_rightOf.value(left, 0) < 0 && m_leftOf.value(right, 0) < 0
            && test(m_left[left], m_right[right]))
            join(left, right);
    };
    for (qsizetype left = 0; left < m_left.size(); ++left) {
        if (left == 0 || m_rightOf[left - 1] >= 0)
            tryPair(left, left == 0 ? 0 : m_rightOf[left - 1] + 1);
    }
    for (qsizetype left = m_left.size() - 1; left >= 0; --left)
        tryPair(left, m_rightOf.value(left + 1, m_right.size()) - 1);
}

void Pairing::bySimilarity()
{
    // Each is held against each, which takes too long for more.
    constexpr qsizetype mostTrials = 250'000;
    const QList<qsizetype> lefts = placesOfSingles(m_rightOf);
    const QList<qsizetype> rights = placesOfSingles(m_leftOf);
    if (isDone() || lefts.size() * rights.size() > mostTrials)
        return;
    const QList<QSet<std::size_t>> ofLeft = traitsOfSingles(m_left, m_rightOf);
    const QList<QSet<std::size_t>> ofRight = traitsOfSingles(m_right, m_leftOf);
    QList<std::tuple<double, qsizetype, qsizetype, qsizetype>> candidates;
    for (const qsizetype left : lefts) {
        for (const qsizetype right : rights) {
            const qsizetype shared = std::ranges::count_if(
                ofLeft[left], [&](std::size_t trait) { return ofRight[right].contains(trait); });
            const qsizetype most = std::max(ofLeft[left].size(), ofRight[right].size());
            if (shared > 0 && 2 * shared >= most && m_left[left].type() == m_right[right].type())
                candidates.append({-static_cast<double>(shared) / static_cast<double>(most),
                                   std::abs(left - right), left, right});
        }
    }
    std::ranges::sort(candidates);
    for (const auto& [likeness, distance, left, right] : std::as_const(candidates)) {
        if (m_rightOf[left] < 0 && m_leftOf[right] < 0)
            join(left, right);
    }
}

} // namespace nacre::compare
