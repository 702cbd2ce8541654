#include "app/cli/documents.h"
#include "app/cli/servers.h"
#include "model/base/tr.h"
#include "model/exports.h"

namespace nacre::cli {
namespace {

void describePull(QCommandLineParser& parser)
{
    parser.addOptions(
        {{"shell",
          Tr::tr("Take this shell with its submodels, and not everything. May be repeated."), "ID"},
         {"submodel", Tr::tr("Take this submodel. May be repeated."), "ID"}});
    addServerOptions(parser);
    parser.addPositionalArgument("URL",
                                 Tr::tr("The server's address, or the name of a saved server."));
    parser.addPositionalArgument("OUT", Tr::tr("The file to write."));
}

Exit runPull(const QCommandLineParser& arguments)
{
    const QStringList words = arguments.positionalArguments();
    const FileFormat* format = formatOfPath(words.value(1), allFormats());
    if (words.size() != 2 || !format)
        return failUsage(Tr::tr("Name a server, and an AASX, JSON or XML file to write."));
    const auto session = sessionFor(words[0], arguments);
    if (!session)
        return fail(session.failure());
    server::Client client(**session, progressOfLongJob());
    const Result<server::Fetched> fetched =
        server::pull(client, {arguments.values("shell"), arguments.values("submodel")});
    if (!fetched)
        return fail(withAdvice(**session, fetched.failure()));
    printNotices(words[0], fetched->notices);
    keepUntilExit(fetched->snapshot.environment);
    const Result<> saved = saveDocument(fetched->snapshot, words[1], *format);
    return saved ? Exit::Done : fail(saved.failure());
}

} // namespace

Command pullCommand()
{
    return {"pull", Tr::tr("Write shells from a server into a file."), describePull, runPull};
}

} // namespace nacre::cli
