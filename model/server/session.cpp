#include "model/server/session.h"

#include "model/base/tr.h"

#include <QDateTime>
#include <QThread>

namespace nacre::server {
namespace {

/// As long as the server wishes, within reason, and otherwise twice as long each time.
bool waitWhileBusy(const Answer& answer, int attempt, const GoesOn& goesOn)
{
    constexpr qint64 longestMs = 60'000;
    constexpr int firstMs = 200;
    const QDateTime until =
        QDateTime::fromString(QString(answer.retryAfter).replace("GMT", "+0000"), Qt::RFC2822Date);
    const qint64 wished = until.isValid() ? QDateTime::currentDateTimeUtc().msecsTo(until)
                                          : qint64{answer.retryAfter.toInt()} * 1000;
    for (const QDeadlineTimer pause(std::clamp<qint64>(wished, firstMs << attempt, longestMs));
         !pause.hasExpired(); QThread::msleep(20)) {
        if (!goesOn())
            return false;
    }
    return true;
}

/// A gateway's login page must not pass for a stored submodel, or for an attachment.
bool isAstray(const Answer& answer, const Request& request, bool isLastAttempt)
{
    return answer.isOk() ? answer.contentType.startsWith("text/html")
                               && !request.accept.startsWith("text/html")
                         : isLastAttempt && !answer.location.isEmpty();
}

} // namespace

Session::Session(const Connection& connection, const QString& secret, const Browser& browser)
    : m_connection(connection),
      m_login(connection, secret, browser, [this](const QString& url) { return checkConsent(url); })
{}

Connection Session::connection() const
{
    const QMutexLocker lock(&m_mutex);
    return m_connection;
}

Result<> Session::checkConsent(const QString& url)
{
    const QMutexLocker lock(&m_mutex);
    if (m_connection.mayReach(url))
        return Done{};
    if (!isWebAddress(url))
        return Failure{Tr::tr("“%1” is no web address.").arg(url)};
    m_wantedOrigin = originOf(url);
    return Failure{Tr::tr("The server leads on to %1. Nacre goes there only with your consent.")
                       .arg(m_wantedOrigin)};
}

Result<Answer> Session::send(Request request, const GoesOn& goesOn)
{
    constexpr int mostAttempts = 6;
    const QString first = request.url;
    bool hasRenewed = false;
    for (int attempt = 0;; ++attempt) {
        const Result<> allowed = checkConsent(request.url);
        const Result<Header> credentials = allowed ? m_login.header(goesOn) : allowed.failure();
        if (!credentials)
            return credentials.failure();
        request.credentials = *credentials;
        const Result<Answer> answer = exchange(request, connection().caFile, goesOn);
        if (answer && request.url != first && isAstray(*answer, request, attempt == mostAttempts))
            return Failure{
                Tr::tr("The server leads to a web page or in a circle. It may want another login."),
                answer->request};
        if (!answer || answer->isOk() || attempt == mostAttempts)
            return answer;
        if (answer->status == 429 || answer->status == 503) {
            if (!waitWhileBusy(*answer, attempt, goesOn))
                return Failure::cancellation();
        } else if (answer->status < 400 && !answer->location.isEmpty()
                   && (answer->status >= 307 || request.method == "GET")) {
            request.url = answer->location;
        } else if (answer->status != 401 || std::exchange(hasRenewed, true)
                   || !m_login.expire(*credentials)) {
            return answer;
        }
    }
}

QString Session::takeWantedOrigin()
{
    const QMutexLocker lock(&m_mutex);
    return std::exchange(m_wantedOrigin, {});
}

void Session::trust(const QString& origin)
{
    const QMutexLocker lock(&m_mutex);
    m_connection.trustedOrigins.append(origin);
}

bool Session::adoptBasePath()
{
    const QString base = recall("shells");
    const QMutexLocker lock(&m_mutex);
    const bool isLonger = base.startsWith(m_connection.address + "/api/");
    if (isLonger)
        m_connection.address = base;
    return isLonger;
}

QString Session::recall(const QString& key) const
{
    const QMutexLocker lock(&m_mutex);
    return m_memory.value(key);
}

void Session::remember(const QString& key, const QString& value)
{
    const QMutexLocker lock(&m_mutex);
    m_memory.insert(key, value);
}

} // namespace nacre::server
