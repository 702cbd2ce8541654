#include "model/compare/comparison.h"

#include "model/compare/package_merge.h"
#include "model/compare/part_clashes.h"
#include "model/compare/tree_merge.h"
#include "model/compare/troubles.h"

namespace nacre::compare {

Comparison::Comparison(const Snapshot& ours, const Snapshot& theirs)
    : Comparison(ours, theirs, Relation::Versions)
{}

Comparison::Comparison(const Snapshot& base, const Snapshot& ours, const Snapshot& theirs)
    : Comparison(base, ours, theirs, Relation::Versions)
{}

Comparison::Comparison(const Snapshot& ours, const Snapshot& theirs, Relation relation)
    : m_alignment(relation == Relation::Versions ? Renames::ByValue : Renames::ByMeaning),
      m_sides{ours, ours, theirs}
{
    m_sides.theirs.environment = m_alignment.align(ours.environment, theirs.environment);
    if (relation == Relation::InstanceAndType)
        m_sides.theirs = withPartsApart({{}, ours, m_sides.theirs}, m_alignment);
    m_packages = std::make_shared<PackageMerge>(
        ThreeWay<Package>{ours.package, ours.package, m_sides.theirs.package}, false);
    merge([](const Change&) { return false; }, &m_changes);
}

Comparison::Comparison(const Snapshot& base, const Snapshot& ours, const Snapshot& theirs,
                       Relation relation)
    : m_alignment(relation == Relation::Versions ? Renames::ByValue : Renames::ByMeaning),
      m_sides{base, ours, theirs}
{
    const Node aligned = m_sides.base.environment =
        m_alignment.align(ours.environment, base.environment);
    m_sides.theirs.environment = m_alignment.alignAdditions(
        aligned, ours.environment, m_alignment.align(aligned, theirs.environment));
    m_sides.theirs = withPartsApart(m_sides, m_alignment);
    m_packages = std::make_shared<PackageMerge>(
        ThreeWay<Package>{base.package, ours.package, m_sides.theirs.package}, true);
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
    merged.troubles += troublesIn(merged.snapshot.environment, m_sides.ours.environment,
                                  m_sides.theirs.environment, m_alignment);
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
