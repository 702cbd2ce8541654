#include "app/cli/changes.h"
#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/compare/excerpts.h"
#include "model/compare/type_update.h"
#include "model/search/file_search.h"

namespace nacre::cli {
namespace {

void describeUpdate(QCommandLineParser& parser)
{
    parser.addOptions(
        {{"old",
          Tr::tr("The type as it was when the instances were made. Without it, only what they lack "
                 "is added."),
          "FILE"},
         {"shell", Tr::tr("The idShort or id of the type, if its file has several shells."),
          "NAME"},
         {"write", Tr::tr("Write the changes into the files. Without it, they are only listed.")}});
    parser.addPositionalArgument("TYPE", Tr::tr("The file with the changed type."));
    parser.addPositionalArgument(
        "PATH", Tr::tr("Files or folders with shells that are derived from it."), "PATH...");
}

Result<compare::TypeChange> typeChangeOf(const QString& path, const QCommandLineParser& arguments)
{
    const Result<LoadedFile> file = openDocument(path);
    const Result<Path> shell =
        file ? identifiableCalled(arguments.value("shell"), file->snapshot.environment,
                                  {Attr::AssetAdministrationShells})
             : file.failure();
    if (!shell)
        return shell.failure().inFile(path);
    compare::TypeChange type{compare::cutOut(product::Source::of(file->snapshot), *shell)};
    if (!arguments.isSet("old"))
        return type;
    const Result<LoadedFile> old = openDocument(arguments.value("old"));
    if (!old)
        return old.failure();
    type.before = compare::earlierStateOf(type.now, old->snapshot);
    return type.before
               ? Result(type)
               : Failure{Tr::tr("It does not hold this type.")}.inFile(arguments.value("old"));
}

void printUpdate(const QString& path, const compare::InstanceUpdate& update)
{
    const compare::Describer describer(update.comparison, {"en", QLocale::c()});
    if (!update.taken.isEmpty() || !update.kept.isEmpty())
        printResult(path + ": " + update.name);
    for (const compare::Change& change : update.comparison.changes()) {
        if (update.taken.contains(change.key))
            printResult("  " + describer.lineOf(change));
    }
    for (const compare::Change& change : update.kept)
        printResult("  " + Tr::tr("Not taken: %1").arg(describer.lineOf(change).simplified()));
    printNotices(path, update.troubles);
}

Exit runUpdate(const QCommandLineParser& arguments)
{
    const QStringList paths = arguments.positionalArguments();
    if (paths.size() < 2)
        return failUsage(
            Tr::tr("Name the type's file, and the files or folders of its instances."));
    const Result<compare::TypeChange> type = typeChangeOf(paths.first(), arguments);
    if (!type)
        return fail(type.failure());
    Exit outcome = Exit::Done;
    qsizetype instances = 0;
    qsizetype changed = 0;
    QList<SearchSource> sources;
    for (const QString& path : paths.mid(1))
        sources += sourcesAt(path);
    for (const SearchSource& source : std::as_const(sources)) {
        const QString& path = source.file;
        const Result<compare::FileUpdate> file = compare::updateFile(path, *type, {});
        const Result<> done = !file                                            ? file.failure()
                              : file->hasChanges() && arguments.isSet("write") ? file->save()
                                                                               : Done{};
        if (!done) {
            outcome = fail(done.failure());
            continue;
        }
        instances += file->instances.size();
        changed += file->hasChanges() ? 1 : 0;
        for (const compare::InstanceUpdate& update : file->instances)
            printUpdate(path, update);
    }
    printMessage((arguments.isSet("write")
                      ? Tr::tr("Instances: %L1. Files written: %L2.")
                      : Tr::tr("Instances: %L1. Files that --write would change: %L2."))
                     .arg(instances)
                     .arg(changed));
    return outcome == Exit::Done && instances == 0 ? Exit::Finding : outcome;
}

} // namespace

Command updateCommand()
{
    return {"update", Tr::tr("Forward a type's changes to the shells derived from it."),
            describeUpdate, runUpdate};
}

} // namespace nacre::cli
