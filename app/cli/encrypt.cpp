#include "app/cli/credentials.h"
#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/package/part_names.h"
#include "model/storage/locking.h"

namespace nacre::cli {
namespace {

void describeEncrypt(QCommandLineParser& parser)
{
    addRecipientOption(parser);
    parser.addOptions({
        {"submodel",
         Tr::tr("Encrypt only this submodel, and write an ordinary package. May be repeated."),
         "NAME"},
        {"attachment",
         Tr::tr("Encrypt only this attachment, and write an ordinary package. May be repeated."),
         "NAME"},
    });
    parser.addPositionalArgument("IN",
                                 Tr::tr("An AASX package, which is encrypted byte for byte."));
    parser.addPositionalArgument("OUT", Tr::tr("The file to write, usually ending in .aasx.p7m."));
}

/// By its whole name in the package, or by a file name that no other has.
Result<QString> attachmentCalled(const QString& name, const Package& package)
{
    QStringList found;
    for (const Attachment& each : package.parts) {
        const QString& whole = each.part.name;
        if (partKey(name.contains('/') ? whole : '/' + fileNameOf(whole))
            == partKey(toPartName(name)))
            found.append(whole);
    }
    if (found.size() != 1)
        return Failure{Tr::tr("“%1” names nothing, or more than one.").arg(name)};
    return found.first();
}

Result<PartsToLock> partsNamedIn(const QCommandLineParser& arguments, const Snapshot& snapshot)
{
    PartsToLock parts;
    for (const QString& name : arguments.values("submodel")) {
        const Result<Path> path =
            name.isEmpty() ? Failure{Tr::tr("“%1” names nothing, or more than one.").arg(name)}
                           : identifiableCalled(name, snapshot.environment, {Attr::Submodels});
        if (!path)
            return path.failure();
        if (!parts.submodels.contains(*path))
            parts.submodels.append(*path);
    }
    for (const QString& name : arguments.values("attachment")) {
        const Result<QString> part = attachmentCalled(name, snapshot.package);
        if (!part)
            return part.failure();
        parts.attachments.append(*part);
    }
    return parts;
}

Exit encryptNamedParts(const QCommandLineParser& arguments, const QList<Certificate>& recipients)
{
    const QStringList files = arguments.positionalArguments();
    const auto lock = [&](Transaction& change, const FileFormat& format) -> Result<> {
        if (&format != &aasxFormat)
            return Failure{Tr::tr("Only an AASX package can hold encrypted parts.")}.inFile(
                files[1]);
        const Result<PartsToLock> parts = partsNamedIn(arguments, change.snapshot());
        const Result<QList<Notice>> notices =
            parts ? lockParts(change, *parts, recipients) : parts.failure();
        if (!notices)
            return notices.failure().inFile(files[0]);
        printNotices(files[1], *notices);
        return Done{};
    };
    return editDocument({files[0], files[1]}, lock);
}

Exit runEncrypt(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 2 || !arguments.isSet("for"))
        return failUsage(
            Tr::tr("Name one file to read, one to write, and a certificate with --for."));
    const Result<QList<Certificate>> recipients = recipientsOf(arguments);
    if (recipients && (arguments.isSet("submodel") || arguments.isSet("attachment")))
        return encryptNamedParts(arguments, *recipients);
    const auto package = recipients ? openPackageFile(files[0]) : recipients.failure();
    const Result<> saved = package ? saveProtected(*package, files[1], {.recipients = *recipients})
                                   : package.failure();
    return saved ? Exit::Done : fail(saved.failure());
}

} // namespace

Command encryptCommand()
{
    return {"encrypt", Tr::tr("Encrypt a package, or parts of it, for one or more recipients."),
            describeEncrypt, runEncrypt};
}

} // namespace nacre::cli
