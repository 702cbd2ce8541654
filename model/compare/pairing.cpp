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

struct Profile {
    qsizetype place;
    QString group;
    QSet<std::size_t> traits = {};
};

/// Of the single containers that are in a group. Their traits are not yet collected.
QList<Profile> profilesOf(const NodeList& items, const QList<qsizetype>& partners,
                          const Pairing::Key& group)
{
    QList<Profile> profiles;
    for (qsizetype place = 0; place < items.size(); ++place) {
        if (partners[place] >= 0 || childListsOf(items[place].type()).isEmpty())
            continue;
        if (const QString key = group ? group(items[place]) : QString(' '); !key.isEmpty())
            profiles.append({place, nameOf(items[place].type()) + key});
    }
    return profiles;
}

/// From 0 to 1.
double likenessOf(const Profile& left, const Profile& right)
{
    if (left.group != right.group || left.traits.isEmpty())
        return 0;
    const qsizetype shared = std::ranges::count_if(
        left.traits, [&](std::size_t trait) { return right.traits.contains(trait); });
    return static_cast<double>(shared)
           / static_cast<double>(std::max(left.traits.size(), right.traits.size()));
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

void Pairing::doubt(qsizetype first, const Test& test)
{
    for (const auto& [left, right] : m_pairs.mid(first)) {
        if (test(left, right))
            m_doubtful.append(left);
    }
}

void Pairing::bySimilarity(const Key& group, const Test& test)
{
    // Each is held against each, which takes too long for more.
    constexpr qsizetype mostTrials = 250'000;
    if (isDone())
        return;
    QList<Profile> lefts = profilesOf(m_left, m_rightOf, group);
    QList<Profile> rights = profilesOf(m_right, m_leftOf, group);
    if (lefts.isEmpty() || rights.isEmpty() || lefts.size() * rights.size() > mostTrials)
        return;
    for (Profile& each : lefts)
        collectTraits(m_left[each.place], 0, each.traits);
    for (Profile& each : rights)
        collectTraits(m_right[each.place], 0, each.traits);
    QList<std::tuple<double, qsizetype, qsizetype, qsizetype>> candidates;
    for (const Profile& left : std::as_const(lefts)) {
        for (const Profile& right : std::as_const(rights)) {
            const Node& a = m_left[left.place];
            const Node& b = m_right[right.place];
            const double likeness = likenessOf(left, right);
            const bool shareName =
                a.has(Attr::IdShort) && a.text(Attr::IdShort) == b.text(Attr::IdShort);
            if (likeness >= 0.5 && (!test || test(a, b)))
                candidates.append({-likeness, shareName ? -1 : std::abs(left.place - right.place),
                                   left.place, right.place});
        }
    }
    std::ranges::sort(candidates);
    for (const auto& [likeness, distance, left, right] : std::as_const(candidates)) {
        if (m_rightOf[left] < 0 && m_leftOf[right] < 0)
            join(left, right);
    }
}

} // namespace nacre::compare
