#include "app/cli/credentials.h"
#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/package/aasx.h"

namespace nacre::cli {
namespace {

void describeSign(QCommandLineParser& parser)
{
    addSigningOptions(parser);
    parser.addOption({"replace", Tr::tr("Drop earlier signatures instead of adding to them.")});
    parser.addPositionalArgument("IN", Tr::tr("An AASX, JSON or XML file."));
    parser.addPositionalArgument("OUT", Tr::tr("The signed package to write."));
}

Exit runSign(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 2 || !arguments.isSet("key"))
        return failUsage(Tr::tr("Name one file to read, one to write, and a key with --key."));
    Result<LoadedFile> file = loadFile(files[0]);
    const Result<Signing> signing = file ? signingOf(arguments) : file.failure();
    if (!signing)
        return fail(signing.failure());

    const auto original = std::exchange(file->snapshot.package.signedOriginal, nullptr);
    if (original && !arguments.isSet("replace")) {
        const Result<> added = saveProtected(original->archive, files[1], {*signing});
        return added ? Exit::Done : fail(added.failure());
    }
    printNotices(files[0], file->origin.notices);
    const Result<ProtectedSave> saved = saveProtected(file->snapshot, files[1], {*signing});
    if (!saved)
        return fail(saved.failure());
    printNotices(files[1], saved->notices);
    return Exit::Done;
}

} // namespace

Command signCommand()
{
    return {"sign", Tr::tr("Sign a package, or add a signature to it."), describeSign, runSign};
}

} // namespace nacre::cli
