#include "app/cli/credentials.h"
#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/partner/extraction.h"
#include "model/partner/share.h"

namespace nacre::cli {
namespace {

void describeExtract(QCommandLineParser& parser)
{
    parser.addOptions({
        {"include",
         Tr::tr("Take only this shell, submodel or element, as in Nameplate/Address. May be "
                "repeated."),
         "PATH"},
        {"exclude", Tr::tr("Leave this out. May be repeated."), "PATH"},
        {"language", Tr::tr("Take texts in this language only. May be repeated."), "TAG"},
        {"profile", Tr::tr("Begin with the selection in this file."), "FILE"},
        {"save-profile", Tr::tr("Keep the selection in this file."), "FILE"},
    });
    addSigningOptions(parser);
    addRecipientOption(parser);
    parser.addPositionalArgument("IN", Tr::tr("An AASX, JSON or XML file."));
    parser.addPositionalArgument(
        "OUT", Tr::tr("The file to write. Without it, what would leave is listed."), "[OUT]");
}

Result<ExtractionProfile> profileFrom(const QCommandLineParser& arguments, const Node& environment)
{
    Result<ExtractionProfile> profile = arguments.isSet("profile")
                                            ? ExtractionProfile::load(arguments.value("profile"))
                                            : ExtractionProfile();
    if (!profile)
        return profile;
    for (const QString& text : arguments.values("include"))
        profile->include.append(parseNamePath(environment, text));
    for (const QString& text : arguments.values("exclude"))
        profile->exclude.append(parseNamePath(environment, text));
    profile->languages += arguments.values("language");
    return profile;
}

void printContents(const Snapshot& snapshot)
{
    forEachNode(snapshot.environment, [&](const Path& path, const Node& node) {
        const bool isAssetId = node.is(Class::SpecificAssetId);
        if (!isAssetId && !node.is(Class::Referable))
            return;
        const QString place = idShortPathOf(snapshot.environment, path)
                              + (isAssetId ? '/' + node.text(Attr::Name) : QString());
        printResult(labelOf(node.type()) + '\t' + place.simplified());
    });
    for (const Attachment& each : snapshot.package.parts)
        printResult(Tr::tr("Attachment") + '\t' + each.part.name);
}

Result<> writeExtraction(const Snapshot& snapshot, const QString& path,
                         const QCommandLineParser& arguments)
{
    const FileFormat* format = formatOfPath(path, documentFormats());
    if (format && !format->holdsAttachments) {
        if (arguments.isSet("key") || arguments.isSet("for"))
            return Failure{Tr::tr("Only an AASX package can be signed or encrypted.")}.inFile(path);
        return saveDocument(snapshot, path, *format);
    }
    const Result<QList<Certificate>> recipients = recipientsOf(arguments);
    if (!recipients)
        return recipients.failure();
    if (recipients->isEmpty() && path.endsWith(".p7m", Qt::CaseInsensitive))
        return Failure{Tr::tr("The name promises encryption, but there is no --for.")}.inFile(path);
    Protection protection{.recipients = *recipients};
    if (arguments.isSet("key")) {
        const Result<Signing> signing = signingOf(arguments);
        if (!signing)
            return signing.failure();
        protection.signing = *signing;
    }
    const Result<ProtectedSave> saved = saveProtected(snapshot, path, protection);
    if (!saved)
        return saved.failure();
    printNotices(path, saved->notices);
    return Done{};
}

Exit runExtract(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.isEmpty() || files.size() > 2)
        return failUsage(Tr::tr("Name one file to read and one to write."));
    for (const QString& target : {files.value(1), arguments.value("save-profile")}) {
        if (const Result<> isOther = requireOtherFile(files[0], target); !isOther)
            return fail(isOther.failure());
    }
    const Result<LoadedFile> file = loadFile(files[0]);
    const Result<ExtractionProfile> profile =
        file ? profileFrom(arguments, file->snapshot.environment) : file.failure();
    if (!profile)
        return fail(profile.failure());
    const Result<Extraction> extraction = extract(file->snapshot, *profile);
    if (!extraction)
        return fail(extraction.failure().inFile(files[0]));
    printNotices(files[0], extraction->notices);

    Result<> outcome = Done{};
    if (files.size() == 1)
        printContents(extraction->snapshot);
    else
        outcome = writeExtraction(extraction->snapshot, files[1], arguments);
    if (outcome && arguments.isSet("save-profile"))
        outcome = profile->save(arguments.value("save-profile"));
    return outcome ? Exit::Done : fail(outcome.failure());
}

} // namespace

Command extractCommand()
{
    return {"extract", Tr::tr("Write only what a partner may see."), describeExtract, runExtract};
}

} // namespace nacre::cli
