#include "model/compare/tree_merge.h"

#include "model/base/limits.h"
#include "model/compare/ordering.h"
#include "model/compare/pairing.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"

namespace nacre::compare {
namespace {

using Id = std::uint64_t;
using Kind = Change::Kind;

/// Where a node stands on one side. The environment has no parent.
struct Place {
    Node node;
    Id parent = 0;
    Step step = {};
};

class Side
{
public:
    Side(const Node& environment, const Alignment& alignment) { index({environment}, alignment); }

    /// Its node is null if the side lacks it.
    Place operator[](Id id) const { return m_places.value(id); }
    bool has(Id id) const { return m_places.contains(id); }
    const QHash<Id, Place>& places() const { return m_places; }

    Path pathOf(Id id) const
    {
        Path path;
        for (Place place = m_places.value(id); place.parent != 0;
             place = m_places.value(place.parent))
            path.prepend(place.step);
        return path;
    }

private:
    void index(const Place& place, const Alignment& alignment)
    {
        const Id id = alignment.identityOf(place.node);
        m_places.insert(id, place);
        for (const Attr list : childListsOf(place.node.type())) {
            for (Step step{list, 0}; const Node& child : place.node.list(list)) {
                index({child, id, step}, alignment);
                ++step.index;
            }
        }
    }

    QHash<Id, Place> m_places;
};

class TreeMerge
{
public:
    TreeMerge(const ThreeWay<Node>& environments, const Alignment& alignment,
              const Decision& decide)
        : m_alignment(alignment),
          m_decide(decide),
          m_ours(environments.ours, alignment),
          m_theirs(environments.theirs, alignment),
          m_base(environments.base.identity() == environments.ours.identity()
                     ? m_ours
                     : Side(environments.base, alignment)),
          m_root(alignment.identityOf(environments.ours))
    {
        for (const Node& submodel :
             environments.ours.list(Attr::Submodels) + environments.theirs.list(Attr::Submodels))
            m_submodels.insert(submodel.text(Attr::Id).trimmed(), alignment.identityOf(submodel));
    }

    Node build() { return build(m_root); }

private:
    Node build(Id id)
    {
        const ThreeWay<Node> nodes{m_base[id].node, m_ours[id].node, m_theirs[id].node};
        if (nodes.ours.identity() == nodes.theirs.identity())
            return nodes.ours;
        Node merged = nodes.ours && nodes.theirs ? mergeOwnPart(id, nodes)
                      : nodes.ours               ? nodes.ours
                                                 : nodes.theirs;
        if (hasRivalValues(id, nodes))
            return std::move(merged).with(Attr::Value, chosenValues(id, nodes));
        for (const Attr list : childListsOf(merged.type())) {
            NodeList children;
            for (const Id child : orderOf(id, list, nodes))
                children.append(build(child));
            const ThreeWay<Value> sides{{},
                                        nodes.ours ? nodes.ours.value(list)
                                                   : nodes.theirs.value(list),
                                        nodes.theirs.value(list)};
            if (children.isEmpty() && nodes.ours.list(list).isEmpty()
                && nodes.theirs.list(list).isEmpty())
                continue;
            if (const Value value = listValueOf(children, sides);
                !isSame(value, merged.value(list)))
                merged = std::move(merged).with(list, value);
        }
        return merged;
    }

    /// Whether a list of plain values tells by itself what a side has done: it has changed values
    /// where they stand, or only inserted some, or only removed some.
    bool isPlainEdit(const NodeList& base, const NodeList& side) const
    {
        const auto isSameItem = [this](const Node& a, const Node& b) {
            return m_alignment.identityOf(a) == m_alignment.identityOf(b);
        };
        const auto& [fewer, more] =
            base.size() < side.size() ? std::tie(base, side) : std::tie(side, base);
        if (std::equal(fewer.begin(), fewer.end(), more.begin(), isSameItem))
            return true;
        qsizetype found = 0;
        for (const Node& item : more) {
            if (found < fewer.size() && isSameItem(item, fewer[found]) && item == fewer[found])
                ++found;
        }
        return found == fewer.size();
    }

