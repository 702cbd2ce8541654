#include "model/server/links.h"
#include "views/server/connection_dialog.h"
#include "views/server/saving_back.h"
#include "views/server/server_link.h"
#include "views/server/server_panel.h"
#include "views/widgets/banner.h"
#include "views/window/main_window.h"

#include <QDockWidget>
#include <QInputDialog>

namespace nacre {
namespace {

void publish(OpenDocument& open)
{
    const Result<QList<server::Connection>> saved = server::loadConnections();
    if (!saved) {
        showFailure(open.widget(), Tr::tr("The list of servers could not be read."),
                    saved.failure());
        return;
    }
    QStringList names;
    for (const server::Connection& each : *saved)
        names.append(each.name);
    bool isChosen = true;
    const QString name =
        names.isEmpty() ? QString()
                        : QInputDialog::getItem(open.widget(), Tr::tr("Publish"), Tr::tr("Server"),
                                                names + QStringList{Tr::tr("Another server…")}, 0,
                                                false, &isChosen);
    if (!isChosen)
        return;
    if (const auto connection =
            names.contains(name) ? saved->at(names.indexOf(name)) : editConnection(open.widget()))
        saveToServer(open, *connection, std::nullopt);
}

bool saveBack(OpenDocument& open)
{
    const ServerLink& link = *ServerLink::of(open);
    return saveToServer(open, link.connection(), link.base());
}

QWidget* leadSection(OpenDocument& open, const Path& path)
{
    const ServerLink* link = ServerLink::of(open);
    if (!link || server::leadsOf(open.at(path), open.document().resolver()).isEmpty())
        return nullptr;
    auto* banner = new Banner(
        Tone::Neutral, Tr::tr("This leads to a shell or submodel that is not in this document."));
    banner->addButton(Tr::tr("Open It from the Server"), [&open, link, path] {
        const server::Leads leads = server::leadsOf(open.at(path), open.document().resolver());
        openFromServer(MainWindow::of(open), link->connection(),
                       [&](server::Client& client) { return server::follow(client, leads); });
    });
    return banner;
}

} // namespace

void installServers(MainWindow& window)
{
    auto* panel = new ServerPanel(window);
    QDockWidget* dock = window.panels().add(
        {"servers", Tr::tr("Servers"), Qt::LeftDockWidgetArea, false, false}, panel);
    Commands& commands = window.commands();
    commands.add({"file.openFromServer", Tr::tr("Open from a Server…"), Menu::File},
                 [&window, panel, dock] {
                     window.panels().show("servers");
                     window.resizeDocks({dock}, {window.width() / 3}, Qt::Horizontal);
                     panel->begin();
                 });
    commands.add({"file.saveToServer", Tr::tr("Save Back to the Server…"), Menu::File, 10},
                 saveBack,
                 [](const OpenDocument& open) { return ServerLink::of(open) != nullptr; });
    commands.add({"file.publish", Tr::tr("Publish on a Server…"), Menu::File, 10},
                 [&window](OpenDocument& open) {
                     publish(open);
                     emit window.currentRefreshed();
                 });
    window.hooks().savers.emplace_back([](OpenDocument& open) {
        return ServerLink::of(open) && ServerLink::of(open)->isHome
                       && open.document().origin().path.isEmpty()
                   ? std::optional(saveBack(open))
                   : std::nullopt;
    });
    window.hooks().pageSections.emplace_back(leadSection);
}

} // namespace nacre
