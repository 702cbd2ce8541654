#include "model/formats/legacy/assets.h"

#include "model/formats/legacy/old_tree.h"

#include <QHash>
#include <QSet>

namespace nacre::legacy {
namespace {

QString assetIdOf(const Node& asset)
{
    return identifierIn(memberIn(asset, {u"identification", u"id"}));
}

Node withMemberReplaced(const Node& old, const Node& member, const NodeList& content)
{
    NodeList members = membersIn(old);
    for (Node& each : members) {
        if (each.identity() == member.identity())
            each = each.with(Attr::Foreign, content);
    }
    return old.with(Attr::Foreign, members);
}

class AssetMover
{
public:
    AssetMover(NodeList assets, Report& report) : m_assets(std::move(assets)), m_report(report)
    {
        for (const Node& asset : std::as_const(m_assets)) {
            if (const QString id = assetIdOf(asset).trimmed();
                !id.isEmpty() && !m_byId.contains(id))
                m_byId.insert(id, asset);
        }
    }

    Node moveInto(const Node& shell)
    {
        if (membersIn(shell).isEmpty())
            return shell;
        if (const Node information = memberIn(shell, {u"assetInformation"}))
            return withDetails(shell, find(memberIn(information, {u"globalAssetId"})));

        // Some tools write the whole asset where the reference to it belongs.
        const Node link = memberIn(shell, {u"assetRef", u"asset"});
        const bool isWhole = static_cast<bool>(memberIn(link, {u"identification", u"id", u"kind"}));
        const Node listed = find(link);
        const Node asset = isWhole && !listed ? link : listed;
        const QString id = identifierIn(listed ? listed : link);
        const Node kind = memberIn(memberIn(asset, {u"kind"}) ? asset : link, {u"kind"});
        const Node information =
            makeForeign(ForeignKind::Object, "assetInformation", {},
                        {makeForeign(ForeignKind::Text, "assetKind", ownText(kind)),
                         makeForeign(ForeignKind::Text, "globalAssetId", id)});
        NodeList members = membersIn(shell);
        if (asset.identity() == link.identity()
            || contentOf(link).join(QString()).trimmed() == id.trimmed())
            members.removeOne(link);
        m_report.count(Change::Asset);
        return withDetails(shell.with(Attr::Foreign, members << information), asset);
    }

    NodeList unused() const
    {
        NodeList rest = m_assets;
        rest.removeIf([this](const Node& asset) { return m_used.contains(asset.identity()); });
        return rest;
    }

private:
    Node find(const Node& reference) const
    {
        return m_byId.value(identifierIn(reference).trimmed());
    }

    Node withDetails(const Node& shell, const Node& asset)
    {
        if (!asset)
            return shell;
        m_used.insert(asset.identity());
        return shell.withAppended(Attr::Foreign, asset.with(Attr::Name, "assetDetails"));
    }

    NodeList m_assets;
    Report& m_report;
    QHash<QString, Node> m_byId;
    QSet<const void*> m_used;
};

} // namespace

Node moveAssetsIntoShells(const Node& oldEnvironment, Report& report)
{
    const Node assets = memberIn(oldEnvironment, {u"assets"});
    const Node shells = memberIn(oldEnvironment, {u"assetAdministrationShells"});
    AssetMover mover(membersIn(assets), report);
    NodeList moved;
    for (const Node& shell : membersIn(shells))
        moved.append(mover.moveInto(shell));
    return withMemberReplaced(withMemberReplaced(oldEnvironment, shells, moved), assets,
                              mover.unused());
}

} // namespace nacre::legacy
