#include "model/storage/sample.h"

#include "app/cli/documents.h"
#include "model/base/tr.h"

namespace nacre::cli {

namespace {

void describeSample(QCommandLineParser& parser)
{
    parser.addPositionalArgument("OUT", Tr::tr("The package to write."));
}

Exit runSample(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 1)
        return failUsage(Tr::tr("Name one file."));
    return editDocument({{}, files.first(), sampleDocument(), &aasxFormat},
                        [](const Transaction&, const FileFormat&) { return Done{}; });
}

} // namespace

Command sampleCommand()
{
    return {"sample", Tr::tr("Write the sample package, a pump."), describeSample, runSample};
}

} // namespace nacre::cli
