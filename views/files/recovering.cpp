#include "model/base/tr.h"
#include "model/document/autosaver.h"
#include "views/widgets/banner.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/window/main_window.h"

#include <QDir>

namespace nacre {
namespace {

void keepRecoverable(OpenDocument& open)
{
    auto* autosaver = new Autosaver(open.document());
    auto* banner = new Banner(Tone::Warning, {});
    open.addBanner(banner);
    banner->hide();
    QObject::connect(autosaver, &Autosaver::written, banner, &QWidget::hide);
    QObject::connect(&open.document().undoStack(), &QUndoStack::cleanChanged, banner,
                     &QWidget::hide);
    QObject::connect(autosaver, &Autosaver::failed, banner, [banner](const Failure& failure) {
        banner->setMessage(
            Tone::Warning,
            Tr::tr("Unsaved work would not survive a crash. %1").arg(failure.message()));
        banner->show();
    });
}

void recover(MainWindow& window, const std::shared_ptr<RecoveryFolder>& folder)
{
    Result<LoadedFile> state =
        runJob(&window, Tr::tr("Recovering"), [&](const Progress&) { return folder->read(); });
    if (!state) {
        showFailure(&window, Tr::tr("The work could not be recovered."), state.failure());
        return;
    }
    // The program may have been started with the very file.
    for (OpenDocument* open : window.documents()) {
        const Document& document = open->document();
        if (!document.isModified() && !state->origin.path.isEmpty()
            && document.origin().path == state->origin.path)
            window.closeDocument(*open);
    }
    window.addDocument(std::move(*state)).document().findChild<Autosaver*>()->resume(folder);
}

/// False if there is nothing to offer.
bool offerRecovery(MainWindow& window)
{
    const std::vector<std::shared_ptr<RecoveryFolder>> orphans = RecoveryFolder::adoptOrphans();
    for (const std::shared_ptr<RecoveryFolder>& folder : orphans) {
        const QString path = QDir::toNativeSeparators(folder->originalPath());
        const QString name = path.isEmpty() ? oneLine(folder->shellName()) : path;
        const int choice =
            ask(&window,
                name.isEmpty() ? Tr::tr("Recover a new document that was never saved?")
                               : Tr::tr("Recover the unsaved changes to %1?").arg(name),
                Tr::tr("Nacre ended unexpectedly. The work is as of %1. If you cancel, it is "
                       "offered again at the next start.")
                    .arg(QLocale().toString(folder->writtenAt(), QLocale::ShortFormat)),
                {Tr::tr("&Recover"), Tr::tr("&Discard")});
        if (choice == 0)
            recover(window, folder);
        else if (choice == 1)
            folder->discard();
    }
    return !orphans.empty();
}

} // namespace

void installRecovery(MainWindow& window)
{
    QObject::connect(&window, &MainWindow::documentOpened, &window, keepRecoverable);
    QObject::connect(&window, &MainWindow::documentClosing, &window,
                     [](OpenDocument& open) { delete open.document().findChild<Autosaver*>(); });
    window.commands().add(
        {"file.recover", Tr::tr("Reco&ver Unsaved Work…"), Menu::File}, [&window] {
            if (!offerRecovery(window))
                showInformation(&window, Tr::tr("There is no unsaved work to recover."), {});
        });
    QTimer::singleShot(0, &window, [&window] { offerRecovery(window); });
}

} // namespace nacre
