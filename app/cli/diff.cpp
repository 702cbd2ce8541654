#include "app/cli/changes.h"
#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/compare/excerpts.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace nacre::cli {
namespace {

void describeDiff(QCommandLineParser& parser)
{
    parser.addOptions({jsonOption(),
                       {"only",
                        Tr::tr("Compare only the shell or submodel with this idShort or id. Give "
                               "it twice for another one in B."),
                        "NAME"},
                       {"git", Tr::tr("Take the arguments that git gives a diff driver, and exit "
                                      "with 0 for a difference too.")}});
    parser.addPositionalArgument("A", Tr::tr("An AASX, JSON or XML file."));
    parser.addPositionalArgument("B", Tr::tr("The file to compare it with."));
}

Result<> narrowTo(const QString& name, LoadedFile& file)
{
    const Result<Path> chosen = identifiableCalled(
        name, file.snapshot.environment, {Attr::AssetAdministrationShells, Attr::Submodels});
    if (!chosen)
        return chosen.failure().inFile(file.origin.path);
    file.snapshot = compare::cutOut(product::Source::of(file.snapshot), *chosen);
    return Done{};
}

Exit runDiff(const QCommandLineParser& arguments)
{
    QStringList files = arguments.positionalArguments();
    const bool isForGit = arguments.isSet("git");
    if (isForGit && !files.isEmpty()) {
        // The path, and then file, hash and mode of each side. An unmerged path has no more.
        // A renamed file has its new path after those.
        printResult(files.size() > 7 ? files[0] + " → " + files[7] : files[0]);
        if (files.size() < 7)
            return Exit::Done;
        files = {files[1], files[4]};
    }
    if (files.size() != 2)
        return failUsage(Tr::tr("Name two files."));
    Result<LoadedFile> a = isForGit ? openSide(files[0]) : openDocument(files[0]);
    Result<LoadedFile> b = !a ? a : isForGit ? openSide(files[1]) : openDocument(files[1]);
    const QStringList names = arguments.values("only");
    Result<> ready = b ? Result(Done{}) : b.failure();
    if (ready && !names.isEmpty() && (ready = narrowTo(names.first(), *a)))
        ready = narrowTo(names.last(), *b);
    // After a driver that fails, git shows none of the other files.
    if (!ready && isForGit) {
        printResult(Tr::tr("It cannot be compared: %1").arg(ready.failure().cause));
        return Exit::Done;
    }
    if (!ready)
        return fail(ready.failure());
    printNotices(files[1], compare::evenOutAttachments(*a, *b));
    const compare::Comparison comparison(a->snapshot, b->snapshot);
    const compare::Describer describer(comparison, {"en", QLocale::c()});
    QJsonArray changes;
    for (const compare::Change& change : comparison.changes()) {
        if (arguments.isSet("json"))
            changes.append(changeAsJson(describer, comparison, change));
        else
            printResult(describer.lineOf(change));
    }
    if (arguments.isSet("json"))
        printResult(QJsonDocument(changes));
    keepUntilExit(a->snapshot.environment);
    return comparison.changes().isEmpty() || isForGit ? Exit::Done : Exit::Finding;
}

} // namespace

Command diffCommand()
{
    return {"diff", Tr::tr("List what differs between two files."), describeDiff, runDiff};
}

} // namespace nacre::cli
