#pragma once

#include "model/server/connection.h"
#include "model/server/http.h"

#include <QDeadlineTimer>
#include <QJsonDocument>
#include <QMutex>
#include <QUrl>

namespace nacre::server {

/// Shows a login page to the user. It is called on a worker thread.
using Browser = std::function<void(const QUrl&)>;

/// Makes the header that tells a server who asks, and keeps OAuth2 tokens in memory. Any thread
/// may use it.
class Login
{
public:
    /// Fails for an address that is neither the provider's nor one that the user has allowed.
    using Guard = std::function<Result<>(const QString& url)>;

    Login(Connection connection, QString secret, Browser browser, Guard guard);

    Result<Header> header(const GoesOn& goesOn);
    /// The server has refused this header. False if there cannot be a better one.
    bool expire(const Header& refused);

private:
    using Fields = QList<std::pair<QString, QString>>;

    Result<QString> endpoint(const char* name, const GoesOn& goesOn);
    Result<> renew(const GoesOn& goesOn);
    Result<> redeem(const Fields& grant, const GoesOn& goesOn);
    Result<> askUser(const GoesOn& goesOn);

    const Connection m_connection;
    const QString m_secret;
    Browser m_browser;
    Guard m_guard;
    QMutex m_mutex;
    QJsonDocument m_provider;
    QByteArray m_accessToken;
    QString m_refreshToken;
    QDeadlineTimer m_expiry;
};

} // namespace nacre::server
