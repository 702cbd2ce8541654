#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/metamodel/labels.h"
#include "model/validation/repairing.h"
#include "model/validation/validator.h"

namespace nacre::cli {
namespace {

void describeFix(QCommandLineParser& parser)
{
    parser.addOption(metamodelOption(Tr::tr("Make the file fit this version, and write that.")));
    parser.addOption(
        {"portable", Tr::tr("Also repair what real receivers, such as BaSyx, would refuse.")});
    parser.addOption(allTemplatesOption());
    parser.addPositionalArgument("IN", Tr::tr("The file to read."));
    parser.addPositionalArgument("OUT", Tr::tr("The file to write: .aasx, .json or .xml."));
}

Exit reportRemainingErrors(const Snapshot& snapshot, const std::optional<Handover>& handover)
{
    Exit outcome = Exit::Done;
    for (const Problem& problem : validate(snapshot, {.handover = handover})) {
        if (!problem.isError())
            continue;
        printMessage(Tr::tr("Not fixed: %1: %2 [%3]")
                         .arg(idShortPathOf(snapshot.environment, problem.path).simplified(),
                              problem.message, problem.code));
        outcome = Exit::Finding;
    }
    return outcome;
}

/// Bare JSON or XML is judged in the syntax that it will have.
Handover handoverAs(const FileFormat& format, Transaction& change, bool keepsVersion)
{
    Dialect dialect = change.snapshot().dialect;
    if (!format.holdsAttachments)
        dialect.syntax = &format == &jsonFormat ? Syntax::Json : Syntax::Xml;
    change.setDialect(dialect);
    return {format.holdsAttachments, keepsVersion};
}

Exit runFix(const QCommandLineParser& arguments)
{
    const Result<std::optional<Version>> version = metamodelOf(arguments);
    if (!version)
        return fail(version.failure());
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 2)
        return failUsage(Tr::tr("Name one file to read and one to write."));
    const TemplateLibrary library = usersLibrary();
    Checks checks =
        allChecks(arguments.isSet("older-templates") ? withAllGuides(library) : library);
    QList<Repair> repairs;
    Snapshot repaired;
    const auto repairFor = [&](Transaction& change, const FileFormat& format) {
        if (*version)
            change.setDialect({change.snapshot().dialect.syntax, **version});
        if (arguments.isSet("portable"))
            checks.handover = handoverAs(format, change, version->has_value());
        repairs = repairAll(change, {checks});
        repaired = change.snapshot();
        return Done{};
    };
    if (editDocument({files[0], files[1]}, repairFor) == Exit::Failed)
        return Exit::Failed;
    for (const Repair& repair : std::as_const(repairs))
        printResult(QString("%1: %2 → %3 [%4]")
                        .arg(repair.place.simplified(), repair.problem, repair.fix, repair.code));

    return reportRemainingErrors(repaired, checks.handover);
}

} // namespace

Command fixCommand()
{
    return {"fix", Tr::tr("Apply every fix that needs no decision."), describeFix, runFix};
}

} // namespace nacre::cli
