#include "app/cli/servers.h"

#include "model/base/tr.h"
#include "model/compare/wording.h"
#include "model/server/push.h"
#include "model/server/settling.h"

namespace nacre::cli {
namespace {

constexpr const char* secretVariable = "NACRE_SERVER_SECRET";

Result<server::Connection> connectionCalled(const QString& name)
{
    if (name.contains(u"://"))
        return server::Connection{{}, name};
    const Result<QList<server::Connection>> saved = server::loadConnections();
    if (!saved)
        return saved.failure();
    const auto found = std::ranges::find(*saved, name, &server::Connection::name);
    if (found == saved->end())
        return Failure{
            Tr::tr("“%1” is neither a web address nor the name of a saved server.").arg(name)};
    return *found;
}

struct Settled {
    Snapshot document;
    QStringList conflicts = {};
    QList<Notice> notices = {};
};

/// A failure is a conflict that stops all writing.
Result<Settled> settle(const server::Models& documents, const server::Fetched& fetched,
                       bool replaces)
{
    if (!documents.base) {
        const server::Additions additions = server::additionsTo(fetched, documents.ours, replaces);
        Settled settled{additions.document, {}, additions.notices};
        for (const Node& each : additions.differing)
            settled.conflicts.append(
                Tr::tr("%1 is different on the server.").arg(server::nameWithId(each)));
        return settled;
    }
    const Result<compare::Comparison> rivals =
        server::rivalChanges(*documents.base, documents.ours, fetched);
    if (!rivals)
        return rivals.failure();
    const compare::Comparison& comparison = *rivals;
    const compare::Describer describer(comparison, {"en", QLocale::c()});
    QSet<QString> keys = comparison.keysWithoutConflict();
    QStringList conflicts;
    for (const compare::Change& change : comparison.changes()) {
        if (change.isConflict && !replaces) {
            keys.insert(change.key);
            conflicts.append(describer.lineOf(change));
        }
    }
    compare::Merged merged = comparison.taking(keys);
    if (!keys.isEmpty())
        merged.troubles.append(
            {"rivals", Tr::tr("The server has changed since the base, and keeps those changes.")});
    const Result<Snapshot> document = server::documentOf(merged);
    return document ? Result(Settled{*document, conflicts, merged.troubles}) : document.failure();
}

Result<> checkBeforePushing(const server::Models& documents, bool isUnchecked)
{
    const QStringList obstacles =
        documents.base || isUnchecked ? QStringList() : server::obstaclesIn(documents.ours);
    if (obstacles.isEmpty())
        return server::checkIds(documents.ours);
    std::ranges::for_each(obstacles.mid(0, 10), printMessage);
    return Failure{Tr::tr("Errors that servers may refuse: %L1. Repair them with “fix --portable”, "
                          "or try anyway with --unchecked.")
                       .arg(obstacles.size())};
}

void printLines(const QString& heading, const QStringList& lines)
{
    if (!lines.isEmpty())
        printResult(heading + "\n  " + lines.join("\n  "));
}

} // namespace

void addServerOptions(QCommandLineParser& parser)
{
    parser.addOptions({
        {"login",
         Tr::tr("How to log in. The password, key, token or client secret comes from %1.")
             .arg(secretVariable),
         server::loginNames().mid(1).join('|')},
        {"user", Tr::tr("The user's name, or for OAuth2 the client's id."), "NAME"},
        {"key-header", Tr::tr("The header for an API key, if it is not X-API-KEY."), "NAME"},
        {"issuer", Tr::tr("The OAuth2 identity provider."), "URL"},
        {"scope", Tr::tr("The OAuth2 scope."), "TEXT"},
        {"server-ca", Tr::tr("Also trust servers whose certificate this CA has signed."), "FILE"},
        {"registry",
         Tr::tr("A registry, discovery service or further repository. May be repeated."), "URL"},
        {"allow-origin",
         Tr::tr("Follow the server to this origin, with your login. May be repeated."), "URL"},
    });
}

Result<std::shared_ptr<server::Session>> sessionFor(const QString& server,
                                                    const QCommandLineParser& arguments)
{
    Result<server::Connection> connection = connectionCalled(server);
    if (!connection)
        return connection.failure();
    for (const auto& [option, text] :
         {std::pair("user", &connection->user), std::pair("key-header", &connection->keyHeader),
          std::pair("issuer", &connection->issuer), std::pair("scope", &connection->scope),
          std::pair("server-ca", &connection->caFile)}) {
        if (arguments.isSet(option))
            *text = arguments.value(option);
    }
    connection->otherAddresses += arguments.values("registry");
    connection->trustedOrigins += arguments.values("allow-origin");
    if (arguments.isSet("login")) {
        const qsizetype kind = server::loginNames().indexOf(arguments.value("login"));
        if (kind < 0)
            return Failure{Tr::tr("--login needs one of %1.").arg(server::loginNames().join(", "))};
        connection->login = static_cast<server::LoginKind>(kind);
    }
    if (!(connection = connection->checked()))
        return connection.failure();
    const QString secret = qEnvironmentVariable(secretVariable);
    if (connection->needsSecret() && secret.isEmpty())
        return Failure{Tr::tr("This login needs its secret in the environment variable %1.")
                           .arg(secretVariable)};
    return std::make_shared<server::Session>(*connection, secret, [](const QUrl& page) {
        printMessage(Tr::tr("Open this address in a browser to log in: %1")
                         .arg(page.toString(QUrl::FullyEncoded)));
    });
}

Failure withAdvice(server::Session& session, const Failure& failure)
{
    const QString origin = session.takeWantedOrigin();
    return origin.isEmpty() ? failure
                            : Failure{failure.message() + ' '
                                      + Tr::tr("Give it with --allow-origin %1.").arg(origin)};
}

void addPushOptions(QCommandLineParser& parser)
{
    parser.addOptions(
        {{"replace", Tr::tr("Write over what is different on the server.")},
         {"parallel", Tr::tr("Write several things at a time. Not every server bears that.")},
         {"unchecked", Tr::tr("Send it even if it is not portable.")}});
    addServerOptions(parser);
}

Exit pushDocument(const server::Models& documents, const QString& server,
                  const QCommandLineParser& arguments)
{
    const Result<> checked = checkBeforePushing(documents, arguments.isSet("unchecked"));
    const auto session = checked ? sessionFor(server, arguments) : checked.failure();
    if (!session)
        return fail(session.failure());
    server::Client client(**session, progressOfLongJob());
    const Result<server::Fetched> fetched = server::readAgain(client, documents);
    if (!fetched)
        return fail(withAdvice(**session, fetched.failure()));
    const Result<Settled> settled = settle(documents, *fetched, arguments.isSet("replace"));
    if (!settled) {
        printResult(settled.failure().message());
        return Exit::Finding;
    }
    const server::Plan plan =
        server::planFor(*fetched, settled->document, documents.base && arguments.isSet("delete"));
    server::Outcome outcome;
    for (const server::Write& write : plan.writes)
        outcome.arrived.append(write.text());
    if (!arguments.isSet("dry-run"))
        outcome = server::carryOut(client, plan, arguments.isSet("parallel"));
    printNotices(server, (plan.writes.isEmpty() ? fetched->notices : QList<Notice>())
                             + settled->notices + plan.notices + outcome.notices);
    printLines(arguments.isSet("dry-run") ? Tr::tr("This would be written:")
                                          : Tr::tr("This has arrived:"),
               outcome.arrived);
    printLines(Tr::tr("This has not arrived, or only in part:"), outcome.missing);
    printLines(Tr::tr("Conflicts, in which the server keeps its side:"), settled->conflicts);
    if (plan.writes.isEmpty() && settled->conflicts.isEmpty())
        printResult(Tr::tr("There is nothing to write."));
    if (!outcome.failures.isEmpty())
        return fail(withAdvice(**session, {outcome.failures.join('\n')}));
    return settled->conflicts.isEmpty() ? Exit::Done : Exit::Finding;
}

Progress progressOfLongJob()
{
    constexpr int quietMs = 2000;
    return Progress(
        [quiet = QDeadlineTimer(quietMs),
         printed = printedProgress(Tr::tr("Working with the server: %1 %"))](double fraction) {
            return !quiet.hasExpired() || printed.proceed(fraction);
        });
}

} // namespace nacre::cli
