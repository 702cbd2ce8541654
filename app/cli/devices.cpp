#include "app/cli/devices.h"

#include "app/cli/documents.h"
#include "model/aid/datapoint_table.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/live/mapping_edits.h"
#include "model/live/recording.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"

#include <QEventLoop>

namespace nacre::cli {
namespace {

Result<live::Pair> pairOf(const QString& text, const Node& environment, const Path& assetInterface)
{
    const NodeList& datapoints = aid::datapointsOf(environment.at(assetInterface));
    const auto datapoint =
        std::ranges::find(datapoints, text.section('=', 0, -2), aid::exactNameOf);
    QList<Path> properties;
    forEachReferable(environment, [&](const Path& path, const Node& node) {
        if (node.is(Class::Property) && idShortPathOf(environment, path) == text.section('=', -1))
            properties.append(path);
    });
    if (datapoint == datapoints.end() || properties.size() != 1)
        return Failure{Tr::tr("This names no datapoint, or not exactly one property."), text};
    return live::Pair{
        aid::datapointPath(environment, assetInterface, datapoint - datapoints.begin()),
        properties.first()};
}

authoring::Author plainAuthor()
{
    return {TemplateLibrary(builtInTemplates()), {"en", QLocale::c()}};
}

/// Until each has a value or an error.
void awaitReadings(const live::LiveValues& values)
{
    QSet<std::uint64_t> pending;
    for (const live::Mapping& each : values.mappings()) {
        if (values.readingOf(each))
            pending.insert(values.environment().at(each.property).lineage());
    }
    QEventLoop loop;
    QObject::connect(&values, &live::LiveValues::read, &loop, [&](std::uint64_t property) {
        if (pending.remove(property) && pending.isEmpty())
            loop.quit();
    });
    if (!pending.isEmpty())
        loop.exec();
}

/// Prints each that is not, and gives whether all are.
bool checkFresh(const live::LiveValues& values)
{
    bool areFresh = true;
    for (const live::Mapping& each : values.mappings()) {
        if (const std::optional<live::Reading> reading = values.readingOf(each);
            reading && !reading->isFresh()) {
            printMessage(idShortPathOf(values.environment(), each.property) + ": "
                         + reading->error);
            areFresh = false;
        }
    }
    return areFresh;
}

Result<> record(Transaction& change, const live::LiveValues& values, int seconds)
{
    const live::Recording recording(values);
    QEventLoop loop;
    QObject::connect(&recording, &live::Recording::filled, &loop, [&] {
        printMessage(Tr::tr("The recording has ended, since it is full."));
        loop.quit();
    });
    QObject::connect(&recording, &live::Recording::noted, &loop, [&] {
        if (--seconds == 0)
            loop.quit();
    });
    loop.exec();
    const Result<Path> added = recording.addTo(change, plainAuthor());
    return added ? Result(Done{}) : added.failure();
}

} // namespace

void addDeviceOptions(QCommandLineParser& parser)
{
    parser.addOptions({
        {"user",
         Tr::tr("The user name at the device. NACRE_DEVICE_SECRET holds the password, token or API "
                "key."),
         "NAME"},
        {"ca", Tr::tr("Trust this certificate for TLS with the device."), "CA.pem"},
        {"certificate", Tr::tr("Trust the OPC UA server whose certificate has this fingerprint."),
         "SHA256"},
        {"timeout", Tr::tr("How long to wait for each answer of the device."), "MS", "3000"},
    });
}

Result<aid::Access> accessOf(const QCommandLineParser& arguments)
{
    const std::chrono::milliseconds timeout(arguments.value("timeout").toInt());
    if (timeout.count() <= 0)
        return Failure{Tr::tr("--timeout takes a number of milliseconds.")};
    return aid::Access{{},
                       arguments.value("user"),
                       qEnvironmentVariable("NACRE_DEVICE_SECRET"),
                       arguments.value("ca"),
                       timeout,
                       false,
                       arguments.value("certificate")};
}

void printMappingRemarks(const live::LiveValues& values)
{
    for (const live::Mapping& each : values.mappings()) {
        if (!each.remark.isEmpty())
            printNotices(idShortPathOf(values.environment(), each.property),
                         {{"mapping", each.remark}});
    }
}

Exit mapInterface(const QString& input, const QString& output, const Path& assetInterface,
                  const QCommandLineParser& arguments)
{
    return editDocument({input, output}, [&](Transaction& change, const FileFormat&) -> Result<> {
        QList<live::Pair> pairs;
        for (const QString& text : arguments.values("pair")) {
            const Result<live::Pair> pair = pairOf(text, change.environment(), assetInterface);
            if (!pair)
                return pair.failure();
            pairs.append(*pair);
        }
        const Result<Path> added =
            pairs.isEmpty() ? live::addOperationalData(change, assetInterface, plainAuthor())
                            : Path();
        const Result<> done = !added            ? added.failure()
                              : pairs.isEmpty() ? Result(Done{})
                                                : live::mapDatapoints(change, pairs, {});
        live::LiveValues values;
        values.follow(change.environment());
        printMappingRemarks(values);
        return done;
    });
}

Exit keepLiveValues(const Snapshot& document, const QList<Path>& interfaces,
                    const aid::Access& given, const QCommandLineParser& arguments)
{
    const FileFormat* format = formatOfPath(arguments.value("out"), documentFormats());
    const int seconds = arguments.value("record").toInt();
    if (!format || (arguments.isSet("record") && seconds <= 0))
        return failUsage(Tr::tr(
            "Name an AASX, JSON or XML file with --out, and for --record a number of seconds."));
    live::LiveValues values;
    values.follow(document.environment);
    printMappingRemarks(values);
    for (const Path& path : values.interfaces()) {
        aid::Access access = given;
        access.address =
            given.address.isEmpty() ? aid::addressOf(document.environment.at(path)) : given.address;
        if (!interfaces.contains(path))
            continue;
        printMessage(Tr::tr("Reading %1 from %2")
                         .arg(titleOf(document.environment.at(path)), access.address));
        if (const Result<> opened = values.connectTo(path, access); !opened)
            return fail(opened.failure());
    }
    if (!values.isConnected())
        return fail({Tr::tr("No datapoint is mapped to a property.")});
    awaitReadings(values);
    Transaction change(document);
    Result<> done = seconds > 0 ? record(change, values, seconds) : Done{};
    const bool areFresh = checkFresh(values);
    if (arguments.isSet("snapshot"))
        printResult(Tr::tr("Values taken: %L1.").arg(live::takeSnapshot(change, values)));
    if (!done || !(done = saveDocument(change.snapshot(), arguments.value("out"), *format)))
        return fail(done.failure());
    return areFresh ? Exit::Done : Exit::Finding;
}

} // namespace nacre::cli
