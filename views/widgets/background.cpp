#include "views/widgets/background.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

namespace nacre {

void runFor(QObject* owner, std::function<void()> work, std::function<void()> done)
{
    const QString name = "latest background work";
    if (auto* former = owner->findChild<QFutureWatcherBase*>(name, Qt::FindDirectChildrenOnly)) {
        former->disconnect(owner);
        former->cancel();
        former->setObjectName(QString());
        former->deleteLater();
    }
    auto promise = std::make_shared<QPromise<void>>();
    auto* watcher = new QFutureWatcher<void>(owner);
    watcher->setObjectName(name);
    QObject::connect(watcher, &QFutureWatcherBase::finished, owner, std::move(done));
    promise->start();
    watcher->setFuture(promise->future());
    // Not the global pool: Qt paints through that, and work here may itself wait for other threads.
    static auto* const pool = new QThreadPool(QCoreApplication::instance());
    pool->start([promise, work = std::move(work)] {
        if (!promise->isCanceled())
            work();
        promise->finish();
    });
}

} // namespace nacre
