#include "app/cli/devices.h"
#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/compare/alignment.h"
#include "model/live/feed.h"
#include "model/metamodel/labels.h"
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
        {"device",
         Tr::tr("Serve the mapped properties live from this address. It is the one that an "
                "interface describes, or else follows the interface's name. May be repeated."),
         "[NAME=]URL"},
        {"watch", Tr::tr("Follow the values of properties when the file is saved again.")},
    });
    addDeviceOptions(parser);
    parser.addPositionalArgument("FILE", Tr::tr("An AASX, JSON or XML file."));
}

Result<> connectDevices(live::LiveValues& values, const QCommandLineParser& arguments)
{
    Result<aid::Access> access = accessOf(arguments);
    if (!access)
        return access.failure();
    const QStringList devices = arguments.values("device");
    if (devices.size() > 1 && !(access->user + access->secret).isEmpty())
        return Failure{Tr::tr("A login goes to one device only.")};
    QList<Path> waiting = values.interfaces();
    for (const QString& device : devices) {
        const bool isNamed = device.section("://", 0, 0).contains('=');
        access->address = isNamed ? device.section('=', 1) : device;
        const qsizetype count = waiting.size();
        for (const Path& path : QList<Path>(waiting)) {
            const Node& described = values.environment().at(path);
            if (isNamed ? titleOf(described) != device.section('=', 0, 0)
                        : aid::addressOf(described) != device)
                continue;
            if (Result<> opened = values.connectTo(path, *access); !opened)
                return opened;
            waiting.removeOne(path);
        }
        if (count == waiting.size())
            return Failure{Tr::tr("No interface with mapped datapoints has this name or address."),
                           device};
    }
    for (const Path& path : std::as_const(waiting)) {
        const Node& described = values.environment().at(path);
        printMessage(Tr::tr("To serve its values live, confirm its address: --device %1=%2")
                         .arg(titleOf(described), aid::addressOf(described)));
    }
    return Done{};
}

/// With the lineages of the earlier state, by which the feed knows the properties.
void followFile(Origin& origin, live::LiveValues& values, live::Feed& feed)
{
    const Result<LoadedFile> file = origin.hasChangedOnDisk() ? loadFile(origin.path) : Failure();
    if (!file)
        return;
    origin = file->origin;
    values.follow(compare::Alignment().align(values.environment(), file->snapshot.environment));
    if (!feed.follow(values.environment()))
        printMessage(
            Tr::tr("More than values has changed in the file. Start again to serve that too."));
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
    if (!file)
        return fail(file.failure());
    live::LiveValues values;
    values.follow(file->snapshot.environment);
    const Snapshot served = live::servable(file->snapshot, values);
    QList<Notice> notices;
    const Result<QByteArray> nodeSet = nodeSetOf(served, {}, notices);
    if (!nodeSet)
        return fail(nodeSet.failure());
    printNotices(files.first(), notices);
    printMappingRemarks(values);
    if (const Result<> connected = connectDevices(values, arguments); !connected)
        return fail(connected.failure());
    QObject::connect(&values, &live::LiveValues::read,
                     [said = QSet<QString>()](std::uint64_t, const live::Reading& reading) mutable {
                         if (!reading.error.isEmpty() && !said.contains(reading.error))
                             printMessage(*said.insert(reading.error));
                     });

    QEventLoop loop;
    OpcUaServer server;
    std::optional<live::Feed> feed;
    Origin origin = file->origin;
    QTimer watch;
    QObject::connect(&server, &OpcUaServer::warned, printMessage);
    QObject::connect(&server, &OpcUaServer::listening, [&](const QString& url) {
        live::Feed& started = feed.emplace(server, served.environment, values);
        QObject::connect(&watch, &QTimer::timeout, [&] { followFile(origin, values, started); });
        if (arguments.isSet("watch"))
            watch.start(std::chrono::seconds(1));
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
