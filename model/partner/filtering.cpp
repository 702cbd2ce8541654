#include "model/partner/filtering.h"

#include "model/editing/relinking.h"
#include "model/metamodel/traversal.h"
#include "model/partner/share.h"

namespace nacre {
namespace {

bool linksTo(const Node& reference, const Node& submodel)
{
    const NodeList& keys = reference.list(Attr::Keys);
    return submodel.is(Class::Submodel) && !keys.isEmpty()
           && keys.last().text(Attr::Value).trimmed() == submodel.text(Attr::Id).trimmed();
}

void collectUnticked(const Node& environment, const QSet<Path>& ticked, const Path& path,
                     QList<Path>& unticked)
{
    if (!ticked.contains(path)) {
        unticked.append(listItemOf(path));
        return;
    }
    for (const Path& each : selectablesAt(environment, path))
        collectUnticked(environment, ticked, each, unticked);
    // A link to a submodel that is not taken would lead nowhere.
    const bool isShell = environment.at(path).is(Class::AssetAdministrationShell);
    for (Step link{Attr::Submodels, 0}; isShell && environment.at(path / link); ++link.index) {
        const NodeList& submodels = environment.list(Attr::Submodels);
        const auto target = std::ranges::find_if(submodels, [&](const Node& each) {
            return linksTo(environment.at(path / link), each);
        });
        if (target != submodels.end()
            && !ticked.contains(Path{{Attr::Submodels, target - submodels.begin()}}))
            unticked.append(path / link);
    }
}

} // namespace

QList<Path> shellsLinkingTo(const Node& environment, const Path& submodel)
{
    const Node& target = environment.at(submodel);
    QList<Path> shells;
    for (Step step{Attr::AssetAdministrationShells, 0}; environment.at(step); ++step.index) {
        if (std::ranges::any_of(environment.at(step).list(Attr::Submodels),
                                [&](const Node& each) { return linksTo(each, target); }))
            shells.append({step});
    }
    return shells;
}

Clip clipOfTicked(const Snapshot& source, const QSet<Path>& paths)
{
    QList<Path> unticked;
    for (const Attr list : {Attr::AssetAdministrationShells, Attr::Submodels}) {
        for (Step step{list, 0}; source.environment.at(step); ++step.index)
            collectUnticked(source.environment, paths, {step}, unticked);
    }
    std::sort(unticked.rbegin(), unticked.rend());
    Transaction change(source);
    for (const Path& path : std::as_const(unticked))
        change.remove(path);
    relink(change, source.environment);

    QList<SelectedItem> tops;
    for (const Attr list : {Attr::AssetAdministrationShells, Attr::Submodels}) {
        for (Step step{list, 0}; change.at({step}); ++step.index) {
            if (shellsLinkingTo(change.environment(), {step}).isEmpty())
                tops.append({{step}});
        }
    }
    return clipOf(change.snapshot(), tops);
}

} // namespace nacre
