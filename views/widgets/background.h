#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace nacre {

/// The untyped half of computeFor().
void runFor(QObject* owner, std::function<void()> work, std::function<void()> done);

/// Runs `work` on another thread while the user goes on, then hands its result to `take` on this
/// one. That is skipped if `owner` is gone or has asked again since; `work` must own what it uses.
template <typename Work, typename Take>
void computeFor(QObject* owner, const Work& work, const Take& take)
{
    auto result = std::make_shared<std::optional<decltype(work())>>();
    runFor(owner, [result, work] { *result = work(); }, [result, take] { take(**result); });
}

} // namespace nacre
