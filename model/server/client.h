#pragma once

#include "model/base/progress.h"
#include "model/formats/json_document.h"
#include "model/server/session.h"

#include <QSet>
#include <QThreadPool>

#include <atomic>

namespace nacre::server {

/// One job on a server. It is made on the job's thread, and its requests may come from any.
class Client
{
public:
    explicit Client(Session& session, Progress progress = {});

    Session& session() const { return m_session; }
    /// Once the server cannot be reached, every further request of the job fails at once.
    Result<Answer> send(const Request& request);
    bool hasLostContact();
    /// As send(), and with the values of blobs if `url` leads to submodels.
    Result<Answer> get(const QString& url, bool hasBlobs);

    /// Asks a route such as "shells" wherever the connection has it, and remembers where that is.
    /// None if no server of the connection has it. With a body, the request is a POST.
    Result<std::optional<Answer>> ask(const QString& route, const QString& query,
                                      const QByteArray& body = {});
    /// The whole address of the route; empty if there is none.
    Result<QString> urlOf(const QString& route);

    /// Several at a time, and no more after a failure. The job's progress moves on to `until`.
    Result<> forEach(qsizetype count, double until, const std::function<Result<>(qsizetype)>& work);
    void goOneAtATime() { m_pool.setMaxThreadCount(1); }

private:
    bool goesOn();
    QStringList basesFor(const QString& route) const;

    Session& m_session;
    Progress m_progress;
    QThread* m_thread = QThread::currentThread();
    double m_fraction = 0;
    std::atomic<bool> m_isCancelled = false;
    QMutex m_mutex;
    std::optional<Failure> m_silence;
    QMutex m_searching;
    QSet<QString> m_absentRoutes;
    QThreadPool m_pool;
};

/// Whether it is a list, or a page of one.
bool isPage(JsonValue json);

/// The key under which a session remembers the base of a repository that a registry has named.
constexpr const char* namedRepository = "named repository";

} // namespace nacre::server
