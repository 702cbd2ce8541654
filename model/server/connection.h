#pragma once

#include "model/base/result.h"

#include <QStringList>

#include <optional>

namespace nacre::server {

enum class LoginKind : std::uint8_t { None, Basic, ApiKey, Bearer, Client, Browser };

/// How to reach a server. It holds no secret.
struct Connection {
    QString name;
    QString address;
    QStringList otherAddresses = {}; ///< Registries, discovery, and further repositories.
    QString caFile = {};
    LoginKind login = LoginKind::None;
    QString user = {}; ///< For OAuth2, the client's id.
    QString keyHeader = "X-API-KEY";
    QString issuer = {}; ///< Of OAuth2 tokens.
    QString scope = {};
    QStringList trustedOrigins = {}; ///< Where the user has allowed the server to send Nacre.

    /// With its addresses in their plain form, or what is wrong with it.
    Result<Connection> checked() const;
    bool needsSecret() const { return login != LoginKind::None && login != LoginKind::Browser; }
    bool mayReach(const QString& url) const;
    bool operator==(const Connection&) const = default;
};

/// Stable and never translated, in the order of LoginKind.
QStringList loginNames();
bool isWebAddress(const QString& text);
/// Such as "https://example.com:443".
QString originOf(const QString& url);

QString connectionsFile();
Result<QList<Connection>> loadConnections(const QString& path = connectionsFile());
/// Puts `connection` in the place of the one called `name`, or at the end. None removes that one.
Result<> storeConnection(const QString& name, const std::optional<Connection>& connection);

} // namespace nacre::server
