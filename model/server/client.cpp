#include "model/server/client.h"

#include <QSemaphore>

namespace nacre::server {
namespace {

bool holdsList(const Answer& answer)
{
    const Result<JsonDocument> json = answer.isOk() ? JsonDocument::parse(answer.body) : Failure();
    return json && isPage(json->root());
}

} // namespace

bool isPage(JsonValue json)
{
    return json.kind() == JsonValue::Kind::Array || json.member("result")
           || json.member("paging_metadata");
}

Client::Client(Session& session, Progress progress)
    : m_session(session), m_progress(std::move(progress))
{
    // As many as a browser allows itself for one host.
    m_pool.setMaxThreadCount(6);
}

bool Client::goesOn()
{
    if (QThread::currentThread() == m_thread && !m_progress.proceed(m_fraction))
        m_isCancelled = true;
    return !m_isCancelled;
}

Result<Answer> Client::send(const Request& request)
{
    if (const QMutexLocker lock(&m_mutex); m_silence)
        return *m_silence;
    const Result<Answer> answer = m_session.send(request, [this] { return goesOn(); });
    if (const QMutexLocker lock(&m_mutex); !answer)
        m_silence = answer.failure();
    return answer;
}

bool Client::hasLostContact()
{
    const QMutexLocker lock(&m_mutex);
    return m_silence.has_value();
}

Result<Answer> Client::get(const QString& url, bool hasBlobs)
{
    const QString quirk = "sends blobs unasked " + originOf(url);
    if (!hasBlobs || !m_session.recall(quirk).isEmpty())
        return send({url});
    // Most servers leave blobs out otherwise, and writing back would erase them.
    Result<Answer> answer = send({url + (url.contains('?') ? '&' : '?') + "extent=withBlobValue"});
    if (answer && answer->status == 501 && (answer = send({url})) && answer->isOk())
        m_session.remember(quirk, "yes");
    return answer;
}

QStringList Client::basesFor(const QString& route) const
{
    const Connection connection = m_session.connection();
    const QString repository = m_session.recall("shells");
    QStringList bases{repository};
    for (const QString& address : QStringList{connection.address} + connection.otherAddresses) {
        for (const char* prefix : {"", "/api/v3.0", "/api/v3.1", "/api/v3"}) {
            if (repository != address && !repository.startsWith(address + "/api/")
                && (*prefix == 0 || !address.contains(u"/api/v3")))
                bases.append(address + prefix);
        }
    }
    if (route != u"shells")
        bases.append(m_session.recall(namedRepository));
    bases.removeAll({});
    return bases;
}

Result<std::optional<Answer>> Client::ask(const QString& route, const QString& query,
                                          const QByteArray& body)
{
    const auto askAt = [&](const QString& base) {
        const QString url = base + '/' + route + '?' + query;
        return body.isEmpty() ? get(url, route == u"submodels") : send({url, "POST", body});
    };
    if (const QString base = m_session.recall(route); !base.isEmpty()) {
        const Result<Answer> answer = askAt(base);
        return answer ? Result(std::optional(*answer)) : answer.failure();
    }
    // A route that only fails for now must not pass for one that is not there.
    std::optional<Answer> fault;
    for (const QString& base : m_absentRoutes.contains(route) ? QStringList() : basesFor(route)) {
        const Result<Answer> answer = askAt(base);
        if (!answer)
            return answer.failure();
        if (holdsList(*answer)) {
            m_session.remember(route, base);
            return std::optional(*answer);
        }
        const int status = answer->status;
        const bool refusesBlobs =
            status == 400 && route == u"submodels" && base == m_session.recall("shells");
        if (!fault
            && (refusesBlobs || status == 401 || status == 403 || status == 429
                || (status >= 500 && status != 501)))
            fault = *answer;
    }
    return fault;
}

Result<QString> Client::urlOf(const QString& route)
{
    const QMutexLocker lock(&m_searching);
    if (m_session.recall(route).isEmpty()) {
        const Result<std::optional<Answer>> answer = ask(route, "limit=1");
        if (!answer)
            return answer.failure();
        // A gateway refuses any route that it does not know.
        const bool isGuessed = route.endsWith(u"descriptors")
                               && m_session.connection().otherAddresses.isEmpty()
                               && !m_session.recall("shells").isEmpty();
        if (*answer && !(*answer)->isOk() && !isGuessed)
            return (*answer)->refusal();
    }
    const QString base = m_session.recall(route);
    if (base.isEmpty())
        m_absentRoutes.insert(route);
    return base.isEmpty() ? base : QString(base + '/' + route);
}

Result<> Client::forEach(qsizetype count, double until,
                         const std::function<Result<>(qsizetype)>& work)
{
    constexpr int pollMs = 50;
    std::atomic<qsizetype> next = 0;
    std::optional<Failure> failure;
    QSemaphore finished;
    const int workers = static_cast<int>(std::min<qsizetype>(count, m_pool.maxThreadCount()));
    for (int worker = 0; worker < workers; ++worker) {
        m_pool.start([&] {
            for (qsizetype index = next++; index < count; index = next++) {
                if (const Result<> done = work(index); !done) {
                    const QMutexLocker lock(&m_mutex);
                    failure = failure.value_or(done.failure());
                    next = count;
                }
            }
            finished.release();
        });
    }
    for (const double begin = m_fraction; !finished.tryAcquire(workers, pollMs); goesOn())
        m_fraction = begin
                     + (until - begin) * static_cast<double>(std::min(next.load(), count))
                           / static_cast<double>(count);
    m_fraction = until;
    return failure ? *failure : Result(Done{});
}

} // namespace nacre::server
