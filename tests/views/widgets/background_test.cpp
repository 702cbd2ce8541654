#include "tests/support/test_runner.h"
#include "views/widgets/background.h"

#include <QSemaphore>
#include <QTest>
#include <QThreadPool>

namespace nacre::test {

class BackgroundTest : public QObject
{
    Q_OBJECT

private slots:
    void moreJobsThanCoresMayEachWaitForTheGlobalPool()
    {
        std::vector<QObject> owners(2 * static_cast<std::size_t>(QThread::idealThreadCount()));
        std::size_t done = 0;
        const auto waitForPool = [] {
            const auto ran = std::make_shared<QSemaphore>();
            QThreadPool::globalInstance()->start([ran] { ran->release(); });
            return ran->tryAcquire(1, 4000);
        };
        for (QObject& owner : owners)
            computeFor(&owner, waitForPool, [&done](bool hasRun) { done += hasRun ? 1 : 0; });
        QTRY_COMPARE(done, owners.size());
    }
};

NACRE_TEST(BackgroundTest)

} // namespace nacre::test

#include "background_test.moc"