    /// In a colour or a vector the position is the meaning, and in a set the value. Where the two
    /// readings differ, the edits of both sides cannot be combined.
    bool hasRivalValues(Id id, const ThreeWay<Node>& nodes) const
    {
        const auto isOwnValue = [&](const Node& item) {
            const Id each = m_alignment.identityOf(item);
            return item.is(Class::Property)
                   && std::ranges::all_of(QList{&m_base, &m_ours, &m_theirs},
                                          [&](const Side* side) {
                                              return !side->has(each) || (*side)[each].parent == id;
                                          });
        };
        if (!nodes.base.is(Class::SubmodelElementList) || !nodes.ours || !nodes.theirs)
            return false;
        const NodeList& base = nodes.base.list(Attr::Value);
        const NodeList& ours = nodes.ours.list(Attr::Value);
        const NodeList& theirs = nodes.theirs.list(Attr::Value);
        return ours != base && theirs != base && ours != theirs
               && std::ranges::all_of(base + ours + theirs, isOwnValue)
               && !(isPlainEdit(base, ours) && isPlainEdit(base, theirs));
    }

    Value chosenValues(Id id, const ThreeWay<Node>& lists) const
    {
        Change change = subject(Kind::Changed, id, " values");
        change.field = {{Attr::Value, {}}};
        change.before = lists.ours.value(Attr::Value);
        change.after = lists.theirs.value(Attr::Value);
        change.isConflict = true;
        return m_decide(change) ? change.after : change.before;
    }

    /// Whether both sides have changed the node or a container of it, and one may have replaced it.
    bool isInDoubt(Id id) const
    {
        for (int depth = 0; id != 0 && depth < limits::nestingDepth; ++depth) {
            if (m_alignment.doubts().contains(id) && m_ours.has(id) && m_theirs.has(id)
                && hasChangedOn(m_ours, id) && hasChangedOn(m_theirs, id))
                return true;
            id = (m_ours.has(id) ? m_ours : m_theirs)[id].parent;
        }
        return false;
    }

    bool decide(Change change, Id id) const
    {
        change.isInDoubt = !change.isConflict && isInDoubt(id);
        change.isConflict |= change.isInDoubt;
        return m_decide(change);
    }

    Change subject(Kind kind, Id id, const QString& aspect = {}) const
    {
        Id inOurs = id;
        while (!m_ours.has(inOurs) && m_theirs.has(inOurs))
            inOurs = m_theirs[inOurs].parent;
        return {kind, QString::number(id) + aspect, m_ours.pathOf(inOurs), m_theirs.pathOf(id)};
    }

    bool ask(Kind kind, Id id, bool isConflict) const
    {
        Change change = subject(kind, id, kind == Kind::Converted ? " kind" : " place");
        if (m_ours.has(id))
            change.before = m_ours[id].node;
        if (m_theirs.has(id))
            change.after = m_theirs[id].node;
        change.isConflict = isConflict;
        return decide(change, id);
    }

    Node mergeOwnPart(Id id, const ThreeWay<Node>& nodes)
    {
        const Class type = nodes.ours.type();
        if (nodes.theirs.type() != type || type == Class::Foreign)
            return nodes.theirs != nodes.base && nodes.theirs != nodes.ours
                           && ask(Kind::Converted, id, nodes.ours != nodes.base)
                       ? nodes.theirs
                       : nodes.ours;
        const auto linkStays = [this](const Node& link) {
            const Id target = m_submodels.value(firstKeyValue(link).trimmed());
            return m_ours.has(target) == m_theirs.has(target) ? std::nullopt
                                                              : std::optional(homeOf(target) != 0);
        };
        const Decision decideHere = [&](const Change& change) { return decide(change, id); };
        return AttributeMerge(subject(Kind::Changed, id), decideHere, linkStays)
            .merge({nodes.base.type() == type ? nodes.base : Node(), nodes.ours, nodes.theirs});
    }

    QList<Id> orderOf(Id parent, Attr list, const ThreeWay<Node>& nodes)
    {
        const auto idsIn = [&](const Node& container) {
            QList<Id> ids;
            for (const Node& child : container.list(list))
                ids.append(m_alignment.identityOf(child));
            return ids;
        };
        const auto nameOf = [this](Id id) {
            const Place place = m_ours.has(id) ? m_ours[id] : m_theirs[id];
            const bool isItem = !place.node.has(Attr::IdShort) && !place.node.has(Attr::Id);
            return isItem ? QString("[%1]").arg(place.step.index) : titleOf(place.node);
        };
        const auto takesTheirs = [&](const QString& before, const QString& after, bool isConflict) {
            Change change = subject(Kind::Reordered, parent, " order of " + nacre::nameOf(list));
            change.field = {{list, {}}};
            change.before = before;
            change.after = after;
            change.isConflict = isConflict;
            return decide(change, parent);
        };
        return mergedOrder({idsIn(nodes.base), idsIn(nodes.ours), idsIn(nodes.theirs)},
                           {[&](Id id) { return homeOf(id) == parent; }, nameOf, takesTheirs});
    }

