#include "model/compare/alignment.h"

#include "model/compare/likeness.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/product/vocabulary.h"

namespace nacre::compare {
namespace {

QString idKey(const Node& node)
{
    return node.text(Attr::Id).trimmed();
}

Pairing pairedById(const Node& model, const Node& other, Attr list)
{
    Pairing pairing(model.list(list), other.list(list));
    pairing.byNeighbourhood([](const Node& a, const Node& b) {
        return a.type() == b.type() && a.text(Attr::Id) == b.text(Attr::Id);
    });
    pairing.by(lineageKey);
    pairing.by(withKind(idKey));
    pairing.by(contentKey);
    return pairing;
}

/// The pairing holds what each side has added to this list of its container.
void pairAdditions(Pairing& pairing, const Node& our, const Node& their, Attr list)
{
    if (their.is(Class::SubmodelElementList))
        pairing.by(contentKey);
    else if (their.is(Class::Environment))
        pairing.by(withKind(idKey));
    else
        pairAddedElements(pairing);
    // Both sides have given the one product the same submodel, each under an id of its own.
    if (list == Attr::Submodels && our.list(Attr::AssetAdministrationShells).size() == 1
        && their.list(Attr::AssetAdministrationShells).size() == 1)
        pairing.byUnique(nameAndMeaningKey);
}

class PartnerSearch
{
public:
    explicit PartnerSearch(Renames renames) : m_renames(renames) {}

    QHash<const void*, Node> partners;
    NodeList doubtful; ///< Of the model.

    void pairEnvironments(const Node& model, const Node& other)
    {
        partners.insert(other.identity(), model);
        const QList<std::pair<Node, Node>> shells = pairShells(model, other);
        pairSubmodels(model, other, shells);
        Pairing concepts = pairedById(model, other, Attr::ConceptDescriptions);
        // A dictionary's concept has its id in every file, but a company's own need not.
        concepts.byUnique(withKind([](const Node& each) {
            const QString id = product::plainId(each.text(Attr::Id));
            return id.startsWith(u"eclass:") || id.startsWith(u"cdd:") || !each.has(Attr::IdShort)
                       ? id
                       : nameKey(each);
        }));
        joinAll(concepts);
        pairMoved();
    }

    /// What equal containers hold needs no pairing, unless it is to be kept from other partners.
    void join(const Node& model, const Node& other, bool pairsAll = false)
    {
        partners.insert(other.identity(), model);
        m_taken.insert(model.identity());
        if (!isContainerNode(model) || (!pairsAll && model == other))
            return;
        const Attr list = childListsOf(model.type()).first();
        Pairing pairing(singlesAmong(model.list(list)), singlesAmong(other.list(list), true));
        if (model.is(Class::SubmodelElementList))
            pairListItems(pairing);
        else
            pairElements(pairing, m_renames);
        doubtful += pairing.doubtful();
        joinAll(pairing, pairsAll);
        m_gone += pairing.singleLeft();
        m_come += pairing.singleRight();
    }

private:
    void joinAll(const Pairing& pairing, bool pairsAll = false)
    {
        for (const auto& [model, other] : pairing.pairs())
            join(model, other, pairsAll);
    }

    NodeList singlesAmong(NodeList nodes, bool areOthers = false) const
    {
        nodes.removeIf([&](const Node& each) {
            return areOthers ? partners.contains(each.identity())
                             : m_taken.contains(each.identity());
        });
        return nodes;
    }

    QList<std::pair<Node, Node>> pairShells(const Node& model, const Node& other)
    {
        Pairing shells = pairedById(model, other, Attr::AssetAdministrationShells);
        shells.byUnique([](const Node& each) {
            return each.child(Attr::AssetInformation).text(Attr::GlobalAssetId);
        });
        shells.byUnique(withKind(nameKey));
        if (model.list(Attr::AssetAdministrationShells).size() == 1
            && other.list(Attr::AssetAdministrationShells).size() == 1)
            shells.by(kindKey);
        joinAll(shells);
        return shells.pairs();
    }

    /// Those without a partner by id look for one in the same product, or else among those of no
    /// shell.
    void pairSubmodels(const Node& model, const Node& other,
                       const QList<std::pair<Node, Node>>& shells)
    {
        Pairing submodels = pairedById(model, other, Attr::Submodels);
        if (model.list(Attr::Submodels).size() == 1 && other.list(Attr::Submodels).size() == 1
            && !model.has(Attr::AssetAdministrationShells)
            && !other.has(Attr::AssetAdministrationShells))
            submodels.by(kindKey);
        QHash<QString, QString> owners;
        for (const Node& shell : model.list(Attr::AssetAdministrationShells)
                                     + other.list(Attr::AssetAdministrationShells)) {
            for (const Node& link : shell.list(Attr::Submodels))
                owners.insert(firstKeyValue(link).trimmed(), lineageKey(shell));
        }
        for (const auto& [shell, otherShell] : shells) {
            for (const Node& link : shell.list(Attr::Submodels) + otherShell.list(Attr::Submodels))
                owners.insert(firstKeyValue(link).trimmed(), lineageKey(shell));
        }
        const auto productKindKey = [](const Node& each) {
            const product::Kind kind = product::kindOf(each);
            return kind == product::Kind::Other ? QString()
                                                : QString::number(static_cast<int>(kind));
        };
        for (const Pairing::Key& key :
             QList<Pairing::Key>{nameAndMeaningKey, meaningKey, nameKey, productKindKey}) {
            submodels.byUnique([&](const Node& each) {
                const QString own = each.is(Class::Submodel) ? key(each) : QString();
                return own.isEmpty() ? own : owners.value(idKey(each)) + ' ' + own;
            });
        }
        joinAll(submodels);
    }

