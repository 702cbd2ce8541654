#include "model/base/parallel.h"

#include <QSemaphore>
#include <QThreadPool>

#include <atomic>
#include <mutex>

namespace nacre {

void runInParallel(std::size_t count, const std::function<void(std::size_t)>& work)
{
    // Not the global pool, for which painting would then have to wait.
    static QThreadPool pool;
    const auto cores = static_cast<std::size_t>(pool.maxThreadCount());
    // Small batches even out the load, and keep the threads off the counter.
    const std::size_t batch = std::max<std::size_t>(count / (cores * 64), 1);
    std::atomic<std::size_t> next = 0;
    std::exception_ptr thrown;
    std::once_flag firstThrow;
    const auto drain = [&] {
        try {
            for (std::size_t begin = 0; (begin = next.fetch_add(batch)) < count;) {
                for (std::size_t index = begin; index < std::min(begin + batch, count); ++index)
                    work(index);
            }
        } catch (...) {
            next = count;
            std::call_once(firstThrow, [&] { thrown = std::current_exception(); });
        }
    };
    const auto finished = std::make_shared<QSemaphore>();
    const auto help = [&drain, finished] {
        drain();
        finished->release();
    };
    std::size_t helpers = 0;
    while (helpers + 1 < std::min(count, cores) && pool.tryStart(help))
        ++helpers;
    drain();
    finished->acquire(static_cast<int>(helpers));
    if (thrown)
        std::rethrow_exception(thrown);
}

} // namespace nacre
