#pragma once

#include "model/base/tr.h"
#include "model/server/client.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"

namespace nacre {

using SessionPtr = std::shared_ptr<server::Session>;

/// The one that the window has for this connection. Asks for a secret that is not kept, and is
/// null if the user cancels that.
SessionPtr sessionFor(QWidget* parent, const server::Connection& connection);
/// Gives up the login, as after a change of the connection.
void endSession(const QString& name);
/// If the last job has failed because the server leads to another host, asks whether Nacre may go
/// there. None if it has failed otherwise.
std::optional<bool> askForConsent(QWidget* parent, server::Session& session);

/// Runs `work` with a client as a job. Gives its value, or none after a failure, which the user has
/// been told.
template <typename Work>
auto runOnServer(QWidget* parent, server::Session& session, const QString& title, const Work& work)
    -> std::optional<std::remove_cvref_t<decltype(*work(std::declval<server::Client&>()))>>
{
    for (;;) {
        auto result = runJob(parent, title, [&](const Progress& progress) {
            server::Client client(session, progress);
            return work(client);
        });
        if (result)
            return std::move(*result);
        const std::optional<bool> consent = askForConsent(parent, session);
        if (!consent)
            showFailure(parent,
                        Tr::tr("The work with %1 has failed.").arg(session.connection().name),
                        result.failure());
        if (consent != true)
            return std::nullopt;
    }
}

} // namespace nacre
