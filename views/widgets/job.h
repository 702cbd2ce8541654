#pragma once

#include "model/base/progress.h"

#include <QString>

#include <optional>

class QWidget;

namespace nacre {

/// Runs `work` on another thread and returns when it has ended. Meanwhile the window repaints but
/// takes no input; if the work lasts, a dialog shows its progress and offers Cancel.
void runInBackground(QWidget* parent, const QString& title,
                     const std::function<void(const Progress&)>& work);

/// The same for work that has a result.
template <typename Work>
auto runJob(QWidget* parent, const QString& title, const Work& work)
{
    std::optional<decltype(work(Progress()))> result;
    runInBackground(parent, title, [&](const Progress& progress) { result = work(progress); });
    return std::move(*result);
}

} // namespace nacre
