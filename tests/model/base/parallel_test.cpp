#include "model/base/parallel.h"
#include "tests/support/test_runner.h"

#include <QTest>

namespace nacre::test {

class ParallelTest : public QObject
{
    Q_OBJECT

private slots:
    void nestedCallsVisitEachItemOnce()
    {
        std::vector<std::vector<int>> table(64, std::vector<int>(1001));
        forEachInParallel(table, [](std::vector<int>& row) {
            forEachInParallel(row, [](int& cell) { ++cell; });
        });
        QVERIFY(table == std::vector(64, std::vector(1001, 1)));
    }

    void whatTheWorkThrowsReachesTheCaller()
    {
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc,
                                 runInParallel(100, [](std::size_t) { throw std::bad_alloc(); }));
    }
};

NACRE_TEST(ParallelTest)

} // namespace nacre::test

#include "parallel_test.moc"
