#include "model/document/sample.h"

#include "app/cli/command.h"
#include "model/base/tr.h"
#include "model/document/file_formats.h"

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
    const FileFormat* format = formatOfPath(files.first(), documentFormats());
    const Result<> saved =
        saveWithNotices(sampleDocument(), files.first(), format ? *format : aasxFormat);
    return saved ? Exit::Done : fail(saved.failure());
}

} // namespace

Command sampleCommand()
{
    return {"sample", Tr::tr("Write the sample package, a pump."), describeSample, runSample};
}

} // namespace nacre::cli
