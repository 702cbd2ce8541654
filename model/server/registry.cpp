#include "model/server/registry.h"

#include "model/formats/payload.h"
#include "model/metamodel/traversal.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::server {
namespace {

Result<QJsonObject> descriptorOf(Client& client, const Node& node)
{
    const Result<QString> location =
        locationOf(client, environmentListOf(node.type()), node.text(Attr::Id));
    if (!location)
        return location.failure();
    const QJsonObject endpoint{
        {"interface", node.is(Class::Submodel) ? "SUBMODEL-3.0" : "AAS-3.0"},
        {"protocolInformation",
         QJsonObject{{"href", *location},
                     {"endpointProtocol", QUrl(*location).scheme().toUpper()}}}};
    QJsonObject descriptor{{"endpoints", QJsonArray{endpoint}}};
    const QJsonDocument own = QJsonDocument::fromJson(toBytes(
        node.is(Class::Submodel) ? node.without(Attr::SubmodelElements) : node, {Syntax::Json}));
    for (const char* member : {"id", "idShort", "displayName", "description", "semanticId"})
        descriptor.insert(member, own[member]);
    for (const char* member : {"assetKind", "assetType", "globalAssetId", "specificAssetIds"})
        descriptor.insert(member, own["assetInformation"][member]);
    return descriptor;
}

/// Gives whether it is new.
Result<bool> postDescriptor(Client& client, const QString& url, const QJsonObject& descriptor)
{
    const Result<Answer> answer = client.send({url, "POST", QJsonDocument(descriptor).toJson()});
    if (answer && (answer->isOk() || answer->status == 409))
        return answer->isOk();
    return demanded(answer).failure();
}

} // namespace

Result<> announce(Client& client, const Node& identifiable, const Resolver& document)
{
    const Result<QString> registry =
        client.urlOf(descriptorRouteOf(environmentListOf(identifiable.type())));
    if (registry && registry->isEmpty())
        return Done{};
    Result<QJsonObject> descriptor =
        registry ? descriptorOf(client, identifiable) : registry.failure();
    if (!descriptor)
        return descriptor.failure();
    QJsonArray nested;
    for (const Node& link : identifiable.list(Attr::Submodels)) {
        const std::optional<Path> path = document.find(firstKeyValue(link), Class::Submodel);
        if (const Result<QJsonObject> each =
                path ? descriptorOf(client, document.environment().at(*path)) : Failure())
            nested.append(*each);
    }
    if (!nested.isEmpty())
        descriptor->insert("submodelDescriptors", nested);
    Result<bool> posted = postDescriptor(client, *registry, *descriptor);
    for (const QJsonValue each : posted && !*posted ? nested : QJsonArray()) {
        if (posted)
            posted =
                postDescriptor(client,
                               *registry + '/' + base64Url(identifiable.text(Attr::Id).toUtf8())
                                   + "/submodel-descriptors",
                               each.toObject());
    }
    return posted ? Result(Done{}) : posted.failure();
}

Result<> withdraw(Client& client, const Node& identifiable)
{
    const Result<QString> registry =
        client.urlOf(descriptorRouteOf(environmentListOf(identifiable.type())));
    if (registry && registry->isEmpty())
        return Done{};
    const Result<Answer> answer =
        registry ? client.send({*registry + '/' + base64Url(identifiable.text(Attr::Id).toUtf8()),
                                "DELETE"})
                 : registry.failure();
    return answer && (answer->isOk() || answer->status == 404) ? Result(Done{})
                                                               : demanded(answer).failure();
}

} // namespace nacre::server
