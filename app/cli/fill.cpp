#include "app/cli/command.h"
#include "model/base/tr.h"
#include "model/document/actions/filling.h"
#include "model/document/loading.h"

namespace nacre::cli {
namespace {

void describeFill(QCommandLineParser& parser)
{
    parser.addOption({"submodel", Tr::tr("The idShort or id of the submodel to fill."), "NAME"});
    parser.addPositionalArgument("IN", Tr::tr("An AASX, JSON or XML file."));
    parser.addPositionalArgument("VALUES", Tr::tr("A ValueOnly JSON file."));
    parser.addPositionalArgument("OUT", Tr::tr("The file to write."));
}

Result<Path> submodelToFill(const QCommandLineParser& arguments, const Node& environment)
{
    if (!arguments.isSet("submodel"))
        return Path();
    const QString name = arguments.value("submodel");
    const NodeList& submodels = environment.list(Attr::Submodels);
    const auto isNamed = [&](const Node& each) {
        return each.text(Attr::IdShort) == name || each.text(Attr::Id) == name;
    };
    if (std::ranges::count_if(submodels, isNamed) != 1)
        return Failure{Tr::tr("“%1” names no submodel, or more than one.").arg(name)};
    return Path{{Attr::Submodels, std::ranges::find_if(submodels, isNamed) - submodels.begin()}};
}

Exit runFill(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    const FileFormat* format = formatOfPath(files.value(2), documentFormats());
    if (files.size() != 3 || !format)
        return failUsage(Tr::tr(
            "Name a file to read, a file of values, and an AASX, JSON or XML file to write."));
    const Result<LoadedFile> file = loadFile(files[0]);
    const Result<Path> submodel =
        file ? submodelToFill(arguments, file->snapshot.environment) : file.failure();
    if (!submodel)
        return fail(submodel.failure().inFile(files[0]));
    printNotices(files[0], file->origin.notices);
    Transaction change(file->snapshot);
    const Result<FillReport> report = fillValuesFromFile(change, *submodel, files[1]);
    const Result<> saved =
        report ? saveWithNotices(change.snapshot(), files[2], *format) : report.failure();
    if (!saved)
        return fail(saved.failure());
    for (const QString& mismatch : report->mismatches)
        printResult(mismatch);
    printMessage(Tr::tr("Values changed: %1.").arg(report->changed));
    return report->mismatches.isEmpty() ? Exit::Done : Exit::Finding;
}

} // namespace

Command fillCommand()
{
    return {"fill", Tr::tr("Set values from a ValueOnly file."), describeFill, runFill};
}

} // namespace nacre::cli