    /// The parent that the node gets, or 0 if it does not stay.
    Id homeOf(Id id)
    {
        const Place ours = m_ours[id];
        const Place theirs = m_theirs[id];
        if (ours.node && theirs.node && ours.parent == theirs.parent)
            return ours.parent;
        if (const auto known = m_homes.constFind(id); known != m_homes.cend())
            return *known;
        // A way up that comes back here while this is open would close a circle.
        m_homes.insert(id, 0);
        const Id home = !theirs.node ? homeIfOnlyOurs(id)
                        : !ours.node ? homeIfOnlyTheirs(id)
                                     : homeIfMoved(id);
        return *m_homes.insert(id, home);
    }

    bool hasChangedOn(const Side& side, Id id) const
    {
        return side[id].parent != m_base[id].parent || side[id].node != m_base[id].node;
    }

    Id homeIfOnlyOurs(Id id) const
    {
        const Id parent = m_ours[id].parent;
        const bool goesWithParent = parent == m_base[id].parent && !m_theirs.has(parent);
        return !m_base.has(id) || goesWithParent
                       || !ask(Kind::Removed, id, hasChangedOn(m_ours, id))
                   ? parent
                   : 0;
    }

    Id homeIfOnlyTheirs(Id id) const
    {
        const Id parent = m_theirs[id].parent;
        // It comes with its container, whether that is new or one that we have removed.
        if (!m_ours.has(parent) && (!m_base.has(id) || m_base[id].parent == parent))
            return parent;
        return (!m_base.has(id) || hasChangedOn(m_theirs, id))
                       && ask(Kind::Added, id, m_base.has(id))
                   ? parent
                   : 0;
    }

    Id homeIfMoved(Id id)
    {
        const Id ours = m_ours[id].parent;
        const Id theirs = m_theirs[id].parent;
        if (theirs == m_base[id].parent)
            return ours;
        const bool isConflict = ours != m_base[id].parent || !couldHold(theirs, id);
        const bool isTaken = ask(Kind::Moved, id, isConflict);
        // If its old container goes, it can only be in the new one.
        return (isTaken || (!m_theirs.has(ours) && !isThere(ours))) && isThere(theirs) ? theirs
                                                                                       : ours;
    }

    /// False if we have removed that container, or moved it into the node.
    bool couldHold(Id parent, Id id) const
    {
        for (int depth = 0; parent != m_root; ++depth) {
            if (parent == id || (m_base.has(parent) && !m_ours.has(parent))
                || depth > limits::nestingDepth)
                return false;
            const bool isOursToPlace =
                m_ours.has(parent)
                && (!m_theirs.has(parent) || m_ours[parent].parent != m_base[parent].parent);
            parent = (isOursToPlace ? m_ours : m_theirs)[parent].parent;
        }
        return true;
    }

    bool isThere(Id id)
    {
        for (int depth = 0; id != 0 && id != m_root && depth < limits::nestingDepth; ++depth)
            id = homeOf(id);
        return id == m_root;
    }

    const Alignment& m_alignment;
    const Decision& m_decide;
    Side m_ours;
    Side m_theirs;
    Side m_base;
    Id m_root;
    QHash<QString, Id> m_submodels;
    QHash<Id, Id> m_homes;
};

} // namespace

Node mergeTrees(const ThreeWay<Node>& environments, const Alignment& alignment,
                const Decision& decide)
{
    return TreeMerge(environments, alignment, decide).build();
}

Successors successorsBetween(const Node& from, const Node& to, const Alignment& alignment)
{
    Successors successors;
    if (!alignment.hasAliases())
        return successors;
    const Side later(to, alignment);
    const Side earlier(from, alignment);
    for (const auto [id, place] : earlier.places().asKeyValueRange()) {
        if (later.has(id) && later[id].node.lineage() != place.node.lineage())
            successors.insert(place.node.lineage(), later[id].node.lineage());
    }
    return successors;
}

} // namespace nacre::compare
