#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/migration/migration.h"
#include "model/migration/successor.h"

namespace nacre::cli {
namespace {

void describeMigrate(QCommandLineParser& parser)
{
    parser.addPositionalArgument("IN", Tr::tr("The file to read."));
    parser.addPositionalArgument("OUT", Tr::tr("The file to write: .aasx, .json or .xml."));
}

Exit runMigrate(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 2)
        return failUsage(Tr::tr("Name one file to read and one to write."));
    const TemplateLibrary library = usersLibrary();
    QList<migration::Outcome> outcomes;
    const auto migrateAll = [&](Transaction& change, const FileFormat&) -> Result<> {
        const auto done = migration::migrate(
            change, migration::outdatedSubmodels(change.environment(), library), library);
        if (!done)
            return done.failure();
        outcomes = *done;
        return Done{};
    };
    if (editDocument({files[0], files[1]}, migrateAll) == Exit::Failed)
        return Exit::Failed;
    if (outcomes.isEmpty())
        printMessage(Tr::tr("No submodel follows a template that has a newer release."));
    Exit status = Exit::Done;
    for (const migration::Outcome& outcome : std::as_const(outcomes)) {
        printResult(outcome.headline());
        for (const Notice& notice : outcome.notices())
            printMessage(QString("%1 [%2]").arg(notice.message, notice.code));
        if (!outcome.missing.isEmpty())
            status = Exit::Finding;
    }
    return status;
}

} // namespace

Command migrateCommand()
{
    return {"migrate", Tr::tr("Move old submodels to the newest templates."), describeMigrate,
            runMigrate};
}

} // namespace nacre::cli
