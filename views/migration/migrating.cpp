#include "model/base/tr.h"
#include "model/migration/migration.h"
#include "model/migration/successor.h"
#include "views/compare/preview.h"
#include "views/templates/shared_library.h"
#include "views/widgets/banner.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/window/main_window.h"

namespace nacre {
namespace {

void previewMigration(OpenDocument& open, const QList<Path>& submodels,
                      const TemplateLibrary& library)
{
    const QString title = Tr::tr("Migrate to the Newest Templates");
    Transaction change(open.document().snapshot());
    const auto outcomes = runJob(open.widget(), title, [&](const Progress&) {
        return migration::migrate(change, submodels, library);
    });
    if (!outcomes) {
        showFailure(open.widget(), Tr::tr("Nothing was migrated."), outcomes.failure());
        return;
    }
    if (outcomes->isEmpty()) {
        showInformation(open.widget(), Tr::tr("Nothing was migrated."),
                        Tr::tr("No submodel follows a template that has a newer release."));
        return;
    }
    QStringList headlines;
    QList<Notice> remarks;
    for (const migration::Outcome& outcome : *outcomes) {
        headlines.append(outcome.headline());
        remarks += outcome.notices();
    }
    headlines.removeDuplicates();
    std::ranges::stable_partition(
        remarks, [](const Notice& each) { return each.code == u"migration-missing"; });
    previewChange(open, title,
                  Tr::tr("%1. No value or attachment is lost.").arg(headlines.join(", ")), remarks,
                  change);
}

QWidget* makeMigrationBanner(OpenDocument& open, const Path& path, SharedLibrary& shared)
{
    if (!open.at(path).is(Class::Submodel))
        return nullptr;
    auto* banner = new Banner(Tone::Neutral, {});
    banner->setObjectName("migrationBanner");
    banner->addButton(Tr::tr("Migrate…"), [&open, &shared, path] {
        // The change may replace the page, and with it this button.
        QMetaObject::invokeMethod(
            &open,
            [&open, library = shared.library(), path] { previewMigration(open, {path}, library); },
            Qt::QueuedConnection);
    });
    const auto refresh = [&open, &shared, path, banner] {
        const TemplatePtr target = migration::successorOf(open.at(path), shared.library());
        if (target)
            banner->setMessage(Tone::Neutral,
                               Tr::tr("This submodel follows an old template. The newest is %1.")
                                   .arg(migration::titleWithVersion(*target)));
        // Showing a widget that has no parent yet would open a window.
        if (!target || banner->parentWidget())
            banner->setHidden(!target);
    };
    QObject::connect(&open, &OpenDocument::refreshed, banner, refresh);
    QObject::connect(&shared, &SharedLibrary::changed, banner, refresh);
    refresh();
    return banner;
}

} // namespace

void installMigration(MainWindow& window)
{
    SharedLibrary& shared = SharedLibrary::of(window);
    window.commands().add(
        {"tools.migrate", Tr::tr("Migrate to the Newest Templates…"), Menu::Tools, 40},
        [&shared](OpenDocument& open) {
            const TemplateLibrary library = shared.library();
            previewMigration(open, migration::outdatedSubmodels(open.environment(), library),
                             library);
        });
    window.hooks().pageSections.emplace_back([&shared](OpenDocument& open, const Path& path) {
        return makeMigrationBanner(open, path, shared);
    });
}

} // namespace nacre
