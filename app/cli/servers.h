#pragma once

#include "app/cli/command.h"
#include "model/server/pull.h"

namespace nacre::cli {

// What the commands that talk to a server share.

void addServerOptions(QCommandLineParser& parser);
/// `server` is an address, or the name of a connection that was saved in the window.
Result<std::shared_ptr<server::Session>> sessionFor(const QString& server,
                                                    const QCommandLineParser& arguments);
/// Adds how to consent, if that is what the job has failed on.
Failure withAdvice(server::Session& session, const Failure& failure);
/// Silent for the first seconds.
Progress progressOfLongJob();

/// Those of a server, and those that say how to write.
void addPushOptions(QCommandLineParser& parser);
/// Makes the server hold the document, and prints what happens. It also heeds --dry-run, and with
/// a base --delete.
Exit pushDocument(const server::Models& documents, const QString& server,
                  const QCommandLineParser& arguments);

} // namespace nacre::cli
