#include "views/server/server_link.h"

#include "model/server/links.h"
#include "views/extension/notices.h"
#include "views/server/sessions.h"
#include "views/validation/problem_advisor.h"
#include "views/widgets/banner.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

namespace nacre {

ServerLink* ServerLink::of(const OpenDocument& open)
{
    return open.findChild<ServerLink*>(QString(), Qt::FindDirectChildrenOnly);
}

void ServerLink::tie(OpenDocument& open, const server::Connection& connection, const Snapshot& base)
{
    ServerLink* link = of(open) ? of(open) : new ServerLink(&open);
    link->m_connection = connection;
    link->m_base = base;
    ProblemAdvisor::of(open).setSieve(
        [fetched = Resolver(base.environment)](const Node& environment, QList<Problem> problems) {
            const Resolver document(environment);
            problems.removeIf([&](const Problem& each) {
                return server::isOnlyUnfetched(each, document, fetched);
            });
            return problems;
        });
}

server::Connection ServerLink::connection() const
{
    const Result<QList<server::Connection>> saved = server::loadConnections();
    for (const server::Connection& each : saved ? *saved : QList<server::Connection>()) {
        if (each.name == m_connection.name
            && server::originOf(each.address) == server::originOf(m_connection.address)
            && each.address.startsWith(m_connection.address))
            return each;
    }
    return m_connection;
}

void openFromServer(MainWindow& window, const server::Connection& connection,
                    const std::function<Result<server::Fetched>(server::Client&)>& fetch)
{
    const SessionPtr session = sessionFor(&window, connection);
    const std::optional<server::Fetched> fetched =
        session
            ? runOnServer(&window, *session, Tr::tr("Reading from %1").arg(connection.name), fetch)
            : std::nullopt;
    if (!fetched)
        return;
    OpenDocument& open = window.addDocument({fetched->snapshot});
    ServerLink::tie(open, connection, fetched->snapshot);
    ServerLink::of(open)->isHome = true;
    auto* banner = new Banner(
        Tone::Neutral,
        Tr::tr("This comes from %1. Save writes your changes back there.").arg(connection.name));
    banner->addCloseButton();
    QObject::connect(&open.document(), &Document::fileStateChanged, banner, [&open, banner] {
        if (!open.document().origin().path.isEmpty())
            retire(banner);
    });
    open.addBanner(banner);
    announceNotices(open, Tr::tr("The server has not handed out everything."), fetched->notices);
    emit window.currentRefreshed();
}

} // namespace nacre
