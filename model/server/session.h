#pragma once

#include "model/server/login.h"

#include <QHash>

namespace nacre::server {

/// What lasts from one job on a server to the next: the login, the user's consents, and what Nacre
/// has found out about the server. Any thread may use it.
class Session
{
public:
    explicit Session(const Connection& connection, const QString& secret = {},
                     const Browser& browser = {});

    Connection connection() const;
    /// Logs in, follows redirects, and waits while the server is busy.
    Result<Answer> send(Request request, const GoesOn& goesOn);

    /// The origin that a request has failed on for want of consent, once.
    QString takeWantedOrigin();
    void trust(const QString& origin);
    /// Completes the connection's address by the path at which the shells were found. False if
    /// there is nothing to add.
    bool adoptBasePath();

    /// Empty for what is not known.
    QString recall(const QString& key) const;
    void remember(const QString& key, const QString& value);

private:
    Result<> checkConsent(const QString& url);

    mutable QMutex m_mutex;
    Connection m_connection;
    Login m_login;
    QString m_wantedOrigin;
    QHash<QString, QString> m_memory;
};

} // namespace nacre::server
