#include "app/cli/documents.h"
#include "model/access/roles.h"
#include "model/access/rule_check.h"
#include "model/access/rule_files.h"
#include "model/access/starting_sets.h"
#include "model/base/tr.h"
#include "model/partner/extraction.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::cli {
namespace {

void describeRules(QCommandLineParser& parser)
{
    parser.addOptions({
        {"map-role", Tr::tr("Call a role of the rules by your own name. May be repeated."),
         "THEIRS=OURS"},
        {"map-claim", Tr::tr("Call a claim of the rules by your own name. May be repeated."),
         "THEIRS=OURS"},
        {"bare", Tr::tr("Write JSON without the member AllAccessPermissionRules around it.")},
        {"basyx", Tr::tr("Name shells, submodels and elements in the way that BaSyx Go needs.")},
        jsonOption(),
    });
    parser.addPositionalArgument(
        "convert", Tr::tr("convert IN OUT writes the rules of a file or package as .json or .txt."),
        "convert IN OUT |");
    parser.addPositionalArgument(
        "check", Tr::tr("check RULES [FILE] finds faults, and what names nothing in FILE."),
        "check RULES [FILE] |");
    parser.addPositionalArgument("attach",
                                 Tr::tr("attach RULES IN OUT makes them the rules of a package."),
                                 "attach RULES IN OUT |");
    parser.addPositionalArgument(
        "battery", Tr::tr("battery FILE OUT writes a starting set for a battery passport."),
        "battery FILE OUT |");
    parser.addPositionalArgument("upgrade",
                                 Tr::tr("upgrade FILE OUT converts the rules of a V1 or V2 file."),
                                 "upgrade FILE OUT");
}

Result<access::RuleSet> withOwnNames(const access::RuleSet& rules,
                                     const QCommandLineParser& arguments)
{
    access::RoleMapping mapping;
    const QList<access::Role> roles = access::rolesIn(rules).mid(1);
    for (const QString& pair : arguments.values("map-role")) {
        const qsizetype known = mapping.values.size();
        for (const access::Role& role : roles) {
            if (role.value == pair.section('=', 0, 0))
                mapping.values.append({role, pair.section('=', 1)});
        }
        if (mapping.values.size() == known)
            return Failure{Tr::tr("The rules have no role “%1”.").arg(pair.section('=', 0, 0))};
    }
    for (const QString& pair : arguments.values("map-claim")) {
        const QString claim = pair.section('=', 0, 0);
        const Result<access::RuleSet> alone = access::mapped(rules, {{}, {{claim, claim + '_'}}});
        if (alone && *alone == rules)
            return Failure{Tr::tr("The rules have no claim “%1”.").arg(claim)};
        mapping.claims.insert(claim, pair.section('=', 1));
    }
    return access::mapped(rules, mapping);
}

Exit writeRules(const access::RuleSet& rules, const QString& path,
                const QCommandLineParser& arguments)
{
    Result<access::RuleSet> own = withOwnNames(rules, arguments);
    if (own && arguments.isSet("basyx"))
        own = access::forBasyx(*own);
    const auto wrapper =
        arguments.isSet("bare") ? access::Wrapper::None : access::Wrapper::AsInExamples;
    const Result<QList<Notice>> notices =
        own ? access::saveRules(*own, path, wrapper) : own.failure();
    if (!notices)
        return fail(notices.failure());
    printNotices(path, *notices);
    return Exit::Done;
}

Exit checkRuleFile(const QString& path, const QString& documentPath, bool asJson)
{
    const Result<access::RuleFile> file = access::loadRules(path);
    if (!file)
        return fail(file.failure());
    const Result<LoadedFile> document =
        documentPath.isEmpty() ? LoadedFile() : loadFile(documentPath);
    if (!document)
        return fail(document.failure());
    const QList<access::RuleFinding> findings = access::checkRules(
        file->rules, documentPath.isEmpty() ? Node() : document->snapshot.environment);
    QJsonArray array;
    for (const access::RuleFinding& each : findings) {
        const QString place = file->placeOf(each.offset);
        const QString severity = each.isError ? "error" : "warning";
        array.append(QJsonObject{{"severity", severity},
                                 {"code", each.code},
                                 {"place", place},
                                 {"message", each.message}});
        if (!asJson)
            printResult(Failure{severity + ": " + each.message, place, path}.message());
    }
    if (asJson)
        printResult(QJsonDocument(array));
    return std::ranges::any_of(findings, &access::RuleFinding::isError) ? Exit::Finding
                                                                        : Exit::Done;
}

Exit attachRules(const QStringList& files, const QCommandLineParser& arguments)
{
    const Result<access::RuleFile> file = access::loadRules(files[0]);
    const Result<access::RuleSet> rules =
        file ? withOwnNames(file->rules, arguments) : file.failure();
    if (!rules)
        return fail(rules.failure());
    return editDocument(
        {files[1], files[2]}, [&](Transaction& change, const FileFormat& format) -> Result<> {
            if (!format.holdsAttachments)
                return Failure{Tr::tr("Only an AASX package can hold access rules.")}.inFile(
                    files[2]);
            for (const access::RuleFinding& each : access::checkRules(*rules, change.environment()))
                printNotices(files[0], {{each.code, each.message}});
            access::setRules(change, *rules);
            return Done{};
        });
}

Exit deriveRules(const QStringList& words, const QCommandLineParser& arguments)
{
    const Result<> isOther = requireOtherFile(words[1], words[2]);
    const Result<LoadedFile> file = isOther ? loadFile(words[1]) : isOther.failure();
    if (!file)
        return fail(file.failure());
    const Node& environment = file->snapshot.environment;
    const Result<access::StartingSet> set = words[0] == "battery"
                                                ? access::batteryPassportRules(environment)
                                                : access::rulesOfOldShells(environment);
    if (!set)
        return fail(set.failure().inFile(words[1]));
    printNotices(words[1], set->notices);
    return writeRules(set->rules, words[2], arguments);
}

Exit runRules(const QCommandLineParser& arguments)
{
    const QStringList words = arguments.positionalArguments();
    const QString verb = words.value(0);
    if (verb == "convert" && words.size() == 3) {
        const Result<access::RuleFile> file = access::loadRules(words[1]);
        return file ? writeRules(file->rules, words[2], arguments) : fail(file.failure());
    }
    if (verb == "check" && (words.size() == 2 || words.size() == 3))
        return checkRuleFile(words[1],
                             words.value(2, access::isPackageName(words[1]) ? words[1] : QString()),
                             arguments.isSet("json"));
    if (verb == "attach" && words.size() == 4)
        return attachRules(words.mid(1), arguments);
    if ((verb == "battery" || verb == "upgrade") && words.size() == 3)
        return deriveRules(words, arguments);
    return failUsage(Tr::tr("Name convert, check, attach, battery or upgrade, and its files."));
}

} // namespace

Command rulesCommand()
{
    return {"rules", Tr::tr("Convert, check and attach access rules."), describeRules, runRules};
}

} // namespace nacre::cli