    /// Every element at and below these that has no partner, outer ones first.
    NodeList singlesBelow(NodeList nodes, bool areOthers) const
    {
        nodes = singlesAmong(nodes, areOthers);
        for (qsizetype next = 0; next < nodes.size(); ++next) {
            for (const Attr list : childListsOf(nodes[next].type()))
                nodes += singlesAmong(nodes[next].list(list), areOthers);
        }
        return nodes;
    }

    /// What has gone from one container and come to another was moved.
    void pairMoved()
    {
        const auto namedContentKey = [](const Node& each) {
            return each.has(Attr::IdShort) ? contentKey(each) : QString();
        };
        const auto statedKey = [](const Node& each) {
            return each.has(Attr::SemanticId) ? nameAndMeaningKey(each) : QString();
        };
        for (const Pairing::Key& key :
             QList<Pairing::Key>{lineageKey, namedContentKey, statedKey}) {
            const NodeList come = singlesBelow(m_come, true);
            Pairing pairing(singlesBelow(m_gone, false), come);
            pairing.byUnique(key);
            pairing.doubt(0, [](const Node& a, const Node& b) {
                return a.lineage() != b.lineage() && (isBlankValue(a) || a != b);
            });
            doubtful += pairing.doubtful();
            QHash<const void*, Node> found;
            for (const auto& [model, other] : pairing.pairs())
                found.insert(other.identity(), model);
            for (const Node& other : come) {
                const Node model = found.value(other.identity());
                if (model && !partners.contains(other.identity())
                    && !m_taken.contains(model.identity()))
                    join(model, other, true);
            }
        }
    }

    Renames m_renames;
    QSet<const void*> m_taken;
    NodeList m_gone;
    NodeList m_come;
};

} // namespace

Node Alignment::rebuilt(const Node& node, const Partners& partners, bool keepsOthers)
{
    Node partner = partners.value(node.identity());
    const QList<Attr> lists = childListsOf(node.type());
    // Equal containers may still hold other partners, where something was moved between them.
    const auto hasOwnPartner = [&](const Node& child) {
        return partners.contains(child.identity());
    };
    if (partner == node && std::ranges::none_of(lists, [&](Attr list) {
            return std::ranges::any_of(node.list(list), hasOwnPartner);
        }))
        return partner;
    Node result = node;
    if (partner && partner.type() == node.type()) {
        result = partner;
        for (const Member& member : partner.members())
            result = std::move(result).with(member.attr, {});
        for (const Member& member : node.members())
            result = std::move(result).with(member.attr, member.value);
    } else if (partner || !keepsOthers) {
        result = Node(node.type(), {node.members().begin(), node.members().end()});
    }
    if (partner && partner.type() != node.type())
        m_aliases.insert(result.lineage(), identityOf(partner));
    for (const Attr list : lists) {
        NodeList children = node.list(list);
        for (Node& child : children)
            child = rebuilt(child, partners, keepsOthers);
        if (!children.isEmpty() && !isSame(children, result.value(list)))
            result = std::move(result).with(list, children);
    }
    return result;
}

Node Alignment::align(const Node& model, const Node& other)
{
    PartnerSearch search(m_renames);
    search.pairEnvironments(model, other);
    for (const Node& each : std::as_const(search.doubtful))
        m_doubts.insert(identityOf(each));
    return rebuilt(other, search.partners, false);
}

Node Alignment::alignAdditions(const Node& base, const Node& ours, const Node& theirs)
{
    QSet<std::uint64_t> known;
    forEachReferable(base, [&](const Path&, const Node& each) { known.insert(identityOf(each)); });
    QHash<std::uint64_t, Node> ourContainers{{identityOf(ours), ours}};
    forEachReferable(ours, [&](const Path&, const Node& each) {
        if (isContainerNode(each))
            ourContainers.insert(identityOf(each), each);
    });
    const auto addedAmong = [&](NodeList nodes) {
        nodes.removeIf([&](const Node& each) { return known.contains(identityOf(each)); });
        return nodes;
    };
    Partners partners;
    const std::function<void(const Node&, const Node&)> search = [&](const Node& our,
                                                                     const Node& their) {
        for (const Attr list :
             our.identity() == their.identity() ? QList<Attr>() : childListsOf(their.type())) {
            Pairing pairing(addedAmong(our.list(list)), addedAmong(their.list(list)));
            pairAdditions(pairing, our, their, list);
            for (const auto& [model, other] : pairing.pairs())
                partners.insert(other.identity(), model);
            for (const Node& child : their.list(list))
                search(partners.value(child.identity(), ourContainers.value(identityOf(child))),
                       child);
        }
    };
    search(ours, theirs);
    return partners.isEmpty() ? theirs : rebuilt(theirs, partners, true);
}

} // namespace nacre::compare
