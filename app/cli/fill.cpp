#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/editing/actions/filling.h"

namespace nacre::cli {
namespace {

void describeFill(QCommandLineParser& parser)
{
    parser.addOption({"submodel", Tr::tr("The idShort or id of the submodel to fill."), "NAME"});
    parser.addPositionalArgument("IN", Tr::tr("An AASX, JSON or XML file."));
    parser.addPositionalArgument("VALUES", Tr::tr("A ValueOnly JSON file."));
    parser.addPositionalArgument("OUT", Tr::tr("The file to write."));
}

Exit runFill(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 3)
        return failUsage(Tr::tr(
            "Name a file to read, a file of values, and an AASX, JSON or XML file to write."));
    FillReport report;
    const auto fill = [&](Transaction& change, const FileFormat&) -> Result<> {
        const Result<Path> submodel = chosenSubmodel(arguments, change.environment());
        const Result<FillReport> filled = submodel ? fillValuesFromFile(change, *submodel, files[1])
                                                   : submodel.failure().inFile(files[0]);
        if (!filled)
            return filled.failure();
        report = *filled;
        return Done{};
    };
    if (editDocument({files[0], files[2]}, fill) == Exit::Failed)
        return Exit::Failed;
    for (const QString& mismatch : std::as_const(report.mismatches))
        printResult(mismatch);
    printMessage(Tr::tr("Values changed: %1.").arg(report.changed));
    return report.mismatches.isEmpty() ? Exit::Done : Exit::Finding;
}

} // namespace

Command fillCommand()
{
    return {"fill", Tr::tr("Set values from a ValueOnly file."), describeFill, runFill};
}

} // namespace nacre::cli
