#include "model/server/pull.h"

#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/formats/json_reader.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/version_conflicts.h"
#include "model/package/part_names.h"
#include "model/server/pager.h"
#include "model/server/spelling.h"

namespace nacre::server {
namespace {

constexpr Attr shellList = Attr::AssetAdministrationShells;

QStringList idsIn(const NodeList& nodes)
{
    QStringList ids;
    for (const Node& each : nodes) {
        if (each.is(Class::Identifiable))
            ids.append(each.text(Attr::Id));
    }
    return ids;
}

QStringList linkedSubmodels(const NodeList& shells)
{
    QStringList ids;
    for (const Node& shell : shells) {
        for (const Node& link : shell.list(Attr::Submodels))
            ids.append(firstKeyValue(link));
    }
    return ids;
}

QStringList namedConcepts(const NodeList& nodes)
{
    QStringList ids;
    for (const Node& root : nodes) {
        forEachNode(root, [&](const Path& path, const Node& node) {
            if (node.is(Class::Reference) && path.last().attr != Attr::DataSpecification
                && (statesMeaning(path)
                    || node.at(Step{Attr::Keys, 0}).text(Attr::Type) == u"ConceptDescription"))
                ids.append(firstKeyValue(node));
        });
    }
    return ids;
}

/// Collects shells, submodels and concepts, and asks for none twice.
class Harvest
{
public:
    explicit Harvest(Client& client) : m_client(client) {}

    NodeList operator[](Attr list) const { return m_nodes.value(list); }
    bool has(Attr list, const QString& id) const
    {
        return m_fetched.originals.contains(keyOf(list, id));
    }

    void skip(Attr list, const QStringList& ids)
    {
        for (const QString& id : ids)
            m_asked.insert(keyOf(list, id));
    }

    Result<> takeAll(Attr list)
    {
        Result<> read = Done{};
        for (Pager pager(routeOf(list)); read && !pager.isAtEnd();)
            read = pager.next(
                m_client, [&](JsonValue item) { keep(list, readJsonObject(item, classOf(list))); });
        return read;
    }

    /// A list that changes while it is read can skip an item. So it proves that something is absent
    /// only with `mayOverlook`.
    Result<> take(Attr list, const QStringList& wanted, double until, bool mayOverlook = false)
    {
        QStringList ids;
        for (const QString& id : wanted) {
            if (!id.isEmpty() && !m_asked.contains(keyOf(list, id)))
                ids.append(id);
            m_asked.insert(keyOf(list, id));
        }
        QHash<QString, Node> listed;
        const bool isComplete = listSome(list, ids.size(), listed) && mayOverlook;
        std::vector<Node> nodes(ids.size());
        const Result<> done = m_client.forEach(ids.size(), until, [&](qsizetype index) -> Result<> {
            const QString& id = ids.at(index);
            const Result<Node> node = isComplete || listed.contains(id)
                                          ? listed.value(id)
                                          : readIdentifiable(m_client, list, id);
            if (!node)
                return node.failure();
            nodes[index] = *node;
            return Done{};
        });
        for (const Node& node : nodes)
            keep(list, node);
        return done;
    }

    /// Also those that these name in turn, such as units.
    Result<> takeConcepts(double until)
    {
        Result<> done = Done{};
        for (NodeList users = m_nodes.value(shellList) + m_nodes.value(Attr::Submodels);
             done && !users.isEmpty();) {
            const qsizetype known = m_nodes.value(Attr::ConceptDescriptions).size();
            done = take(Attr::ConceptDescriptions, namedConcepts(users), until, true);
            users = m_nodes.value(Attr::ConceptDescriptions).mid(known);
        }
        return done;
    }

    Fetched result() const
    {
        Fetched fetched = m_fetched;
        for (const Attr list : identifiableLists)
            fetched.snapshot.environment =
                fetched.snapshot.environment.with(list, unlessEmpty(m_nodes.value(list)));
        return fetched;
    }

private:
    void keep(Attr list, const Node& node)
    {
        if (!node.is(classOf(list)))
            return;
        m_asked.insert(keyOf(node));
        m_fetched.originals.insert(keyOf(node), node);
        m_nodes[list].append(node);
    }

    /// A page costs less than a request for each of many. Reads about as many as are wanted, and
    /// gives whether those were all that there is.
    bool listSome(Attr list, qsizetype wanted, QHash<QString, Node>& listed)
    {
        constexpr qsizetype many = 50;
        Pager pager(routeOf(list));
        while (wanted >= many && !pager.isAtEnd() && listed.size() <= wanted) {
            if (!pager.next(m_client, [&](JsonValue item) {
                    listed.insert(textIn(item, "id"), readJsonObject(item, classOf(list)));
                }))
                return false;
        }
        return pager.isAtEnd() && pager.isOffered();
    }

