#include "app/cli/credentials.h"
#include "app/cli/documents.h"
#include "model/base/atomic_file.h"
#include "model/base/tr.h"
#include "model/storage/unlocking.h"

namespace nacre::cli {
namespace {

void describeDecrypt(QCommandLineParser& parser)
{
    addKeyOptions(parser, Tr::tr("The key of a recipient."));
    parser.addOption({"parts", Tr::tr("IN is an ordinary package. Decrypt those of its submodels "
                                      "and attachments that the key opens.")});
    parser.addPositionalArgument("IN", Tr::tr("An .aasx.p7m or .aasx2 file."));
    parser.addPositionalArgument("OUT", Tr::tr("The package to write in the clear."));
}

Exit decryptLockedParts(const QStringList& files, const Identity& recipient)
{
    const auto unlock = [&](Transaction& change, const FileFormat&) -> Result<> {
        const Result<QList<Notice>> notices = unlockParts(change, recipient);
        if (!notices)
            return notices.failure().inFile(files[0]);
        printNotices(files[0], *notices);
        return Done{};
    };
    return editDocument({files[0], files[1]}, unlock);
}

Exit runDecrypt(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 2 || !arguments.isSet("key"))
        return failUsage(Tr::tr("Name one file to read, one to write, and a key with --key."));
    const Result<Identity> recipient = identityOf(arguments);
    if (recipient && arguments.isSet("parts"))
        return decryptLockedParts(files, *recipient);
    const Result<QByteArray> plain =
        recipient ? decryptFile(files[0], *recipient) : recipient.failure();
    const Result<> saved = plain ? writeAtomically(files[1], *plain) : plain.failure();
    return saved ? Exit::Done : fail(saved.failure());
}

} // namespace

Command decryptCommand()
{
    return {"decrypt", Tr::tr("Decrypt a package, or parts of it."), describeDecrypt, runDecrypt};
}

} // namespace nacre::cli
