#include "model/server/links.h"

#include "model/base/tr.h"
#include "model/product/parts.h"
#include "model/server/listing.h"

namespace nacre::server {

Leads leadsOf(const Node& referable, const Resolver& document)
{
    Leads leads;
    const QString asset = referable.text(Attr::GlobalAssetId).trimmed();
    if (!asset.isEmpty() && !product::shellsByAsset(document.environment()).contains(asset))
        leads.assets.append(asset);
    for (const Attr attr :
         {Attr::Value, Attr::First, Attr::Second, Attr::Observed, Attr::DerivedFrom}) {
        const Node& key = referable.child(attr).at(Step{Attr::Keys, 0});
        const QString& id = key.text(Attr::Value);
        if (key.text(Attr::Type) == nameOf(Class::Submodel) && !document.find(id))
            leads.identifiables.submodels.append(id);
        else if (key.text(Attr::Type) == nameOf(Class::AssetAdministrationShell)
                 && !document.find(id))
            leads.identifiables.shells.append(id);
    }
    return leads;
}

Result<Fetched> follow(Client& client, const Leads& leads)
{
    Selection selection = leads.identifiables;
    for (const QString& asset : leads.assets) {
        const Result<QStringList> shells = shellsOfAsset(client, asset);
        if (!shells)
            return shells.failure();
        selection.shells += *shells;
    }
    if (selection.isEverything())
        return Failure{
            Tr::tr("The server names no shell for the asset “%1”.").arg(leads.assets.value(0))};
    return pull(client, selection);
}

bool isOnlyUnfetched(const Problem& problem, const Resolver& document, const Resolver& base)
{
    if (problem.code != u"unresolved-reference" || statesMeaning(problem.path))
        return false;
    // A shell's own submodels were asked for, so those are really missing.
    const QString& id = firstKeyValue(document.environment().at(problem.path));
    return problem.path.last().attr != Attr::Submodels && !document.find(id) && !base.find(id);
}

} // namespace nacre::server
