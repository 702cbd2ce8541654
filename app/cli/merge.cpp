#include "app/cli/changes.h"
#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/compare/excerpts.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace nacre::cli {
namespace {

void describeMerge(QCommandLineParser& parser)
{
    parser.addOptions(
        {jsonOption(), {"theirs", Tr::tr("Take their side in a conflict, instead of ours.")}});
    parser.addPositionalArgument("BASE", Tr::tr("The file that both sides began with."));
    parser.addPositionalArgument("OURS", Tr::tr("Our changed file."));
    parser.addPositionalArgument("THEIRS", Tr::tr("Their changed file."));
    parser.addPositionalArgument(
        "OUT", Tr::tr("The file to write. Without a known ending it has the format of OURS."));
}

/// Gives whether there was anything to report.
bool reportConflicts(const compare::Comparison& comparison, const QList<Notice>& troubles,
                     bool asJson)
{
    const compare::Describer describer(comparison, {"en", QLocale::c()});
    QJsonArray conflicts;
    QStringList lines;
    for (const compare::Change& change : comparison.changes()) {
        if (!change.isConflict)
            continue;
        conflicts.append(changeAsJson(describer, comparison, change));
        lines.append(describer.lineOf(change));
    }
    if (!lines.isEmpty())
        lines.prepend(Tr::tr("Conflicts, with our side first:"));
    for (const Notice& trouble : troubles) {
        conflicts.append(QJsonObject{{"kind", trouble.code}, {"message", trouble.message}});
        lines.append(trouble.message);
    }
    if (asJson)
        printResult(QJsonDocument(conflicts));
    else if (!lines.isEmpty())
        printResult(lines.join('\n'));
    return !conflicts.isEmpty();
}

Exit runMerge(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 4)
        return failUsage(Tr::tr("Name the base, our file, their file, and the file to write."));
    Result<LoadedFile> base = openSide(files[0]);
    Result<LoadedFile> ours = base ? openDocument(files[1]) : base;
    Result<LoadedFile> theirs = ours ? openDocument(files[2]) : ours;
    if (!theirs)
        return fail(theirs.failure());
    for (LoadedFile* side : {&*ours, &*theirs}) {
        if (base->origin.format->holdsAttachments)
            compare::evenOutAttachments(*base, *side);
    }
    const compare::Comparison comparison(base->snapshot, ours->snapshot, theirs->snapshot);
    QSet<QString> keys = comparison.keysWithoutConflict();
    for (const compare::Change& change :
         arguments.isSet("theirs") ? comparison.changes() : QList<compare::Change>())
        keys.insert(change.key);
    const compare::Merged merged = comparison.taking(keys);
    const FileFormat* named = formatOfPath(files[3], documentFormats());
    if (const Result<> saved =
            saveDocument(merged.snapshot, files[3], named ? *named : *ours->origin.format);
        !saved)
        return fail(saved.failure());
    return reportConflicts(comparison, merged.troubles, arguments.isSet("json")) ? Exit::Finding
                                                                                 : Exit::Done;
}

} // namespace

Command mergeCommand()
{
    return {"merge", Tr::tr("Combine what two sides have changed in one file."), describeMerge,
            runMerge};
}

} // namespace nacre::cli
