#include "views/server/secrets.h"

#include "model/base/tr.h"

#include <QEventLoop>
#include <QHash>

#include <qt6keychain/keychain.h>

namespace nacre {
namespace {

QString secretKey(const server::Connection& connection)
{
    return QStringList{server::originOf(connection.address),
                       server::loginNames().at(static_cast<int>(connection.login)), connection.user,
                       connection.issuer, connection.name}
        .join(' ');
}

QHash<QString, QString>& secretsOfThisRun()
{
    static QHash<QString, QString> secrets;
    return secrets;
}

bool runKeyJob(QKeychain::Job& job, const server::Connection& connection)
{
    QEventLoop loop;
    job.setAutoDelete(false);
    job.setKey(secretKey(connection));
    QObject::connect(&job, &QKeychain::Job::finished, &loop, &QEventLoop::quit);
    job.start();
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    return job.error() == QKeychain::NoError;
}

} // namespace

bool keepSecret(const server::Connection& connection, const QString& secret)
{
    secretsOfThisRun().insert(secretKey(connection), secret);
    QKeychain::WritePasswordJob job("Nacre");
    job.setTextData(secret);
    return runKeyJob(job, connection);
}

QString secretOf(const server::Connection& connection)
{
    if (!connection.needsSecret() || secretsOfThisRun().contains(secretKey(connection)))
        return secretsOfThisRun().value(secretKey(connection));
    QKeychain::ReadPasswordJob job("Nacre");
    return runKeyJob(job, connection) ? job.textData() : QString();
}

void forgetSecret(const server::Connection& connection)
{
    secretsOfThisRun().remove(secretKey(connection));
    if (QKeychain::DeletePasswordJob job("Nacre"); connection.needsSecret())
        runKeyJob(job, connection);
}

QString secretLabelOf(server::LoginKind login)
{
    using enum server::LoginKind;
    return login == ApiKey   ? Tr::tr("API key")
           : login == Bearer ? Tr::tr("Token")
           : login == Client ? Tr::tr("Client secret")
                             : Tr::tr("Password");
}

} // namespace nacre
