#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/opcua/nodeset.h"
#include "model/opcua/server.h"

#include <QEventLoop>

namespace nacre::cli {
namespace {

void describeServe(QCommandLineParser& parser)
{
    const OpcUaServer::Address usual;
    parser.addOptions({
        {"host",
         Tr::tr("Listen on this address. With 0.0.0.0, anybody on the network can read the file."),
         "ADDRESS", usual.host},
        {"port", Tr::tr("Listen on this port; 0 takes any that is free."), "PORT",
         QString::number(usual.port)},
    });
    parser.addPositionalArgument("FILE", Tr::tr("An AASX, JSON or XML file."));
}

Exit runServe(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    bool isPort = false;
    const OpcUaServer::Address address{arguments.value("host").trimmed(),
                                       arguments.value("port").toUShort(&isPort)};
    if (files.size() != 1)
        return failUsage(Tr::tr("Name one file."));
    if (!isPort || address.host.isEmpty())
        return failUsage(Tr::tr("--host needs an address, and --port a number up to 65535."));
    const Result<LoadedFile> file = loadFile(files.first());
    QList<Notice> notices;
    const Result<QByteArray> nodeSet =
        file ? nodeSetOf(file->snapshot, {}, notices) : file.failure();
    if (!nodeSet)
        return fail(nodeSet.failure());
    printNotices(files.first(), notices);

    QEventLoop loop;
    OpcUaServer server;
    QObject::connect(&server, &OpcUaServer::warned, printMessage);
    QObject::connect(&server, &OpcUaServer::listening, [](const QString& url) {
        printResult(url);
        printMessage(Tr::tr("Serving read-only. Press Ctrl+C to stop."));
    });
    QObject::connect(&server, &OpcUaServer::failed,
                     [&](const Failure& failure) { loop.exit(static_cast<int>(fail(failure))); });
    server.start(*nodeSet, address);
    return static_cast<Exit>(loop.exec());
}

} // namespace

Command serveCommand()
{
    return {"serve", Tr::tr("Serve a file over OPC UA, read-only."), describeServe, runServe};
}

} // namespace nacre::cli
