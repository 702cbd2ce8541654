#include "app/cli/credentials.h"
#include "app/cli/documents.h"
#include "model/access/roles.h"
#include "model/access/rule_files.h"
#include "model/access/sharing.h"
#include "model/access_rules/rules_part.h"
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
        {"rules", Tr::tr("Take only what these access rules let the subject read."), "FILE"},
        {"claim", Tr::tr("A claim of the subject, as in role=operator. May be repeated."),
         "NAME=VALUE"},
        {"at", Tr::tr("Evaluate the rules for this moment, as in 2027-02-18T09:00Z."), "TIME"},
        {"with-rules", Tr::tr("Let the access rules leave too.")},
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

Result<access::Subject> subjectFrom(const QCommandLineParser& arguments)
{
    access::Subject subject;
    if (arguments.isSet("at"))
        subject.now = QDateTime::fromString(arguments.value("at"), Qt::ISODate);
    if (!subject.now.isValid())
        return Failure{
            Tr::tr("“%1” is no moment such as 2027-02-18T09:00Z.").arg(arguments.value("at"))};
    return access::withClaims(subject, arguments.values("claim"));
}

/// Without --rules, the document's own.
Result<access::RuleFile> rulesFrom(const QCommandLineParser& arguments, const Package& package)
{
    if (arguments.isSet("rules"))
        return access::loadRules(arguments.value("rules"));
    if (!access::rulesPartOf(package))
        return Failure{Tr::tr("The document has no access rules.")};
    return access::rulesIn(package);
}

Result<Extraction> extractAsAsked(const Snapshot& source, const ExtractionProfile& profile,
                                  const QCommandLineParser& arguments)
{
    const bool obeysRules =
        arguments.isSet("rules") || arguments.isSet("claim") || arguments.isSet("at");
    if (!obeysRules && !arguments.isSet("with-rules"))
        return extract(source, profile);
    const Result<access::Subject> subject = subjectFrom(arguments);
    const Result<access::RuleFile> file =
        subject ? rulesFrom(arguments, source.package) : subject.failure();
    if (!file)
        return file.failure();
    Result<Extraction> extraction = obeysRules
                                        ? access::extractFor(source, profile, file->rules, *subject)
                                        : extract(source, profile);
    if (extraction && arguments.isSet("with-rules"))
        access::addRules(*extraction, source, file->rules);
    return extraction;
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
        for (const QString& source : {files[0], arguments.value("rules")}) {
            if (const Result<> isOther = requireOtherFile(source, target); !isOther)
                return fail(isOther.failure());
        }
    }
    const Result<LoadedFile> file = loadFile(files[0]);
    const Result<ExtractionProfile> profile =
        file ? profileFrom(arguments, file->snapshot.environment) : file.failure();
    if (!profile)
        return fail(profile.failure());
    const Result<Extraction> extraction = extractAsAsked(file->snapshot, *profile, arguments);
    if (!extraction)
        return fail(extraction.failure().file.isEmpty() ? extraction.failure().inFile(files[0])
                                                        : extraction.failure());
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
