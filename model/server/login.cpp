#include "model/server/login.h"

#include "model/base/tr.h"

#include <QCryptographicHash>
#include <QNetworkProxy>
#include <QRandomGenerator>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUrlQuery>

namespace nacre::server {
namespace {

constexpr int listenMs = 50;

QString randomText()
{
    std::array<quint32, 8> words{};
    QRandomGenerator::system()->fillRange(words.data(), words.size());
    return base64Url(QByteArray(reinterpret_cast<const char*>(words.data()), sizeof words));
}

Header basicHeader(const QByteArray& user, const QByteArray& password)
{
    return {"Authorization", "Basic " + QByteArray(user + ':' + password).toBase64()};
}

/// The query with which the browser comes back. Calls without the state are someone else's.
Result<QUrlQuery> awaitBrowser(QTcpServer& listener, const QString& state, const GoesOn& goesOn)
{
    QList<QTcpSocket*> callers;
    for (const QDeadlineTimer limit(std::chrono::minutes(5)); !limit.hasExpired();) {
        if (!goesOn())
            return Failure::cancellation();
        if (listener.waitForNewConnection(listenMs))
            callers.append(listener.nextPendingConnection());
        for (QTcpSocket* caller : std::as_const(callers)) {
            caller->waitForReadyRead(0);
            const QByteArray line = caller->canReadLine() ? caller->readLine() : QByteArray();
            const QUrlQuery query(QUrl(QString(line.split(' ').value(1))));
            if (query.queryItemValue("state") != state)
                continue;
            caller->write("HTTP/1.1 200 OK\r\nContent-Type: text/plain; "
                          "charset=utf-8\r\nConnection: close\r\n\r\n"
                          + Tr::tr("You can close this page and go back to Nacre.").toUtf8());
            caller->waitForBytesWritten(listenMs);
            return query;
        }
    }
    return Failure{Tr::tr("The login in the browser was not finished within five minutes.")};
}

} // namespace

Login::Login(Connection connection, QString secret, Browser browser, Guard guard)
    : m_connection(std::move(connection)),
      m_secret(std::move(secret)),
      m_browser(std::move(browser)),
      m_guard(std::move(guard))
{}

Result<Header> Login::header(const GoesOn& goesOn)
{
    switch (m_connection.login) {
    case LoginKind::None:
        return Header();
    case LoginKind::Basic:
        return basicHeader(m_connection.user.toUtf8(), m_secret.toUtf8());
    case LoginKind::ApiKey:
        return Header(m_connection.keyHeader.toLatin1(), m_secret.toUtf8());
    case LoginKind::Bearer:
        return Header("Authorization", "Bearer " + m_secret.toUtf8());
    default:
        const QMutexLocker lock(&m_mutex);
        if (const Result<> renewed = m_expiry.hasExpired() ? renew(goesOn) : Done{}; !renewed)
            return renewed.failure();
        return Header("Authorization", "Bearer " + m_accessToken);
    }
}

bool Login::expire(const Header& refused)
{
    const QMutexLocker lock(&m_mutex);
    if (refused.second == "Bearer " + m_accessToken)
        m_expiry = {};
    return !m_accessToken.isEmpty();
}

Result<QString> Login::endpoint(const char* name, const GoesOn& goesOn)
{
    if (m_connection.login == LoginKind::Client && m_connection.issuer.endsWith(u"/token"))
        return m_connection.issuer;
    if (m_provider.isNull()) {
        const Result<Answer> answer =
            demanded(exchange({m_connection.issuer + "/.well-known/openid-configuration"},
                              m_connection.caFile, goesOn));
        if (!answer)
            return answer.failure();
        m_provider = QJsonDocument::fromJson(answer->body);
    }
    const QString url = m_provider[name].toString();
    if (!isWebAddress(url))
        return Failure{Tr::tr("The identity provider does not offer this kind of login."),
                       m_connection.issuer};
    const Result<> allowed = originOf(url) == originOf(m_connection.issuer) ? Done{} : m_guard(url);
    return allowed ? Result(url) : allowed.failure();
}

Result<> Login::renew(const GoesOn& goesOn)
{
    if (!m_refreshToken.isEmpty()
        && redeem({{"grant_type", "refresh_token"}, {"refresh_token", m_refreshToken}}, goesOn))
        return Done{};
    return m_connection.login == LoginKind::Browser
               ? askUser(goesOn)
               : redeem({{"grant_type", "client_credentials"}, {"scope", m_connection.scope}},
                        goesOn);
}

Result<> Login::redeem(const Fields& grant, const GoesOn& goesOn)
{
    const Result<QString> url = endpoint("token_endpoint", goesOn);
    if (!url)
        return url.failure();
    Request request{*url, "POST", {}, "application/x-www-form-urlencoded"};
    Result<Answer> answer = Failure();
    if (!m_secret.isEmpty()) {
        request.credentials = basicHeader(QUrl::toPercentEncoding(m_connection.user),
                                          QUrl::toPercentEncoding(m_secret));
        request.body = formOf(grant).toUtf8();
        answer = exchange(request, m_connection.caFile, goesOn);
    }
    // Some providers take the secret only in the form.
    if (m_secret.isEmpty() || (answer && (answer->status == 400 || answer->status == 401))) {
        request.credentials = {};
        request.body =
            formOf(grant + Fields{{"client_id", m_connection.user}, {"client_secret", m_secret}})
                .toUtf8();
        answer = exchange(request, m_connection.caFile, goesOn);
    }
    answer = demanded(answer);
    if (!answer)
        return answer.failure();
    const QJsonDocument tokens = QJsonDocument::fromJson(answer->body);
    m_accessToken = tokens["access_token"].toString().toUtf8();
    if (m_accessToken.isEmpty())
        return Failure{Tr::tr("The identity provider has sent no token."), answer->request};
    m_refreshToken = tokens["refresh_token"].toString(m_refreshToken);
    // A little early, so that it does not end on its way.
    const qint64 seconds = tokens["expires_in"].toVariant().toInt();
    m_expiry.setRemainingTime(seconds > 0 ? seconds * 900 : -1);
    return Done{};
}

Result<> Login::askUser(const GoesOn& goesOn)
{
    const Result<QString> page = endpoint("authorization_endpoint", goesOn);
    if (!page)
        return page.failure();
    QTcpServer listener;
    listener.setProxy(QNetworkProxy::NoProxy);
    if (!listener.listen(QHostAddress::LocalHost))
        return Failure{listener.errorString()};
    const QString back = QString("http://127.0.0.1:%1/").arg(listener.serverPort());
    const QString verifier = randomText();
    const QString state = randomText();
    m_browser(QUrl(
        *page + (page->contains('?') ? '&' : '?')
        + formOf({{"response_type", "code"},
                  {"client_id", m_connection.user},
                  {"redirect_uri", back},
                  {"scope", m_connection.scope},
                  {"state", state},
                  {"code_challenge_method", "S256"},
                  {"code_challenge", base64Url(QCryptographicHash::hash(
                                         verifier.toLatin1(), QCryptographicHash::Sha256))}})));
    const Result<QUrlQuery> reply = awaitBrowser(listener, state, goesOn);
    if (!reply)
        return reply.failure();
    if (!reply->hasQueryItem("code"))
        return Failure{Tr::tr("The login was refused: %1")
                           .arg(reply->queryItemValue("error", QUrl::FullyDecoded))};
    return redeem({{"grant_type", "authorization_code"},
                   {"code", reply->queryItemValue("code", QUrl::FullyDecoded)},
                   {"redirect_uri", back},
                   {"code_verifier", verifier}},
                  goesOn);
}

} // namespace nacre::server
