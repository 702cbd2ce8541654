#include "model/product/report.h"

#include "app/cli/products.h"
#include "model/base/tr.h"

namespace nacre::cli {
namespace {

void describeReport(QCommandLineParser& parser)
{
    describeProductChoice(parser);
    parser.addPositionalArgument("OUT", Tr::tr("The data sheet to write: .pdf or .html."));
}

Exit runReport(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 2)
        return failUsage(Tr::tr("Name one file to read and one to write."));
    const Result<ChosenProducts> chosen = openProducts(arguments);
    if (!chosen)
        return fail(chosen.failure());
    if (chosen->products.isEmpty())
        return fail(Failure{Tr::tr("The file has no shell and no submodel.")}.inFile(files[0]));
    const Result<> saved = product::saveReport(chosen->source, chosen->products, files[1]);
    return saved ? Exit::Done : fail(saved.failure());
}

} // namespace

Command reportCommand()
{
    return {"report", Tr::tr("Write a data sheet as PDF or HTML."), describeReport, runReport,
            Needs::Fonts};
}

} // namespace nacre::cli
