#include "app/cli/devices.h"
#include "app/cli/documents.h"
#include "model/aid/list_terms.h"
#include "model/aid/list_words.h"
#include "model/aid/live/connection.h"
#include "model/aid/register_list.h"
#include "model/aid/thing_description.h"
#include "model/base/atomic_file.h"
#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/labels.h"
#include "model/tables/workbook.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace nacre::cli {
namespace {

void describeAid(QCommandLineParser& parser)
{
    parser.addOptions({
        {"protocol",
         Tr::tr("For import: read IN as a CSV or .xlsx list of this protocol's datapoints."),
         "modbus|http|mqtt|…"},
        {"column", Tr::tr("For a list: what a column holds, such as name=Label or register=2."),
         "MEANING=HEADING|NUMBER"},
        {"encoding", Tr::tr("For a list: its encoding, such as CP1251, GBK, Shift-JIS or CP949."),
         "NAME"},
        {"sheet", Tr::tr("For a list: the sheet of a workbook."), "NAME"},
        {"numbering",
         Tr::tr("For a Modbus list: how it counts its registers. The default is one. For read: "
                "zero sends register numbers unchanged."),
         "one|zero|modicon"},
        {"function", Tr::tr("For a Modbus list: the function of rows that name none."),
         "holding|input|coil|discrete"},
        {"type",
         Tr::tr("For a Modbus list: what a type word means, such as 2=int16. Without a word, the "
                "type of rows that name none."),
         "WORD=TYPE"},
        {"out-dir", Tr::tr("For export: the folder for one file per interface."), "DIR"},
        {"csv", Tr::tr("For export: write the datapoints as CSV.")},
        {"interface", Tr::tr("For export, read and map: only the interface with this idShort."),
         "NAME"},
        {"base", Tr::tr("For read: connect here instead of to the described address."), "URL"},
        {"snapshot", Tr::tr("For read: put the values into the mapped properties, and write the "
                            "document to --out.")},
        {"record",
         Tr::tr("For read: record the mapped properties for so long as a time series, and write "
                "the document to --out."),
         "SECONDS"},
        {"out", Tr::tr("For --snapshot and --record: the file to write."), "FILE"},
        {"pair",
         Tr::tr("For map: a datapoint's name and the idShort path of its property. May be "
                "repeated. Without it, a new submodel gets a property for each datapoint."),
         "DATAPOINT=PATH"},
        intoOption(),
        jsonOption(),
    });
    addDeviceOptions(parser);
    parser.addPositionalArgument(
        "ACTION",
        Tr::tr("import IN OUT: make a shell from a Thing Description or a register list. export "
               "FILE: write Thing Descriptions. read FILE: show the device's values. map IN OUT: "
               "map datapoints to properties."),
        "import|export|read|map FILE...");
}

Result<> chooseModbusOptions(aid::RegisterList& list, const QCommandLineParser& arguments)
{
    if (arguments.isSet("numbering")) {
        const qsizetype index =
            QStringList{"one", "zero", "modicon"}.indexOf(arguments.value("numbering"));
        if (index < 0)
            return Failure{Tr::tr("--numbering takes one, zero or modicon.")};
        list.numbering = static_cast<aid::Numbering>(index);
    }
    list.function = arguments.value("function");
    if (arguments.isSet("function") && !aid::listedFunction(list.function))
        return Failure{Tr::tr("--function takes holding, input, coil or discrete.")};
    for (const QString& choice : arguments.values("type")) {
        const QString type = choice.section('=', -1);
        if (!aid::ListedType::named(type))
            return Failure{
                Tr::tr("“%1” is no type. Name one such as int16, uint32 or float.").arg(type)};
        list.types.insert(choice.contains('=') ? choice.section('=', 0, -2).toLower() : QString(),
                          type);
    }
    return Done{};
}

Result<aid::RegisterList> chosenList(const LocalFile& file, aid::Protocol protocol,
                                     const QCommandLineParser& arguments)
{
    Result<aid::RegisterList> list = aid::RegisterList::read(
        file.bytes, protocol, arguments.value("encoding"), arguments.value("sheet"));
    if (!list)
        return list;
    QList<std::pair<QString, QString>> choices;
    for (const QString& choice : arguments.values("column"))
        choices.append({choice.section('=', 0, 0), choice.section('=', 1)});
    if (const Result<> chosen = list->chooseColumns(choices); !chosen)
        return chosen.failure();
    if (list->header < 0 && choices.isEmpty() && list->columnOf(u"register") < 0)
        return Failure{Tr::tr("No row names the columns. Say what they hold with --column, such as "
                              "--column name=1.")};
    const Result<> chosen = chooseModbusOptions(*list, arguments);
    return chosen ? list : chosen.failure();
}

/// Adds to each question the option that answers it.
QList<Notice> withOptions(QList<Notice> notices)
{
    static const QHash<QString, QString> options{{"aid-numbering", "--numbering one|zero|modicon"},
                                                 {"aid-function", "--function"},
                                                 {"aid-type", "--type WORD=TYPE"},
                                                 {"aid-no-type", "--type TYPE"},
                                                 {"aid-headings", "--column"},
                                                 {"guessed-encoding", "--encoding"}};
    for (Notice& notice : notices) {
        if (options.contains(notice.code))
            notice.message += ' ' + Tr::tr("Choose with %1.").arg(options[notice.code]);
    }
    return notices;
}

Result<QList<Notice>> importListFile(Transaction& change, const LocalFile& file,
                                     const QCommandLineParser& arguments)
{
    const auto plain = [](QString name) { return name.remove(' ').remove('-').toLower(); };
    const auto facts =
        std::ranges::find(aid::allProtocols(), plain(arguments.value("protocol")),
                          [&](const aid::ProtocolFacts& each) { return plain(each.name); });
    if (facts == aid::allProtocols().end())
        return Failure{Tr::tr("The protocol is http, modbus, mqtt, opcua, bacnet or iolink.")};
    const Result<aid::RegisterList> list = chosenList(file, facts->protocol, arguments);
    if (!list)
        return list.failure().inFile(file.name);
    QStringList meanings;
    for (qsizetype index = 0; index < list->columns.size(); ++index) {
        if (!list->columns[index].id.isEmpty())
            meanings.append(list->columns[index].id + '=' + list->headingOf(index));
    }
    printMessage(Tr::tr("Columns: %1").arg(meanings.join(", ")));
    if (const QString example = aid::planImport(*list).example; !example.isEmpty())
        printMessage(example);
    return withOptions(aid::importList(change, {}, *list));
}

Exit importInterfaces(const QString& input, const QString& output,
                      const QCommandLineParser& arguments)
{
    if (tables::isTableName(input) && !arguments.isSet("protocol"))
        return failUsage(Tr::tr("A list needs --protocol."));
    const Result<LocalFile> file = LocalFile::read(input);
    if (!file)
        return fail(file.failure());
    const auto importFile = [&](Transaction& change, const FileFormat& format) -> Result<> {
        const Result<QList<Notice>> notices =
            arguments.isSet("protocol")
                ? importListFile(change, *file, arguments)
                : aid::importThing(change, {}, {file->bytes, input, format.holdsAttachments});
        if (!notices)
            return notices.failure();
        printNotices(input, *notices);
        return Done{};
    };
    return editDocument({arguments.value("into"), output, newDocument({})}, importFile);
}

Exit exportInterfaces(const Node& environment, const QList<Path>& interfaces,
                      const QCommandLineParser& arguments)
{
    if (!arguments.isSet("out-dir"))
        return failUsage(Tr::tr("Name a folder with --out-dir."));
    const QDir folder(arguments.value("out-dir"));
    if (!folder.mkpath("."))
        return fail(Failure{Tr::tr("Cannot create the folder.")}.inFile(folder.path()));
    const bool asCsv = arguments.isSet("csv");
    QSet<QString> taken;
    for (const Path& assetInterface : interfaces) {
        const aid::Thing thing =
            asCsv ? aid::Thing() : aid::exportThing(environment, assetInterface);
        // Some file systems ignore case.
        QString name = toIdShort(titleOf(environment.at(assetInterface)));
        while (taken.contains(name.toLower()))
            name = uniqueName(name, {name});
        taken.insert(name.toLower());
        const QString path = folder.filePath(name + (asCsv ? ".csv" : ".td.json"));
        const QByteArray bytes = asCsv ? aid::toCsv(environment.at(assetInterface))
                                       : QJsonDocument(thing.description).toJson();
        if (const Result<> written = writeAtomically(path, bytes); !written)
            return fail(written.failure());
        printResult(path);
        printNotices(path, thing.notices);
    }
    return Exit::Done;
}

/// With --base or credentials, exactly one interface must be meant, so that neither goes astray.
Result<QList<Path>> interfacesToRead(const Node& environment, QList<Path> interfaces,
                                     const aid::Access& access, bool takesAll)
{
    // Scripts count on OPC UA being left out beside the other protocols.
    const bool hasOthers = !takesAll && std::ranges::any_of(interfaces, [&](const Path& path) {
        const aid::Protocol protocol = aid::protocolOf(environment.at(path));
        return aid::isReadable(protocol) && protocol != aid::Protocol::OpcUa;
    });
    interfaces.removeIf([&](const Path& path) {
        const aid::Protocol protocol = aid::protocolOf(environment.at(path));
        if (!access.address.isEmpty())
            return protocol != aid::protocolOfAddress(access.address)
                   && protocol != aid::Protocol::Other;
        const bool isLeftOut =
            !aid::isReadable(protocol) || (hasOthers && protocol == aid::Protocol::OpcUa);
        if (isLeftOut)
            printMessage((aid::isReadable(protocol)
                              ? Tr::tr("%1 is read only if --interface names it.")
                              : Tr::tr("%1 is described, but not read."))
                             .arg(titleOf(environment.at(path))));
        return isLeftOut;
    });
    if (interfaces.isEmpty())
        return Failure{Tr::tr(
            "No interface fits. Nacre reads values over HTTP, Modbus TCP, MQTT and OPC UA only.")};
    if (interfaces.size() > 1 && !(access.address + access.user + access.secret).isEmpty())
        return Failure{Tr::tr("Several interfaces fit. Name one with --interface.")};
    return interfaces;
}

Exit readInterfaces(const Snapshot& document, const QList<Path>& interfaces,
                    const QCommandLineParser& arguments)
{
    const Node& environment = document.environment;
    const QString numbering = arguments.value("numbering");
    if (arguments.isSet("numbering") && numbering != u"zero")
        return failUsage(Tr::tr("For read, --numbering takes only zero."));
    Result<aid::Access> options = accessOf(arguments);
    if (!options)
        return failUsage(options.failure().cause);
    aid::Access& given = *options;
    given.address = arguments.value("base");
    given.sendsNumbersUnchanged = numbering == u"zero";
    const Result<QList<Path>> chosen =
        interfacesToRead(environment, interfaces, given, arguments.isSet("out"));
    if (!chosen)
        return fail(chosen.failure());
    if (arguments.isSet("snapshot") || arguments.isSet("record"))
        return keepLiveValues(document, *chosen, given, arguments);
    Exit outcome = Exit::Done;
    QJsonArray rows;
    for (const Path& path : *chosen) {
        const Node& assetInterface = environment.at(path);
        aid::Access access = given;
        access.address = given.address.isEmpty() ? aid::addressOf(assetInterface) : given.address;
        printMessage(Tr::tr("Reading %1 from %2").arg(titleOf(assetInterface), access.address));
        const Result<QList<aid::Sample>> samples = aid::readOnce(assetInterface, access);
        if (!samples)
            outcome = fail(samples.failure());
        for (qsizetype row = 0; samples && row < samples->size(); ++row) {
            const aid::Sample& sample = samples->at(row);
            const Node& datapoint = aid::datapointsOf(assetInterface)[row];
            const QString time = sample.time.toUTC().toString(Qt::ISODateWithMs);
            const QString unit = aid::termText(datapoint, u"unit");
            rows.append(QJsonObject{{"interface", titleOf(assetInterface)},
                                    {"name", aid::exactNameOf(datapoint)},
                                    {"value", sample.value},
                                    {"unit", unit},
                                    {"time", time},
                                    {"error", sample.error}});
            if (!arguments.isSet("json"))
                printResult(QStringList{aid::exactNameOf(datapoint).simplified(),
                                        sample.value.simplified(), unit.simplified(), time,
                                        sample.error}
                                .join('\t'));
            outcome = std::max(outcome, sample.error.isEmpty() ? Exit::Done : Exit::Finding);
        }
    }
    if (arguments.isSet("json"))
        printResult(QJsonDocument(rows));
    return outcome;
}

Exit runAid(const QCommandLineParser& arguments)
{
    const QStringList words = arguments.positionalArguments();
    if (words.value(0) == u"import" && words.size() == 3)
        return importInterfaces(words[1], words[2], arguments);
    const bool maps = words.value(0) == u"map" && words.size() == 3;
    if (!maps && (words.size() != 2 || (words[0] != u"export" && words[0] != u"read")))
        return failUsage(Tr::tr("Say import IN OUT, export FILE, read FILE or map IN OUT."));
    const Result<LoadedFile> file = loadFile(words[1]);
    if (!file)
        return fail(file.failure());
    const Node& environment = file->snapshot.environment;
    QList<Path> interfaces = aid::interfacesIn(environment);
    interfaces.removeIf([&](const Path& path) {
        return arguments.isSet("interface")
               && environment.at(path).text(Attr::IdShort) != arguments.value("interface");
    });
    if (interfaces.isEmpty())
        return fail(Failure{Tr::tr("It describes no such interface.")}.inFile(words[1]));
    if (maps)
        return interfaces.size() == 1
                   ? mapInterface(words[1], words[2], interfaces.first(), arguments)
                   : fail({Tr::tr("Several interfaces fit. Name one with --interface.")});
    return words[0] == u"export" ? exportInterfaces(environment, interfaces, arguments)
                                 : readInterfaces(file->snapshot, interfaces, arguments);
}

} // namespace

Command aidCommand()
{
    return {"aid", Tr::tr("Import, export or read a device's interfaces."), describeAid, runAid};
}

} // namespace nacre::cli
