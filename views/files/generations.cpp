#include "model/base/tr.h"
#include "model/editing/version_messages.h"
#include "views/widgets/background.h"
#include "views/widgets/banner.h"
#include "views/widgets/job.h"
#include "views/widgets/report_dialog.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QDialog>

namespace nacre {
namespace {

/// The banner is about the file that was opened, so it goes when the document is saved.
Banner* addOriginBanner(OpenDocument& open, Tone tone, const QString& text)
{
    auto* banner = new Banner(tone, text);
    open.addBanner(banner);
    const Document& document = open.document();
    QObject::connect(&document, &Document::fileStateChanged, banner,
                     [banner, &document, stamp = document.origin().stamp] {
                         if (document.origin().stamp != stamp)
                             retire(banner);
                     });
    return banner;
}

void announceUpgrade(OpenDocument& open)
{
    const Upgrade upgrade = open.document().origin().upgrade;
    if (upgrade.from.isEmpty())
        return;
    const QString text = Tr::tr("This file uses metamodel %1, and was upgraded to 3.0. Saving "
                                "asks for a new name, so the original stays as it is.")
                             .arg(upgrade.from);
    Banner* banner = addOriginBanner(open, Tone::Neutral, text);
    banner->addButton(Tr::tr("Report"), [&open, upgrade] {
        ReportDialog report(
            open.widget(), Tr::tr("Upgrade Report"),
            Tr::tr("The changes of the upgrade from metamodel %1, with their number. An extension "
                   "is shown on the page of its shell, submodel or element.")
                .arg(upgrade.from));
        report.addSection({}, upgrade.report);
        report.exec();
    });
    banner->addCloseButton();
}

void announceLimitations(OpenDocument& open)
{
    const QList<Notice>& notices = open.document().origin().notices;
    for (const char* code :
         {"later-version", "unreadable-part", "guessed-encoding", "no-submodel"}) {
        if (const auto found = std::ranges::find(notices, code, &Notice::code);
            found != notices.end())
            addOriginBanner(open, Tone::Warning, found->message)->addCloseButton();
    }
}

void announceGuessedVersion(OpenDocument& open)
{
    const Snapshot& snapshot = open.document().snapshot();
    computeFor(
        new QObject(&open), [snapshot] { return describeGuessedVersion(snapshot); },
        [&open, version = snapshot.dialect.version](const QString& guess) {
            const Document& document = open.document();
            if (guess.isEmpty() || document.version() != version)
                return;
            Banner* banner = addOriginBanner(open, Tone::Neutral, guess);
            banner->addCloseButton();
            QObject::connect(&document, &Document::changed, banner, [banner, &document, version] {
                if (document.version() != version)
                    retire(banner);
            });
        });
}

void switchVersion(OpenDocument& open, Version version)
{
    const QStringList conflicts =
        runJob(open.widget(), Tr::tr("Checking the document"),
               [environment = open.environment(), version](const Progress&) {
                   QStringList lines;
                   for (const VersionConflict& each : versionConflictsOf(environment, version))
                       lines.append(describeVersionConflict(environment, each, version));
                   return lines;
               });
    const QString title = Tr::tr("Switch to Metamodel %1").arg(nameOf(version));
    if (!conflicts.isEmpty()) {
        ReportDialog list(open.widget(), title,
                          Tr::tr("These things do not fit metamodel %1. A switch keeps them as "
                                 "they are, and lists them as problems.")
                              .arg(nameOf(version)),
                          Tr::tr("Switch"));
        list.addSection({}, conflicts);
        if (list.exec() != QDialog::Accepted)
            return;
    }
    open.document().perform(title, [version](Transaction& change) {
        change.setDialect({change.snapshot().dialect.syntax, version});
    });
    open.say(Tr::tr("The document now uses metamodel %1.").arg(nameOf(version)));
}

} // namespace

void installGenerations(MainWindow& window)
{
    QObject::connect(&window, &MainWindow::documentOpened, &window, [](OpenDocument& open) {
        announceUpgrade(open);
        announceLimitations(open);
        announceGuessedVersion(open);
    });
    for (const Version version : allVersions) {
        window.commands().add(
            {"tools.metamodel" + nameOf(version).remove('.'),
             Tr::tr("Switch to Metamodel %1").arg(nameOf(version)), Menu::Tools, 40},
            [version](OpenDocument& open) { switchVersion(open, version); },
            [version](const OpenDocument& open) {
                return open.document().snapshot().dialect.versionName() != nameOf(version);
            });
    }
}

} // namespace nacre
