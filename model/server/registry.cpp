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

QJsonObject refreshed(QJsonObject present, const QJsonObject& own, const Node& identifiable)
{
    for (const char* member : {"idShort", "globalAssetId"}) {
        if (own.contains(member))
            present.insert(member, own[member]);
    }
    QJsonArray nested;
    QSet<QString> wanted;
    for (const Node& link : identifiable.list(Attr::Submodels))
        wanted.insert(firstKeyValue(link));
    for (const QJsonObject& source : {present, own}) {
        for (const QJsonValue each : source["submodelDescriptors"].toArray()) {
            if (wanted.remove(each["id"].toString()))
                nested.append(each);
        }
    }
    if (!nested.isEmpty() || present.contains("submodelDescriptors"))
        present.insert("submodelDescriptors", nested);
    return present;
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
    Result<Answer> answer = client.send({*registry, "POST", QJsonDocument(*descriptor).toJson()});
    const QString url = *registry + '/' + base64Url(identifiable.text(Attr::Id).toUtf8());
    if (answer && answer->status == 409 && (answer = demanded(client.send({url})))) {
        const QJsonObject present = QJsonDocument::fromJson(answer->body).object();
        if (const QJsonObject wanted = refreshed(present, *descriptor, identifiable);
            wanted != present)
            answer = client.send({url, "PUT", QJsonDocument(wanted).toJson()});
    }
    return doneIfOk(answer);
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
    return answer && answer->status == 404 ? Done{} : doneIfOk(answer);
}

} // namespace nacre::server
