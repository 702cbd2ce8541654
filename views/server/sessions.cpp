#include "views/server/sessions.h"

#include "views/server/secrets.h"

#include <QCoreApplication>
#include <QDesktopServices>
#include <QInputDialog>

namespace nacre {
namespace {

QHash<QString, SessionPtr>& openSessions()
{
    static QHash<QString, SessionPtr> sessions;
    return sessions;
}

void showInBrowser(const QUrl& page)
{
    QMetaObject::invokeMethod(QCoreApplication::instance(),
                              [page] { QDesktopServices::openUrl(page); });
}

void saveConsent(QWidget* parent, const server::Connection& connection)
{
    const Result<QList<server::Connection>> saved = server::loadConnections();
    // An open document may outlive its connection.
    if (saved && std::ranges::none_of(*saved, [&](const server::Connection& each) {
            return each.name == connection.name && each.address == connection.address;
        }))
        return;
    if (const Result<> stored = server::storeConnection(connection.name, connection); !stored)
        showFailure(parent, Tr::tr("The list of servers could not be written."), stored.failure());
}

} // namespace

SessionPtr sessionFor(QWidget* parent, const server::Connection& connection)
{
    if (const SessionPtr present = openSessions().value(connection.name);
        present && present->connection() == connection)
        return present;
    QString secret = secretOf(connection);
    if (connection.needsSecret() && secret.isEmpty()) {
        secret = QInputDialog::getText(parent, Tr::tr("Log in to %1").arg(connection.name),
                                       secretLabelOf(connection.login), QLineEdit::Password);
        if (secret.isEmpty())
            return {};
        keepSecret(connection, secret);
    }
    return *openSessions().insert(
        connection.name, std::make_shared<server::Session>(connection, secret, showInBrowser));
}

void endSession(const QString& name)
{
    openSessions().remove(name);
}

std::optional<bool> askForConsent(QWidget* parent, server::Session& session)
{
    const QString origin = session.takeWantedOrigin();
    if (origin.isEmpty())
        return std::nullopt;
    if (!confirm(
            parent, Tr::tr("%1 leads on to %2.").arg(session.connection().name, origin),
            Tr::tr("If you allow it, Nacre sends requests there from now on, with your login."),
            Tr::tr("Allow")))
        return false;
    session.trust(origin);
    saveConsent(parent, session.connection());
    return true;
}

} // namespace nacre
