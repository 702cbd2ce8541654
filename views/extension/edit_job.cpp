#include "views/extension/edit_job.h"

#include "views/widgets/job.h"

namespace nacre {

bool runEditJob(OpenDocument& open, const QString& name,
                const std::function<void(Transaction&, const Progress&)>& action)
{
    Transaction change(open.document().snapshot());
    const bool isWanted = runJob(open.widget(), name, [&](const Progress& progress) {
        action(change, progress);
        return progress.proceed(1);
    });
    if (isWanted)
        open.document().commit(name, change);
    return isWanted;
}

} // namespace nacre
