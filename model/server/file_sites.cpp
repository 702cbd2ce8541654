#include "model/server/file_sites.h"

#include "model/base/tr.h"
#include "model/editing/dependencies.h"
#include "model/formats/payload.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"

#include <QCryptographicHash>
#include <QUuid>

namespace nacre::server {
namespace {

QByteArray withoutQuotes(QString text)
{
    return text.replace('"', '_').replace('\\', '_').simplified().toUtf8();
}

Request uploadRequest(const QString& url, const QString& name, const QString& contentType,
                      const QByteArray& bytes)
{
    const QByteArray boundary = QUuid::createUuid().toByteArray(QUuid::Id128);
    const QByteArray field = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    return {url, "PUT",
            field + "\"fileName\"\r\n\r\n" + name.toUtf8() + "\r\n" + field
                + "\"file\"; filename=\"" + withoutQuotes(fileNameOf(name))
                + "\"\r\nContent-Type: " + contentType.simplified().toUtf8() + "\r\n\r\n" + bytes
                + "\r\n--" + boundary + "--\r\n",
            "multipart/form-data; boundary=" + boundary};
}

/// Some servers store by name alone, so another product's file of that name would be lost.
QString withChecksum(const QString& name, const QByteArray& bytes)
{
    const QString file = fileNameOf(name);
    return name.chopped(file.size()) + checksumOf(bytes) + '-' + file;
}

bool canBeAddressed(const Node& environment, const Path& path)
{
    for (qsizetype depth = 2; depth <= path.size(); ++depth) {
        const Node& container = environment.at(path.first(depth - 1));
        if (container.is(Class::Operation)
            || (!container.is(Class::SubmodelElementList)
                && !fitsRoute(container.at(path[depth - 1]).text(Attr::IdShort))))
            return false;
    }
    return true;
}

/// No one way suits every server. Some want a path as the name and others refuse it, and BaSyx
/// Python takes content only for an element without a value.
Result<Answer> offerContent(Client& client, const QString& url, const Node& element,
                            const QString& name, const QString& bareName,
                            const std::function<Request(const QString&)>& requestFor)
{
    const QString quirk = "wants bare file names";
    if (!client.session().recall(quirk).isEmpty())
        return client.send(requestFor(bareName));
    Result<Answer> answer = client.send(requestFor(name));
    if (answer && answer->status == 409 && element.is(Class::File)) {
        const auto put = [&](const Node& state) {
            return demanded(
                client.send({url.section('/', 0, -2), "PUT", toBytes(state, {Syntax::Json})}));
        };
        // Deleting the attachment would empty it too, but also delete it for all who share its
        // name.
        if ((answer = put(element.without(Attr::Value))) && (answer = client.send(requestFor(name)))
            && !answer->isOk())
            std::ignore = put(element);
    } else if (answer && !answer->isOk() && answer->status != 501) {
        if (const Result<Answer> bare = client.send(requestFor(bareName)); bare && bare->isOk()) {
            client.session().remember(quirk, "yes");
            return bare;
        }
    }
    return answer;
}

} // namespace

Result<QString> FileSite::url(Client& client) const
{
    const Result<QString> owner = locationOf(client, path.first().attr, ownerId);
    return owner ? Result<QString>(*owner + route) : owner;
}

void FileSite::setIn(Node& environment, const QString& newValue) const
{
    environment = std::move(environment).updated(path, [&](Node node) {
        return std::move(node).with(attr, newValue);
    });
}

bool fitsRoute(const QString& idShort)
{
    return !idShort.isEmpty() && std::ranges::none_of(idShort, [](QChar c) {
        return QStringView(u".[]/").contains(c);
    });
}

QString checksumOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(8);
}

QString routeTo(const Node& environment, const Path& element)
{
    QString names;
    for (qsizetype depth = 2; depth <= element.size(); ++depth) {
        const Node& node = environment.at(element.first(depth));
        if (environment.at(element.first(depth - 1)).is(Class::SubmodelElementList))
            names += QString("[%1]").arg(element[depth - 1].index);
        else if (node.is(Class::SubmodelElement))
            names += '.' + node.text(Attr::IdShort);
    }
    return names.isEmpty() ? names
                           : QString("/submodel-elements/" + QUrl::toPercentEncoding(names.mid(1)));
}

QList<FileSite> fileSitesOf(const Node& environment, const Path& owner)
{
    QList<FileSite> sites;
    forEachReferable(
        environment.at(owner),
        [&](Path path, Node node) {
            const bool isShell = node.is(Class::AssetAdministrationShell);
            if (isShell) {
                path = path / Attr::AssetInformation / Attr::DefaultThumbnail;
                node = environment.at(path);
            }
            const std::optional<Attr> attr = fileAttributeOf(node);
            if (attr && !node.text(*attr).trimmed().isEmpty() && !isExternalLink(node.text(*attr)))
                sites.append({path, *attr, node.text(*attr), node.text(Attr::ContentType),
                              environment.at(path.first()).text(Attr::Id),
                              isShell ? QString("/asset-information/thumbnail")
                                      : routeTo(environment, path) + "/attachment",
                              isShell || canBeAddressed(environment, path)});
        },
        owner);
    return sites;
}

Result<Answer> download(Client& client, const FileSite& site, bool forgivesFaults)
{
    if (!site.isAddressable)
        return Answer{501, {}, {}, {}, {}, {}};
    const Result<QString> url = site.url(client);
    const Result<Answer> answer =
        url ? client.send(
                  {.url = *url,
                   .accept = site.contentType.startsWith(u"text/html") ? "text/html, */*" : "*/*"})
            : url.failure();
    return answer
                   && (QList<int>{400, 403, 404, 405, 501}.contains(answer->status)
                       || (forgivesFaults && answer->status == 500))
               ? answer
               : demanded(answer);
}

Result<bool> upload(Client& client, const FileSite& site, const Node& element, const Part& part)
{
    const Result<QByteArray> bytes = part.content.read();
    const Result<QString> url = bytes ? site.url(client) : bytes.failure();
    const Result<Answer> present = url ? download(client, site) : url.failure();
    if (!present)
        return present.failure();
    if (present->isOk() && present->body == *bytes)
        return true;
    // BaSyx Python has no pictures, and cannot address the items of a list.
    if (present->status == 501 || (present->status == 400 && site.route.contains(u"%5B")))
        return false;
    const QString name = present->isOk() ? withChecksum(part.name, *bytes) : part.name;
    const QString contentType = site.contentType.isEmpty() ? part.contentType : site.contentType;
    const Result<Answer> sent = demanded(offerContent(
        client, *url, element, name, withChecksum(fileNameOf(part.name), *bytes),
        [&](const QString& each) { return uploadRequest(*url, each, contentType, *bytes); }));
    const Result<Answer> stored = sent ? demanded(download(client, site)) : sent;
    if (stored && stored->body != *bytes)
        return Failure{Tr::tr("The server gives back another content than it has got."),
                       stored->request};
    return stored ? Result(true) : stored.failure();
}

} // namespace nacre::server
