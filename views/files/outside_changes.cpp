#include "model/base/tr.h"
#include "model/package/zip_archive.h"
#include "views/compare/saved_state.h"
#include "views/widgets/background.h"
#include "views/widgets/banner.h"
#include "views/widgets/dialogs.h"
#include "views/window/main_window.h"
#include "views/window/saving.h"

#include <QFileSystemWatcher>
#include <QGuiApplication>
#include <QTimer>

namespace nacre {
namespace {

/// Shows itself while the document's file is not what was read or saved.
class ChangedFileBanner final : public Banner
{
public:
    ChangedFileBanner(MainWindow& window, OpenDocument& open)
        : Banner(Tone::Warning, Tr::tr("Another program has changed this file.")), m_open(open)
    {
        addButton(Tr::tr("Merge…"), [&open] { mergeWithChangedFile(open); });
        addButton(Tr::tr("Reload"), [&window, &open] {
            const QString path = open.document().origin().path;
            if (!open.document().isModified()
                || confirm(&window, Tr::tr("Reload the file?"),
                           Tr::tr("Your unsaved changes are then lost."), Tr::tr("&Reload")))
                reload(window, open, path);
        });
        addButton(Tr::tr("Save As…"), [&open] { saveDocumentAs(open); });
        // A file is written in several steps, and Nacre's own saving is among those.
        m_pause.setSingleShot(true);
        m_pause.setInterval(400);
        connect(&m_pause, &QTimer::timeout, this, &ChangedFileBanner::check);
        connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_pause,
                qOverload<>(&QTimer::start));
        // Network drives report no changes.
        connect(qGuiApp, &QGuiApplication::applicationStateChanged, &m_pause,
                qOverload<>(&QTimer::start));
        // It must learn of a save before the banner asks it.
        SavedState::of(open);
        connect(&open.document(), &Document::fileStateChanged, this, &ChangedFileBanner::check);
    }

    void check()
    {
        const Origin& origin = m_open.document().origin();
        setVisible(SavedState::of(m_open).hasOutsideChanges());
        // A watch ends when its file is replaced.
        if (!m_watcher.files().isEmpty())
            m_watcher.removePaths(m_watcher.files());
        if (QFileInfo::exists(origin.path))
            m_watcher.addPath(origin.path);
    }

private:
    /// The document stays until the file has proved readable.
    static void reload(MainWindow& window, OpenDocument& open, const QString& path)
    {
        if (std::optional<LoadedFile> loaded = window.readDocument(path)) {
            open.document().undoStack().setClean();
            window.addDocument(std::move(*loaded));
            window.closeDocument(open);
        }
    }

    OpenDocument& m_open;
    QFileSystemWatcher m_watcher;
    QTimer m_pause;
};

/// A large package is read on demand, so it gets a copy that no other program writes into.
void secureAttachments(OpenDocument& open)
{
    const QMap<QString, Attachment>& parts = open.document().package().parts;
    const PartContent content = parts.isEmpty() ? PartContent() : parts.first().part.content;
    if (!content.archive())
        return;
    computeFor(
        new QObject(&open), [content] { return content.archive()->detach(); },
        [&open](const Result<>& copied) {
            if (!copied)
                open.say(copied.failure().message());
        });
}

bool mayOverwrite(OpenDocument& open, const SaveJob& job)
{
    const Origin& origin = open.document().origin();
    if (!SavedState::of(open).hasOutsideChanges() || QFileInfo(job.path) != QFileInfo(origin.path))
        return true;
    const int choice =
        ask(open.widget(), Tr::tr("Another program has changed %1.").arg(open.document().title()),
            Tr::tr("Saving over it loses what that program has written."),
            {Tr::tr("&Merge…"), Tr::tr("Save &As…"), Tr::tr("&Overwrite")});
    if (choice == 0 && mergeWithChangedFile(open))
        saveDocument(open);
    else if (choice == 1)
        saveDocumentAs(open);
    return choice == 2;
}

} // namespace

void installOutsideChanges(MainWindow& window)
{
    window.hooks().beforeSave.emplace_back(mayOverwrite);
    QObject::connect(&window, &MainWindow::documentOpened, &window, [&window](OpenDocument& open) {
        auto* banner = new ChangedFileBanner(window, open);
        open.addBanner(banner);
        banner->check();
        secureAttachments(open);
    });
}

} // namespace nacre
