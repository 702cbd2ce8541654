#include "app/cli/command.h"

#include "model/base/tr.h"
#include "model/document/loading.h"
#include "model/document/saving.h"
#include "model/document/versioning.h"

#include <QJsonDocument>

#include <cstdio>

namespace nacre::cli {
namespace {

void printLine(QString line, std::FILE* stream)
{
    for (QChar& c : line) {
        if (c.category() == QChar::Other_Control && c != u'\n' && c != u'\t')
            c = QChar::ReplacementCharacter;
    }
    std::fputs(qUtf8Printable(line + '\n'), stream);
}

} // namespace

void printResult(const QString& line)
{
    printLine(line, stdout);
}

void printResult(const QJsonDocument& json)
{
    std::fputs(json.toJson().constData(), stdout);
}

void printMessage(const QString& line)
{
    std::fflush(stdout);
    printLine(line, stderr);
}

void printNotices(const QString& file, const QList<Notice>& notices)
{
    for (const Notice& notice : notices)
        printMessage(Tr::tr("%1: note: %2").arg(file, notice.message));
}

void printOpeningNotes(const QString& file, const LoadedFile& loaded)
{
    printNotices(file, loaded.origin.notices);
    if (const QString guess = describeGuessedVersion(loaded.snapshot); !guess.isEmpty())
        printNotices(file, {{"guessed-version", guess}});
}

Exit fail(const Failure& failure)
{
    printMessage("nacre-cli: " + failure.message());
    return Exit::Failed;
}

Exit failUsage(const QString& problem)
{
    return fail({Tr::tr("%1 See --help.").arg(problem)});
}

Result<> saveWithNotices(const Snapshot& snapshot, const QString& path, const FileFormat& format)
{
    const Result<QList<Notice>> saved = saveFile(snapshot, path, format);
    if (!saved)
        return saved.failure();
    printNotices(path, *saved);
    return Done{};
}

void keepUntilExit(const Node& environment)
{
    static Node* const neverFreed = new Node;
    *neverFreed = environment;
}

QCommandLineOption intoOption()
{
    return {"into",
            Tr::tr("For import: add to what this file holds, instead of starting a new document. "
                   "It may be OUT."),
            "FILE"};
}

Result<Snapshot> importTargetOf(const QCommandLineParser& arguments, const Snapshot& blank)
{
    if (!arguments.isSet("into"))
        return blank;
    const Result<LoadedFile> file = loadFile(arguments.value("into"));
    return file ? Result(file->snapshot) : file.failure();
}

QCommandLineOption jsonOption()
{
    return {"json", Tr::tr("Print JSON, for scripts.")};
}

QCommandLineOption metamodelOption(const QString& description)
{
    return {"metamodel", description, "3.0|3.1|3.2"};
}

Result<std::optional<Version>> metamodelOf(const QCommandLineParser& arguments)
{
    if (!arguments.isSet("metamodel"))
        return std::optional<Version>();
    const QString name = arguments.value("metamodel");
    if (const std::optional<Version> version = versionNamed(name))
        return version;
    return Failure{Tr::tr("The metamodel is 3.0, 3.1 or 3.2, not “%1”.").arg(name)};
}

} // namespace nacre::cli
