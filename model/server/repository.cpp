#include "model/server/repository.h"

#include "model/base/tr.h"
#include "model/formats/encoding.h"
#include "model/formats/json_reader.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"

namespace nacre::server {
namespace {

QString hrefIn(JsonValue descriptor, Attr list)
{
    QString best;
    for (const JsonValue endpoint : descriptor.member("endpoints").value_or(descriptor)) {
        const QString href =
            textIn(endpoint.member("protocolInformation").value_or(endpoint), "href");
        if (isWebAddress(href) && (best.isEmpty() || best.endsWith('/' + routeOf(list))))
            best = href.endsWith('/') ? href.chopped(1) : href;
    }
    return best.endsWith('/' + routeOf(list))
               ? best + '/' + base64Url(textIn(descriptor, "id").toUtf8())
               : best;
}

QString announcementKey(const QString& submodelId)
{
    return "announced " + submodelId;
}

/// Empty if no registry knows it. A shell's descriptor also announces its submodels.
Result<QString> registeredLocation(Client& client, Attr list, const QString& id)
{
    const QString announced =
        list == Attr::Submodels ? client.session().recall(announcementKey(id)) : QString();
    if (!announced.isEmpty() || list == Attr::ConceptDescriptions)
        return announced;
    const Result<QString> registry = client.urlOf(descriptorRouteOf(list));
    if (!registry || registry->isEmpty())
        return registry;
    const Result<Answer> answer = client.send({*registry + '/' + base64Url(id.toUtf8())});
    if (answer && answer->status == 404)
        return QString();
    const Result<JsonDocument> json = answer ? jsonIn(*answer) : answer.failure();
    if (!json)
        return json.failure();
    if (const std::optional<JsonValue> nested = json->root().member("submodelDescriptors")) {
        for (const JsonValue each : *nested)
            client.session().remember(announcementKey(textIn(each, "id")),
                                      hrefIn(each, Attr::Submodels));
    }
    const QString href = hrefIn(json->root(), list);
    if (href.isEmpty())
        return Failure{Tr::tr("The registry names no web address for it."), id};
    return href;
}

Result<Node> readAt(Client& client, const QString& url, Attr list, const QString& id)
{
    const Result<Answer> answer = client.get(url, list == Attr::Submodels);
    if (answer && answer->status == 404)
        return Node();
    const Result<Node> node = answer ? identifiableIn(*answer, list) : answer.failure();
    if (node && node->text(Attr::Id) != id)
        return Failure{Tr::tr("The server has sent something else than “%1”.").arg(id),
                       answer->request};
    return node;
}

} // namespace

QString routeOf(Attr list)
{
    return list == Attr::Submodels             ? "submodels"
           : list == Attr::ConceptDescriptions ? "concept-descriptions"
                                               : "shells";
}

QString descriptorRouteOf(Attr list)
{
    return list == Attr::Submodels             ? "submodel-descriptors"
           : list == Attr::ConceptDescriptions ? ""
                                               : "shell-descriptors";
}

Class classOf(Attr list)
{
    return fieldOf(Class::Environment, list)->target;
}

QString keyOf(Attr list, const QString& id)
{
    return routeOf(list) + ' ' + id;
}

QString keyOf(const Node& identifiable)
{
    return keyOf(environmentListOf(identifiable.type()), identifiable.text(Attr::Id));
}

QHash<QString, Node> byKey(const Node& environment)
{
    QHash<QString, Node> nodes;
    forEachChild(environment, [&](Step, const Node& each) {
        if (each.is(Class::Identifiable))
            nodes.insert(keyOf(each), each);
    });
    return nodes;
}

QString nameWithId(const Node& identifiable)
{
    const QString& id = identifiable.text(Attr::Id);
    return labelOf(identifiable.type()) + ' '
           + (identifiable.has(Attr::IdShort) ? QString("%1 (%2)").arg(titleOf(identifiable), id)
                                              : id);
}

Result<QString> locationOf(Client& client, Attr list, const QString& id)
{
    if (const QString known = client.session().recall(keyOf(list, id)); !known.isEmpty())
        return known;
    const Result<QString> repository = client.urlOf(routeOf(list));
    if (repository && repository->isEmpty())
        return Failure{
            Tr::tr("The server has no repository for a “%1”.").arg(labelOf(classOf(list)))};
    return repository ? Result<QString>(*repository + '/' + base64Url(id.toUtf8())) : repository;
}

Result<Node> readIdentifiable(Client& client, Attr list, const QString& id)
{
    if (const Result<QString> repository = client.urlOf(routeOf(list)); !repository)
        return repository.failure();
    const Result<QString> usual = locationOf(client, list, id);
    if (Result<Node> node = usual ? readAt(client, *usual, list, id) : Node(); !node || *node)
        return node;
    const Result<QString> registered = registeredLocation(client, list, id);
    if (!registered || registered->isEmpty())
        return registered ? Result(Node()) : registered.failure();
    const Result<Node> node = readAt(client, *registered, list, id);
    if (!node || !*node)
        return node;
    client.session().remember(keyOf(list, id), *registered);
    if (const qsizetype route = registered->lastIndexOf("/shells/"); route > 0)
        client.session().remember(namedRepository, registered->left(route));
    return node;
}

Result<JsonDocument> jsonIn(const Answer& answer)
{
    if (!answer.isOk())
        return answer.refusal();
    Result<JsonDocument> json = JsonDocument::parse(answer.body);
    if (!json)
        return json.failure().within(answer.request);
    return json;
}

Result<Node> identifiableIn(const Answer& answer, Attr list)
{
    const Result<JsonDocument> json = jsonIn(answer);
    return json ? Result(readJsonObject(json->root(), classOf(list))) : json.failure();
}

QString textIn(JsonValue object, std::string_view member)
{
    const std::optional<JsonValue> value = object.member(member);
    return value && value->kind() != JsonValue::Kind::Null ? fromUtf8(value->text()) : QString();
}

Failure noServerAt(const Client& client)
{
    return {Tr::tr("No repository or registry of shells answers at this address."),
            client.session().connection().address};
}

} // namespace nacre::server
