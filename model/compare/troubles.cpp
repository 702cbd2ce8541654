#include "model/compare/troubles.h"

#include "model/base/tr.h"
#include "model/compare/pairing.h"
#include "model/editing/naming.h"
#include "model/editing/transaction.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"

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

/// What is the same on all sides for the element at the path. An operation's variables are not
/// aligned, so it stands for them.
std::uint64_t identityAt(const Node& environment, const Path& path, const Alignment& alignment)
{
    const auto variable =
        std::ranges::find_if(path, [](Step step) { return holdsVariables(step.attr); });
    return alignment.identityOf(environment.at(path.mid(0, variable - path.begin())));
}

struct FollowedReference {
    Path holder;
    std::size_t key;      ///< The same for this attribute of this holder on all sides.
    std::uint64_t target; ///< 0 if it leads nowhere.
};

QList<FollowedReference> followReferences(const Node& environment, const Alignment& alignment)
{
    const Resolver resolver(environment);
    QList<FollowedReference> found;
    forEachNode(environment, [&](const Path& path, const Node& node) {
        if (!node.is(Class::Reference) || !isModelReference(node) || statesMeaning(path))
            return;
        const Path holder = enclosingReferable(environment, path);
        const std::optional<Path> target = resolver.resolve(node);
        found.append({holder,
                      qHashMulti(identityAt(environment, holder, alignment),
                                 static_cast<int>(path.last().attr)),
                      target ? identityAt(environment, *target, alignment) : 0});
    });
    return found;
}

QList<Notice> strayReferencesIn(const Node& merged, const NodeList& sides,
                                const Alignment& alignment)
{
    const QList<FollowedReference> references = followReferences(merged, alignment);
    QHash<std::size_t, QSet<std::uint64_t>> meant;
    for (const Node& side : references.isEmpty() ? NodeList() : sides) {
        for (const FollowedReference& each : followReferences(side, alignment))
            meant[each.key].insert(each.target);
    }
    QList<Notice> troubles;
    for (const FollowedReference& each : references) {
        const QSet<std::uint64_t> targets = meant.value(each.key);
        if (targets.contains(each.target) || targets == QSet<std::uint64_t>{0})
            continue;
        const Notice trouble{
            "merge-reference",
            (each.target == 0 ? Tr::tr("%1 refers to something that is no longer there.")
                              : Tr::tr("%1 referred to something that is no longer there, and now "
                                       "leads to what has taken its place."))
                .arg(idShortPathOf(merged, each.holder))};
        if (troubles.isEmpty() || troubles.last() != trouble)
            troubles.append(trouble);
    }
    return troubles;
}

bool hasMisfitValue(const Node& element)
{
    const xs::Type* type = xs::typeNamed(element.text(Attr::ValueType));
    return type && std::ranges::any_of(QList{Attr::Value, Attr::Min, Attr::Max}, [&](Attr attr) {
               return !element.text(attr).isEmpty() && !type->allows(element.text(attr));
           });
}

QList<Notice> misfitValuesIn(const Node& merged, const NodeList& sides, const Alignment& alignment)
{
    QList<Path> misfits;
    forEachReferable(merged, [&](const Path& path, const Node& node) {
        if (hasMisfitValue(node))
            misfits.append(path);
    });
    QSet<std::uint64_t> excused;
    for (const Node& side : misfits.isEmpty() ? NodeList() : sides) {
        forEachReferable(side, [&](const Path& path, const Node& node) {
            if (hasMisfitValue(node))
                excused.insert(identityAt(side, path, alignment));
        });
    }
    QList<Notice> troubles;
    for (const Path& path : std::as_const(misfits)) {
        if (!excused.contains(identityAt(merged, path, alignment)))
            troubles.append(
                {"merge-value",
                 Tr::tr("%1: the value of one side does not fit the type %2 of the other.")
                     .arg(idShortPathOf(merged, path), merged.at(path).text(Attr::ValueType))});
    }
    return troubles;
}

} // namespace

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

QList<Notice> troublesIn(const Node& merged, const Node& ours, const Node& theirs,
                         const Alignment& alignment)
{
    return strayReferencesIn(merged, {ours, theirs}, alignment)
           + misfitValuesIn(merged, {ours, theirs}, alignment);
}

} // namespace nacre::compare
