#include "model/base/awaiting.h"

#include "model/base/limits.h"

#include <QEventLoop>
#include <QTimer>

namespace nacre {

Result<> awaitReply(QNetworkReply& reply, const std::function<bool()>& goesOn)
{
    constexpr int pollMs = 50;
    Result<> outcome = Done{};
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
        if (!goesOn())
            outcome = Failure::cancellation();
        else if (reply.bytesAvailable() > limits::payloadBytes)
            outcome = limits::tooLarge();
        if (!outcome)
            reply.abort();
    });
    QObject::connect(&reply, &QNetworkReply::finished, &loop, &QEventLoop::quit);
    poll.start(pollMs);
    loop.exec();
    return outcome;
}

} // namespace nacre
