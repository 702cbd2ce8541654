#include "model/server/connection.h"

#include "model/base/atomic_file.h"
#include "model/base/data_folder.h"
#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/server/http.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QUrl>

namespace nacre::server {
namespace {

constexpr int connectionsVersion = 1;

Result<QString> plainAddress(const QString& text)
{
    static const QRegularExpression ending(R"((/shells|/shell-descriptors)?/*\z)");
    const QUrl url(text.trimmed());
    if (!url.userInfo().isEmpty())
        return Failure{
            Tr::tr("Leave user and password out of the address, and choose a login instead.")};
    if (!isWebAddress(text.trimmed()) || url.host().isEmpty() || url.hasQuery()
        || url.hasFragment())
        return Failure{
            Tr::tr("“%1” is no server's address, such as https://example.com/api/v3.0.").arg(text)};
    return url.toString(QUrl::FullyEncoded).remove(ending);
}

QJsonObject connectionAsJson(const Connection& each)
{
    return {{"name", each.name},
            {"address", each.address},
            {"otherAddresses", QJsonArray::fromStringList(each.otherAddresses)},
            {"caFile", each.caFile},
            {"login", loginNames().at(static_cast<int>(each.login))},
            {"user", each.user},
            {"keyHeader", each.keyHeader},
            {"issuer", each.issuer},
            {"scope", each.scope},
            {"trustedOrigins", QJsonArray::fromStringList(each.trustedOrigins)}};
}

Connection connectionIn(const QJsonValue& json)
{
    const auto text = [&](const char* name) { return json[name].toString(); };
    return {text("name"),
            text("address"),
            json["otherAddresses"].toVariant().toStringList(),
            text("caFile"),
            static_cast<LoginKind>(std::max<qsizetype>(loginNames().indexOf(text("login")), 0)),
            text("user"),
            text("keyHeader"),
            text("issuer"),
            text("scope"),
            json["trustedOrigins"].toVariant().toStringList()};
}

} // namespace

QStringList loginNames()
{
    return {"none", "basic", "api-key", "bearer", "client", "browser"};
}

bool isWebAddress(const QString& text)
{
    return text.startsWith(u"http://", Qt::CaseInsensitive)
           || text.startsWith(u"https://", Qt::CaseInsensitive);
}

QString originOf(const QString& url)
{
    QUrl origin = QUrl(url).adjusted(QUrl::RemoveUserInfo | QUrl::RemovePath | QUrl::RemoveQuery
                                     | QUrl::RemoveFragment);
    origin.setPort(origin.port(origin.scheme() == u"https" ? 443 : 80));
    return origin.toString(QUrl::FullyEncoded);
}

Result<Connection> Connection::checked() const
{
    static const QRegularExpression headerName(R"(\A[A-Za-z][\w-]*\z)");
    Connection plain = *this;
    const bool usesTokens = login == LoginKind::Client || login == LoginKind::Browser;
    if (usesTokens && (user.isEmpty() || issuer.isEmpty()))
        return Failure{
            Tr::tr("This login needs the client's id and the address of the identity provider.")};
    QList<QString*> addresses{&plain.address};
    for (QString& each : plain.otherAddresses)
        addresses.append(&each);
    if (usesTokens)
        addresses.append(&plain.issuer);
    for (QString* each : std::as_const(addresses)) {
        const Result<QString> cleaned = plainAddress(*each);
        if (!cleaned)
            return cleaned.failure();
        *each = *cleaned;
    }
    if (login == LoginKind::ApiKey && !keyHeader.contains(headerName))
        return Failure{Tr::tr("“%1” is no name of a header.").arg(keyHeader)};
    if (!caFile.isEmpty() && certificatesIn(caFile).isEmpty())
        return Failure{Tr::tr("Nacre finds no certificate in this file.")}.inFile(caFile);
    if (name.isEmpty())
        plain.name = QUrl(plain.address).authority();
    return plain;
}

bool Connection::mayReach(const QString& url) const
{
    return isWebAddress(url)
           && std::ranges::count(QStringList{address} + otherAddresses + trustedOrigins,
                                 originOf(url), originOf)
                  > 0;
}

QString connectionsFile()
{
    return dataFolder() + "/servers.json";
}

Result<QList<Connection>> loadConnections(const QString& path)
{
    const Result<QByteArray> bytes =
        QFileInfo::exists(path) ? readWholeFile(path) : QByteArray(R"({"version": 1})");
    if (!bytes)
        return bytes.failure().inFile(path);
    const QJsonDocument json = QJsonDocument::fromJson(*bytes);
    if (json["version"].toInt() != connectionsVersion)
        return Failure{Tr::tr("The list of servers is damaged, or from a newer Nacre.")}.inFile(
            path);
    QList<Connection> connections;
    for (const QJsonValue each : json["servers"].toArray())
        connections.append(connectionIn(each));
    return connections;
}

Result<> storeConnection(const QString& name, const std::optional<Connection>& connection)
{
    Result<QList<Connection>> all = loadConnections();
    if (!all)
        return all.failure();
    if (connection && connection->name != name
        && std::ranges::count(*all, connection->name, &Connection::name) > 0)
        return Failure{Tr::tr("Another server is called “%1” already.").arg(connection->name)};
    const qsizetype place = std::ranges::find(*all, name, &Connection::name) - all->begin();
    if (place < all->size())
        all->removeAt(place);
    if (connection)
        all->insert(place, *connection);
    QJsonArray servers;
    for (const Connection& each : std::as_const(*all))
        servers.append(connectionAsJson(each));
    QDir().mkpath(dataFolder());
    return writeAtomically(
        connectionsFile(),
        QJsonDocument(QJsonObject{{"version", connectionsVersion}, {"servers", servers}}).toJson());
}

} // namespace nacre::server
