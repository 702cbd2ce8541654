#include "model/compare/comparison.h"

#include "model/base/tr.h"
#include "model/compare/package_merge.h"
#include "model/compare/pairing.h"
#include "model/compare/tree_merge.h"
#include "model/editing/naming.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

namespace nacre::compare {
namespace {

/// By the lineage of each container, the names that several of its elements have.
QSet<std::pair<std::uint64_t, QString>> namesakesIn(const Node& environment)
{
    QSet<std::pair<std::uint64_t, QString>> found;
    forEachReferable(environment, [&](const Path&, const Node& container) {
        QSet<QString> seen;
        for (const Attr list : childListsOf(container.type())) {
            for (const Node& child : container.list(list)) {
                if (const QString& name = child.text(Attr::IdShort);
                    !name.isEmpty() && seen.contains(name))
                    found.insert({container.lineage(), name});
                seen.insert(child.text(Attr::IdShort));
            }
        }
    });
    return found;
}

/// Of two elements that have got one name, the one that has it on our side keeps it.
Node withUniqueNames(const Node& merged, const Node& ours, const Node& theirs,
                     QList<Notice>& troubles)
{
    QSet<std::pair<std::uint64_t, QString>> clashes = namesakesIn(merged);
    if (clashes.isEmpty() || (clashes -= namesakesIn(ours) + namesakesIn(theirs)).isEmpty())
        return merged;
    QHash<std::uint64_t, QString> ourNames;
    forEachReferable(ours, [&](const Path&, const Node& node) {
        ourNames.insert(node.lineage(), node.text(Attr::IdShort));
    });
    Transaction change({merged});
    forEachReferable(merged, [&](const Path& path, const Node& node) {
        const QString& name = node.text(Attr::IdShort);
        if (!clashes.contains({merged.at(parentOf(path)).lineage(), name})
            || ourNames.value(node.lineage()) == name)
            return;
        change.set(path, Attr::IdShort, uniqueName(name, namesIn(change.at(parentOf(path)))));
        troubles.append(
            {"merge-name", Tr::tr("%1: both sides use this name. Theirs is now called %2.")
                               .arg(idShortPathOf(merged, path), titleOf(change.at(path)))});
    });
    return change.environment();
}

/// By the lineage of the shell, submodel or element that has them, with its place.
QHash<std::uint64_t, Path> holdersOfReferences(const Node& environment, bool thatResolve)
{
    const Resolver resolver(environment);
    QHash<std::uint64_t, Path> holders;
    forEachNode(environment, [&](const Path& path, const Node& node) {
        if (node.is(Class::Reference) && isModelReference(node) && !statesMeaning(path)
            && resolver.resolve(node).has_value() == thatResolve) {
            const Path holder = enclosingReferable(environment, path);
            holders.insert(
                qHashMulti(environment.at(holder).lineage(), static_cast<int>(path.last().attr)),
                holder);
        }
    });
    return holders;
}

void noteBrokenReferences(const Node& merged, const Node& ours, const Node& theirs,
                          QList<Notice>& troubles)
{
    const QHash<std::uint64_t, Path> broken = holdersOfReferences(merged, false);
    if (broken.isEmpty())
        return;
    QHash<std::uint64_t, Path> excused = holdersOfReferences(ours, false);
    excused.insert(holdersOfReferences(theirs, false));
    QList<Path> places;
    for (const auto [key, path] : broken.asKeyValueRange()) {
        if (!excused.contains(key))
            places.append(path);
    }
    std::ranges::sort(places, [](const Path& a, const Path& b) { return a < b; });
    for (const Path& path : std::as_const(places))
        troubles.append(
            {"merge-reference", Tr::tr("%1 refers to something that is no longer there.")
                                    .arg(idShortPathOf(merged, path))});
}

} // namespace

Comparison::Comparison(const Snapshot& ours, const Snapshot& theirs) : m_sides{ours, ours, theirs}
{
    m_sides.theirs.environment = m_alignment.align(ours.environment, theirs.environment);
    m_packages = std::make_shared<PackageMerge>(
        ThreeWay<Package>{ours.package, ours.package, theirs.package}, false);
    merge([](const Change&) { return false; }, &m_changes);
}

Comparison::Comparison(const Snapshot& base, const Snapshot& ours, const Snapshot& theirs)
    : m_sides{base, ours, theirs}
{
    const Node aligned = m_sides.base.environment =
        m_alignment.align(ours.environment, base.environment);
    m_sides.theirs.environment = m_alignment.alignAdditions(
        aligned, ours.environment, m_alignment.align(aligned, theirs.environment));
    m_packages = std::make_shared<PackageMerge>(
        ThreeWay<Package>{base.package, ours.package, theirs.package}, true);
    if (theirs.dialect.version > ours.dialect.version
        && theirs.dialect.version != base.dialect.version)
        m_version = theirs.dialect.version;
    merge([](const Change& change) { return !change.isConflict; }, &m_changes);
}

QSet<QString> Comparison::keysWithoutConflict() const
{
    QSet<QString> keys;
    for (const Change& change : m_changes) {
        if (!change.isConflict)
            keys.insert(change.key);
    }
    return keys;
}

Merged Comparison::merge(const Decision& decide, QList<Change>* changes) const
{
    const Decision record = [&](const Change& change) {
        if (changes)
            changes->append(change);
        return decide(change);
    };
    const ThreeWay<Node> sides{m_sides.base.environment, m_sides.ours.environment,
                               m_sides.theirs.environment};
    Merged merged{m_sides.ours};
    const auto mergeAll = [&](const ThreeWay<Node>& environments) {
        merged.troubles.clear();
        if (changes)
            changes->clear();
        const Node result = mergeTrees(environments, m_alignment, record);
        merged.snapshot.environment =
            changes ? result : withUniqueNames(result, sides.ours, sides.theirs, merged.troubles);
    };
    // The first round finds out what everything is called in the end. With each side's references
    // spelled for that, the second sees only those that lead somewhere else.
    mergeAll(sides);
    const Node draft = merged.snapshot.environment;
    const auto respelled = [&](const Node& side) {
        return side.identity() == draft.identity() || side == draft
                   ? side
                   : withReferencesFor(draft, side, successorsBetween(side, draft, m_alignment));
    };
    const Node ours = respelled(sides.ours);
    const ThreeWay<Node> spelled{
        sides.base.identity() == sides.ours.identity() ? ours : respelled(sides.base), ours,
        respelled(sides.theirs)};
    if (spelled.base.identity() != sides.base.identity()
        || spelled.ours.identity() != sides.ours.identity()
        || spelled.theirs.identity() != sides.theirs.identity())
        mergeAll(spelled);
    merged.snapshot.package = m_packages->merge(merged.snapshot.environment, record);
    return merged;
}

Merged Comparison::taking(const QSet<QString>& keys) const
{
    // What is moved into a new container needs that container.
    QSet<Path> destinations;
    for (const Change& change : m_changes) {
        for (Path above = change.theirs;
             change.kind == Change::Kind::Moved && keys.contains(change.key) && !above.isEmpty();
             above.removeLast())
            destinations.insert(above);
    }
    // With all changes, a reference that their side has left dangling does not follow a rename.
    const bool takesAll =
        !m_changes.isEmpty() && std::ranges::all_of(m_changes, [&](const Change& each) {
            return keys.contains(each.key);
        });
    Merged merged = merge([&](const Change& change) {
        return keys.contains(change.key) || (takesAll && !change.isConflict)
               || (change.kind == Change::Kind::Added && !change.isConflict
                   && destinations.contains(change.theirs));
    });
    if (m_version)
        merged.snapshot.dialect = {m_sides.ours.dialect.syntax, *m_version};
    noteBrokenReferences(merged.snapshot.environment, m_sides.ours.environment,
                         m_sides.theirs.environment, merged.troubles);
    return merged;
}

void adopt(Transaction& change, const Snapshot& result)
{
    change.replace({}, result.environment);
    for (const Attachment& each : change.package().parts.values()) {
        if (!result.package.find(each.part.name))
            change.removePart(each.part.name);
    }
    for (const Attachment& each : result.package.parts)
        change.putPart(each);
    change.setExternalLinks(result.package.externalLinks);
    change.setDialect(result.dialect);
}

} // namespace nacre::compare
