#include "views/validation/handover.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "views/validation/problem_advisor.h"
#include "views/validation/repair_preview.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

namespace nacre {
namespace {

/// Nothing if the user cancels.
std::optional<Handover> askAboutHandover(OpenDocument& open)
{
    const FileFormat* format = open.document().origin().format;
    Handover handover{.isPackage = !format || format->holdsAttachments
                                   || !open.document().snapshot().package.parts.isEmpty()};
    const Dialect& dialect = open.document().snapshot().dialect;
    if (dialect.version == Version::V30)
        return handover;
    const int choice =
        ask(open.widget(), Tr::tr("Hand this document over in metamodel 3.0?"),
            Tr::tr("It is of metamodel %1, which many of the programs in use cannot read.")
                .arg(dialect.versionName()),
            {Tr::tr("Use 3.0"), Tr::tr("Keep %1").arg(dialect.versionName())});
    handover.keepsVersion = choice == 1;
    return choice < 0 ? std::nullopt : std::optional(handover);
}

/// The user has been asked, so 3.0 it is even where that replaces content of a later version.
QList<Repair> switchForHandover(Transaction& change, const Handover& handover)
{
    const QString old = change.snapshot().dialect.versionName();
    if (handover.keepsVersion || change.version() == Version::V30)
        return {};
    change.setDialect({change.snapshot().dialect.syntax, Version::V30});
    return {{.problem = Tr::tr("The document is of metamodel %1.").arg(old),
             .fix = Tr::tr("Switch to metamodel %1").arg(nameOf(Version::V30))}};
}

QStringList describeErrors(const Snapshot& snapshot, const Handover& handover)
{
    QStringList lines;
    for (const Problem& problem : validate(snapshot, {.handover = handover})) {
        const QString place = idShortPathOf(snapshot.environment, problem.path);
        if (problem.isError())
            lines.append(place.isEmpty() ? problem.message : place + ": " + problem.message);
    }
    return lines;
}

} // namespace

void prepareForHandover(OpenDocument& open)
{
    finishTyping();
    RepairOptions options{ProblemAdvisor::of(open).checks(), preferences::ids()};
    options.checks.handover = askAboutHandover(open);
    if (!options.checks.handover)
        return;
    Transaction change(open.document().snapshot());
    QList<Repair> repairs = switchForHandover(change, *options.checks.handover);
    const QStringList errors =
        runJob(open.widget(), Tr::tr("Working out the fixes"), [&](const Progress&) {
            repairs += repairAll(change, options);
            return describeErrors(change.snapshot(), *options.checks.handover);
        });
    const QString title = Tr::tr("Prepare for Handover");
    if (!repairs.isEmpty()) {
        if (!confirmRepairs(open.widget(), title,
                            Tr::tr("These changes let BaSyx, aas4j, aas-core and the IDTA's test "
                                   "engines read the document. What they replace is kept in "
                                   "extensions of the same element."),
                            repairs))
            return;
        open.commitFixes(title, change);
    }
    if (!errors.isEmpty())
        showInformation(open.widget(), Tr::tr("Receivers may still refuse the document."),
                        bulletList(errors), "warning");
    else if (repairs.isEmpty())
        showInformation(open.widget(), Tr::tr("The document is ready for handover."),
                        Tr::tr("It holds nothing that BaSyx, aas4j, aas-core or the IDTA's test "
                               "engines are known to refuse."));
    else
        open.say(Tr::tr("The document is ready for handover. Save it, and pass it on."));
}

} // namespace nacre
