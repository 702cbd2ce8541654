#include "app/cli/documents.h"
#include "app/cli/table_options.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/exchange/addresses.h"
#include "model/exchange/value_form.h"
#include "model/exchange/value_import.h"
#include "model/validation/problem.h"

namespace nacre::cli {
namespace {

void describeTable(QCommandLineParser& parser)
{
    parser.addOptions({
        {"submodel",
         Tr::tr("The idShort or id of the submodel to export, or of the one that takes rows "
                "without a path."),
         "NAME"},
        {"overwrite",
         Tr::tr("For import: also replace values that IN has changed since the export.")},
        {"dry-run", Tr::tr("For import: list the changes, and write nothing.")},
    });
    addTableOptions(parser);
    parser.addPositionalArgument(
        "ACTION",
        Tr::tr("export IN TABLE: write the values as an .xlsx workbook. import IN TABLE OUT: take "
               "what was edited in it, or a list of names, values and units."),
        "export|import");
}

authoring::Author tableAuthorOf(const QCommandLineParser& arguments)
{
    return {withAllGuides(usersLibrary()),
            {arguments.isSet("language") ? arguments.value("language") : "en", QLocale::c()}};
}

Exit exportTable(const QString& input, const QString& table, const QCommandLineParser& arguments)
{
    const Result<LoadedFile> file = openDocument(input);
    const Result<Path> submodel =
        file ? chosenSubmodel(arguments, file->snapshot.environment) : file.failure();
    if (!submodel)
        return fail(submodel.failure().inFile(input));
    const authoring::Author author = tableAuthorOf(arguments);
    const Result<> written = exchange::exportValues(
        product::Source::of(file->snapshot, author.display), author.library,
        submodel->isEmpty() ? exchange::allSubmodelsOf(file->snapshot.environment)
                            : QList<Path>{*submodel},
        table);
    return written ? Exit::Done : fail(written.failure());
}

Result<exchange::ImportReport> importInto(Transaction& change, const QString& table,
                                          const QCommandLineParser& arguments)
{
    const Result<tables::Conventions> conventions = conventionsOf(arguments);
    const Result<Path> submodel =
        conventions ? chosenSubmodel(arguments, change.environment()) : conventions.failure();
    const Result<tables::Workbook> book =
        submodel ? tables::Workbook::load(table, arguments.value("encoding")) : submodel.failure();
    if (!book)
        return book.failure();
    const auto report =
        exchange::importValues(change, *book,
                               {tableAuthorOf(arguments), *submodel, arguments.value("sheet"),
                                *conventions, arguments.isSet("overwrite")});
    return report ? report : report.failure().inFile(table);
}

Exit reportImport(const QString& table, const exchange::ImportReport& report)
{
    printTableNotices(table, report.notices);
    for (const exchange::ValueChange& each : report.changes)
        printResult(QString(each.isNew ? "+ %1: %3%2" : "~ %1: %2 → %3")
                        .arg(each.address, excerpt(each.before), excerpt(each.after)));
    printCellFaults(table, report.faults, report.asksForDecimalSign, report.asksForDateOrder);
    if (report.hasConflicts)
        printMessage(Tr::tr("Choose with %1.").arg("--overwrite"));
    printMessage(Tr::tr("Values changed: %1.").arg(report.changes.size()));
    return report.faults.isEmpty() ? Exit::Done : Exit::Finding;
}

Exit runTable(const QCommandLineParser& arguments)
{
    const QStringList words = arguments.positionalArguments();
    if (words.size() == 3 && words[0] == u"export")
        return exportTable(words[1], words[2], arguments);
    const bool isDry = arguments.isSet("dry-run");
    if (words.value(0) != u"import" || (words.size() != 4 && (!isDry || words.size() != 3)))
        return failUsage(Tr::tr("Say export IN TABLE, or import IN TABLE OUT."));
    Result<exchange::ImportReport> report = Failure();
    const auto import = [&](Transaction& change, const FileFormat&) {
        report = importInto(change, words[2], arguments);
        return report ? Result(Done{}) : report.failure();
    };
    if (editDocument({.input = words[1], .output = words.value(3), .isDry = isDry}, import)
        == Exit::Failed)
        return Exit::Failed;
    return reportImport(words[2], *report);
}

} // namespace

Command tableCommand()
{
    return {"table", Tr::tr("Exchange values with a spreadsheet."), describeTable, runTable};
}

} // namespace nacre::cli