    Client& m_client;
    Fetched m_fetched;
    QMap<Attr, NodeList> m_nodes;
    QSet<QString> m_asked;
};

Result<> checkForServer(Client& client)
{
    Result<QString> url = client.urlOf("shells");
    for (const char* route : {"shell-descriptors", "submodels"}) {
        if (url && url->isEmpty())
            url = client.urlOf(route);
    }
    return !url ? url.failure() : url->isEmpty() ? noServerAt(client) : Result(Done{});
}

Result<> takeEverything(Client& client, Harvest& harvest)
{
    Result<> done = harvest.takeAll(shellList);
    QStringList registered;
    const Result<QString> registry = done ? client.urlOf("shell-descriptors") : done.failure();
    if (!registry)
        return registry.failure();
    for (Pager pager("shell-descriptors"); done && !registry->isEmpty() && !pager.isAtEnd();)
        done = pager.next(client, [&](JsonValue each) { registered.append(textIn(each, "id")); });
    if (done && (done = harvest.take(shellList, registered, 0.1))
        && (done = harvest.takeAll(Attr::Submodels)))
        done = harvest.takeAll(Attr::ConceptDescriptions);
    return done;
}

Result<> takeSelected(Harvest& harvest, const Selection& selection)
{
    for (const auto& [list, ids] : {std::pair(shellList, selection.shells),
                                    std::pair(Attr::Submodels, selection.submodels)}) {
        if (Result<> done = harvest.take(list, ids, 0.1); !done)
            return done;
        for (const QString& id : ids) {
            if (!harvest.has(list, id))
                return Failure{Tr::tr("The server has no “%1” with the id “%2”.")
                                   .arg(labelOf(classOf(list)), id)};
        }
    }
    return Done{};
}

} // namespace

Result<Fetched> pull(Client& client, const Selection& selection)
{
    Harvest harvest(client);
    Result<> done = checkForServer(client);
    if (done)
        done = selection.isEverything() ? takeEverything(client, harvest)
                                        : takeSelected(harvest, selection);
    if (done)
        done = harvest.take(Attr::Submodels, linkedSubmodels(harvest[shellList]), 0.4);
    const Result<> concepts =
        done && !selection.isEverything() ? harvest.takeConcepts(0.6) : Done{};
    Fetched fetched = harvest.result();
    if (!concepts && client.hasLostContact())
        done = concepts;
    else if (!concepts)
        fetched.notices.append(
            {"concepts-not-fetched",
             Tr::tr("Concepts are missing. %1").arg(concepts.failure().message())});
    fetched.snapshot.dialect = {Syntax::Json, bestFittingVersion(fetched.snapshot.environment)};
    for (const QString& id : linkedSubmodels(harvest[shellList])) {
        if (!harvest.has(Attr::Submodels, id))
            fetched.notices.append(
                {"submodel-not-on-server",
                 Tr::tr("The server lacks the submodel “%1”, which a shell lists.").arg(id)});
    }
    if (done && selection.hasFiles)
        done = fetchFiles(client, fetched, {}, 1);
    if (const Attachment* picture =
            harvest[shellList].size() == 1
                ? pictureOf(fetched.snapshot.environment.at(Step{shellList, 0}), fetched.snapshot)
                : nullptr)
        fetched.snapshot.package.parts.insert(partKey(picture->part.name),
                                              picture->withRole(PartRole::Thumbnail));
    return done ? Result(fetched) : done.failure();
}

Result<Fetched> readAgain(Client& client, const Models& models)
{
    const Node base = models.base.value_or(Snapshot()).environment;
    const Node& ours = models.ours.environment;
    Harvest harvest(client);
    Result<> done = checkForServer(client);
    for (double until = 0; const Attr list : identifiableLists) {
        if (done)
            done = harvest.take(list, idsIn(base.list(list) + ours.list(list)), until += 0.1,
                                !models.base);
    }
    harvest.skip(Attr::Submodels, linkedSubmodels(base.list(shellList)));
    if (done && models.base
        && (done = harvest.take(Attr::Submodels, linkedSubmodels(harvest[shellList]), 0.35))) {
        harvest.skip(Attr::ConceptDescriptions, namedConcepts({base, ours}));
        done = harvest.takeConcepts(0.4);
    }
    Fetched fetched = harvest.result();
    if (done)
        done = fetchFiles(client, fetched, models, 0.5);
    if (!done)
        return done.failure();
    Node& theirs = fetched.snapshot.environment;
    // A concept that the server lacks is no rival's change, and is written again.
    for (const Node& each : base.list(Attr::ConceptDescriptions)) {
        if (!harvest.has(Attr::ConceptDescriptions, each.text(Attr::Id)))
            theirs = theirs.withAppended(Attr::ConceptDescriptions, withOwnLineage(each));
    }
    // The base comes last, so that a spelling which the user has changed is written.
    theirs = spelledLike(theirs, ours, models.base.has_value());
    if (models.base)
        theirs = spelledLike(theirs, base, true);
    fetched.snapshot.dialect = models.base.value_or(models.ours).dialect;
    return fetched;
}

} // namespace nacre::server
