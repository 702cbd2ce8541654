#include "app/cli/documents.h"
#include "app/cli/servers.h"
#include "model/base/tr.h"
#include "model/compare/excerpts.h"

namespace nacre::cli {
namespace {

void describePush(QCommandLineParser& parser)
{
    parser.addOptions(
        {{"base", Tr::tr("The file as it was pulled. Only what has changed since is written."),
          "FILE"},
         {"dry-run", Tr::tr("List what would be written, and write nothing.")},
         {"delete", Tr::tr("Delete the shells and submodels that the base has and IN lacks.")}});
    addPushOptions(parser);
    parser.addPositionalArgument("IN", Tr::tr("An AASX, JSON or XML file."));
    parser.addPositionalArgument("URL",
                                 Tr::tr("The server's address, or the name of a saved server."));
}

Exit runPush(const QCommandLineParser& arguments)
{
    const QStringList words = arguments.positionalArguments();
    if (words.size() != 2)
        return failUsage(Tr::tr("Name a file and a server."));
    if (arguments.isSet("delete") && !arguments.isSet("base"))
        return failUsage(Tr::tr("--delete needs --base."));
    Result<LoadedFile> ours = openDocument(words[0]);
    Result<LoadedFile> base =
        ours && arguments.isSet("base") ? openDocument(arguments.value("base")) : ours;
    if (!base)
        return fail(base.failure());
    if (!ours->origin.format->holdsAttachments)
        compare::evenOutAttachments(*base, *ours);
    return pushDocument(
        {arguments.isSet("base") ? std::optional(base->snapshot) : std::nullopt, ours->snapshot},
        words[1], arguments);
}

} // namespace

Command pushCommand()
{
    return {"push", Tr::tr("Send a file, or what has changed in it, to a server."), describePush,
            runPush};
}

} // namespace nacre::cli
