#include "model/aid/thing_description.h"
#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/editing/actions/creating.h"
#include "model/tables/workbook.h"
#include "views/aid/going_live.h"
#include "views/aid/interface_page.h"
#include "views/aid/interface_rows.h"
#include "views/aid/list_import.h"
#include "views/aid/live_advisor.h"
#include "views/aid/mapping_commands.h"
#include "views/extension/file_jobs.h"
#include "views/extension/notices.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/preferences.h"
#include "views/window/main_window.h"

#include <QJsonDocument>

namespace nacre {
namespace {

/// Reads only the start of the file, since a drag asks again and again.
bool isThingFile(const QString& path)
{
    constexpr qint64 startSize = 64 << 10;
    QFile file(path);
    return (path.endsWith(u".json", Qt::CaseInsensitive)
            || path.endsWith(u".jsonld", Qt::CaseInsensitive))
           && file.open(QIODevice::ReadOnly)
           && aid::looksLikeThingDescription(file.read(startSize));
}

/// Without a target, into a new document.
void importThingFile(MainWindow& window, OpenDocument* target, const Destination& destination,
                     const QString& path)
{
    const QString name = QFileInfo(path).fileName();
    const IdGenerator ids = preferences::ids();
    const Snapshot start = target ? target->document().snapshot() : newDocument(ids);
    const bool attaches = !target || target->document().origin().format->holdsAttachments;
    Transaction change(start);
    const std::optional<QList<Notice>> notices = runOpening(&window, path, [&](const Progress&) {
        const Result<LocalFile> file = LocalFile::read(path);
        return file ? aid::importThing(change, destination, {file->bytes, path, attaches, ids})
                    : file.failure();
    });
    if (!notices)
        return;
    OpenDocument& open = target ? *target : window.addDocument({start});
    open.document().commit(Tr::tr("Import from %1").arg(name), change);
    announceNotices(
        open,
        attaches ? Tr::tr("AID cannot hold all that %1 says. The original is attached.").arg(name)
                 : Tr::tr("AID cannot hold all that %1 says.").arg(name),
        *notices);
}

Path selectedInterface(const OpenDocument& open)
{
    const Path path = open.current().path.mid(0, 2);
    return aid::isInterfaceAt(open.environment(), path) ? path : Path();
}

void exportSelectedThing(OpenDocument& open)
{
    const aid::Thing thing = aid::exportThing(open.environment(), selectedInterface(open));
    const QString file =
        askForTarget(open.widget(), Tr::tr("Export a Thing Description"), thing.fileName,
                     {Tr::tr("Thing Description (*.json *.jsonld)")});
    if (exportBytes(open, file, QJsonDocument(thing.description).toJson()))
        announceNotices(open,
                        Tr::tr("%1 is written, with remarks.").arg(QFileInfo(file).fileName()),
                        thing.notices);
}

void acceptInterfaceDrops(MainWindow& window)
{
    // A File element and the external descriptors take a Thing Description as an attachment.
    const auto acceptsThings = [](const Drop& drop) {
        const QStringList files = drop.files();
        return !files.isEmpty() && drop.destination.container.size() <= 2
               && std::ranges::all_of(files, isThingFile)
               && !(drop.target
                    && drop.target->at(drop.destination.container).is(Class::DataElement));
    };
    window.hooks().drops.push_back(
        {DropPriority::ImportFile, acceptsThings, [&window](const Drop& drop) {
             for (const QString& file : drop.files())
                 importThingFile(window, drop.target ? drop.target : window.current(),
                                 drop.destination, file);
         }});
    const auto acceptsList = [](const Drop& drop) {
        return (!drop.target
                || aid::isInterfaceAt(drop.target->environment(), drop.destination.container))
               && drop.files().size() == 1
               && (drop.target ? tables::isTableName(drop.files().first())
                               : drop.files().first().endsWith(u".csv", Qt::CaseInsensitive));
    };
    const auto importList = [&window](const Drop& drop) {
        if (drop.target)
            importRegisterFile(*drop.target, drop.destination.container, drop.files().first());
        else
            showInformation(&window, Tr::tr("A register list needs an interface."),
                            Tr::tr("Drag an interface from the Templates panel onto a shell, then "
                                   "drop the list on it."));
    };
    window.hooks().drops.push_back({DropPriority::ImportFile, acceptsList, importList});
}

} // namespace

void installAid(MainWindow& window)
{
    window.hooks().pageContents.emplace_back([](OpenDocument& open, const Path& path) -> QWidget* {
        return aid::isInterfaceAt(open.environment(), path) ? new InterfacePage(open, path)
                                                            : nullptr;
    });
    window.hooks().pageSections.emplace_back([](OpenDocument& open, const Path& path) {
        return path.size() == 1 && aid::isAidSubmodel(open.at(path)) ? makeInterfaceRows(open, path)
                                                                     : nullptr;
    });
    acceptInterfaceDrops(window);
    window.hooks().drops.push_back(datapointDrops());
    QObject::connect(&window, &MainWindow::documentOpened, &window,
                     [](OpenDocument& open) { open.addAdvisor(new LiveAdvisor(open)); });
    window.commands().add(
        {"aid.live", Tr::tr("Go Live…"), Menu::Tools, 60}, goLive,
        [](const OpenDocument& open) { return !LiveAdvisor::of(open).values().isConnected(); });
    window.commands().add(
        {"aid.import", Tr::tr("Import a Thing &Description…"), Menu::File, 20}, [&window] {
            const QString file = askForFile(&window, Tr::tr("Import a Thing Description"),
                                            Tr::tr("Thing Description (*.json *.jsonld)"));
            OpenDocument* open = window.current();
            if (!file.isEmpty())
                importThingFile(window, open, {open ? open->current().path : Path()}, file);
        });
    window.commands().add(
        {"aid.export", Tr::tr("Export the Interface as a Thing Description…"), Menu::Export, 10},
        exportSelectedThing,
        [](const OpenDocument& open) { return !selectedInterface(open).isEmpty(); });
}

} // namespace nacre
