#include "app/cli/credentials.h"
#include "app/cli/documents.h"
#include "app/cli/servers.h"
#include "app/cli/table_options.h"
#include "model/authoring/new_product.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/series/output.h"

namespace nacre::cli {
namespace {

void describeSeries(QCommandLineParser& parser)
{
    parser.addOptions({
        {"out-dir", Tr::tr("Write a file for each row into this folder."), "DIR"},
        {"to", Tr::tr("The format of those files."), "aasx|json|xml", "aasx"},
        {"out", Tr::tr("Write all products into this one file instead."), "FILE"},
        {"server", Tr::tr("Send all products to this server instead."), "URL"},
        {"dry-run",
         Tr::tr("Show how the columns are matched, check each row, and write no product.")},
        {"shell", Tr::tr("The idShort or id of the master's shell, if it has several."), "NAME"},
        {"column",
         Tr::tr("What a column fills: a path, File, Picture or nothing. May be repeated."),
         "HEADING=TARGET"},
        {"ids",
         Tr::tr("The pattern for ids. {kind}, {name}, {uuid} and any {Heading} are filled in."),
         "PATTERN"},
        {"mapping", Tr::tr("Take the choices from this file."), "FILE"},
        {"save-mapping", Tr::tr("Keep the choices in this file."), "FILE"},
        {"files",
         Tr::tr("The folder of the attachments that cells name, if it is not the table's."), "DIR"},
        {"label", Tr::tr("Write a QR label beside each file."), "svg|png"},
    });
    addTableOptions(parser);
    addSigningOptions(parser);
    addPushOptions(parser);
    parser.addPositionalArgument("MASTER", Tr::tr("The product that each row begins with."));
    parser.addPositionalArgument("TABLE",
                                 Tr::tr("An .xlsx or CSV file with a product in each row."));
}

Result<Snapshot> loadMaster(const QString& path, const QString& name)
{
    const Result<LoadedFile> file = openDocument(path);
    if (!file)
        return file.failure();
    const NodeList& shells = file->snapshot.environment.list(Attr::AssetAdministrationShells);
    const auto isMeant = [&](const Node& each) {
        return name.isEmpty() || each.text(Attr::IdShort) == name || each.text(Attr::Id) == name;
    };
    if (const auto count = std::ranges::count_if(shells, isMeant); count != 1)
        return Failure{Tr::tr("The master must be one shell, but %L1 fit. Choose one with --shell.")
                           .arg(count)}
            .inFile(path);
    return authoring::productAlone(file->snapshot,
                                   {{Attr::AssetAdministrationShells,
                                     std::ranges::find_if(shells, isMeant) - shells.begin()}});
}

Result<series::Mapping> mappingOf(const QCommandLineParser& arguments)
{
    Result<series::Mapping> mapping = arguments.isSet("mapping")
                                          ? series::Mapping::load(arguments.value("mapping"))
                                          : series::Mapping();
    const Result<tables::Conventions> conventions =
        mapping ? conventionsOf(arguments, mapping->conventions) : mapping.failure();
    if (!conventions)
        return conventions.failure();
    mapping->conventions = *conventions;
    for (const auto& [option, text] :
         {std::pair("ids", &mapping->idPattern), std::pair("sheet", &mapping->sheet),
          std::pair("language", &mapping->language)}) {
        if (arguments.isSet(option))
            *text = arguments.value(option);
    }
    for (const QString& choice : arguments.values("column")) {
        if (!choice.contains('='))
            return Failure{Tr::tr("Write a column as HEADING=TARGET."), choice};
        mapping->targets.insert(choice.section('=', 0, -2).simplified(),
                                choice.section('=', -1).trimmed());
    }
    return mapping;
}

Result<series::Series> prepareSeries(const Snapshot& master, const QString& path,
                                     const QCommandLineParser& arguments)
{
    const Result<series::Mapping> mapping = mappingOf(arguments);
    const Result<tables::Workbook> book =
        mapping ? tables::Workbook::load(path, arguments.value("encoding")) : mapping.failure();
    if (!book)
        return book.failure();
    const authoring::Author author{
        withAllGuides(usersLibrary()),
        {mapping->language.isEmpty() ? "en" : mapping->language, QLocale::c()}};
    const Result<series::MatchedTable> table =
        series::matchColumns(master, *book, *mapping, author);
    if (!table)
        return table.failure().inFile(path);
    printTableNotices(path, table->notices);
    for (const series::MatchedColumn& column :
         arguments.isSet("dry-run") ? table->columns : QList<series::MatchedColumn>())
        printResult(column.heading + '=' + column.target);
    if (const Result<> saved =
            arguments.isSet("save-mapping")
                ? table->completed(*mapping).save(arguments.value("save-mapping"))
                : Done{};
        !saved)
        return saved.failure();
    const Result<series::Series> prepared = series::Series::prepare(
        master, *table, *mapping, author,
        arguments.isSet("files") ? arguments.value("files") : QFileInfo(path).absolutePath());
    return prepared ? prepared : prepared.failure().inFile(path);
}

Result<series::Outcome> writeAllInOne(const series::Series& products, const Snapshot& master,
                                      const series::Delivery& delivery, const QString& path,
                                      const Progress& progress)
{
    Transaction change(Snapshot{.dialect = master.dialect});
    const series::Outcome outcome = series::addSeries(change, products, progress);
    if (outcome.made == 0)
        return outcome;
    if (delivery.signing) {
        const Result<ProtectedSave> saved =
            saveProtected(change.snapshot(), path, {delivery.signing});
        return saved ? Result(outcome) : saved.failure();
    }
    const Result<> saved = saveDocument(change.snapshot(), path, *delivery.format);
    return saved ? Result(outcome) : saved.failure();
}

Result<series::Delivery> deliveryOf(const QCommandLineParser& arguments)
{
    const bool isOne = arguments.isSet("out");
    series::Delivery delivery{.folder = arguments.value("out-dir"),
                              .format =
                                  isOne ? formatOfPath(arguments.value("out"), documentFormats())
                                        : formatNamed(arguments.value("to"), documentFormats()),
                              .masterFile = arguments.positionalArguments().first()};
    if (!delivery.format || (arguments.isSet("key") && delivery.format != &aasxFormat))
        return Failure{
            Tr::tr("Products are written as aasx, json or xml, and signed ones as aasx.")};
    if (const QFileInfo target(arguments.value("out"));
        target.exists() && target == QFileInfo(delivery.masterFile))
        return Failure{Tr::tr("This is the master's file.")}.inFile(arguments.value("out"));
    if (arguments.isSet("label")) {
        if (isOne || !QStringList{"svg", "png"}.contains(arguments.value("label")))
            return Failure{Tr::tr("--label takes svg or png, and needs --out-dir.")};
        delivery.labelSuffix = '.' + arguments.value("label");
    }
    if (arguments.isSet("key")) {
        const Result<Signing> signing = signingOf(arguments);
        if (!signing)
            return signing.failure();
        delivery.signing = *signing;
    }
    return delivery;
}

Exit reportSeries(const series::Series& products, const series::Outcome& outcome,
                  const QString& table)
{
    for (const QString& line : outcome.warningLines())
        printMessage(Tr::tr("Warning: %1").arg(line));
    printCellFaults(table, outcome.faults, products.reader().asksForDecimalSign(),
                    products.reader().asksForDateOrder());
    printResult(
        Tr::tr("Products: %L1. Bad rows: %L2.").arg(outcome.made).arg(outcome.faults.size()));
    return outcome.faults.isEmpty() ? Exit::Done : Exit::Finding;
}

Exit runSeries(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    const bool isDry = arguments.isSet("dry-run");
    const auto targets =
        std::ranges::count_if(QStringList{"out", "out-dir", "server"},
                              [&](const QString& each) { return arguments.isSet(each); });
    if (files.size() != 2 || (!isDry && targets != 1))
        return failUsage(
            Tr::tr("Name a master, a table, and one of --out-dir, --out and --server."));
    if (arguments.isSet("server") && (arguments.isSet("key") || arguments.isSet("label")))
        return failUsage(Tr::tr("Signatures and labels need files, not --server."));
    const Result<series::Delivery> delivery = deliveryOf(arguments);
    const Result<Snapshot> master =
        delivery ? loadMaster(files[0], arguments.value("shell")) : delivery.failure();
    const Result<series::Series> products =
        master ? prepareSeries(*master, files[1], arguments) : master.failure();
    if (!products)
        return fail(products.failure());
    if (const Result<> linked = products->checkLinks(); !linked && arguments.isSet("label"))
        return fail(linked.failure());
    printNotices(files[1], products->notices());
    constexpr qsizetype fewRows = 1000;
    const Progress progress =
        products->size() < fewRows ? Progress() : printedProgress(Tr::tr("Making products: %1 %"));
    Transaction gathered(Snapshot{.dialect = master->dialect});
    const Result<series::Outcome> outcome =
        arguments.isSet("server") ? series::addSeries(gathered, *products, progress)
        : isDry                   ? series::checkSeries(*products, products->size(), progress)
        : arguments.isSet("out")
            ? writeAllInOne(*products, *master, *delivery, arguments.value("out"), progress)
            : series::writeSeries(*products, *delivery, progress);
    if (!outcome)
        return fail(outcome.failure());
    if (!delivery->format->holdsAttachments && !arguments.isSet("out"))
        printMessage(Tr::tr("%1 holds no attachments.").arg(delivery->format->displayName()));
    const Exit made = reportSeries(*products, *outcome, files[1]);
    return arguments.isSet("server")
               ? std::max(made, pushDocument({{}, gathered.snapshot()}, arguments.value("server"),
                                             arguments))
               : made;
}

} // namespace

Command seriesCommand()
{
    return {"series", Tr::tr("Make a product from a master for each row of a table."),
            describeSeries, runSeries};
}

} // namespace nacre::cli
