#include "app/cli/command.h"
#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/catalogues/importing.h"
#include "model/dictionaries/store.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::cli {
namespace {

void describeCatalogue(QCommandLineParser& parser)
{
    parser.addOptions({
        {"json", Tr::tr("For list: print one line of JSON for each product.")},
        {"match", Tr::tr("Only products whose numbers, names or classes have all these words."),
         "WORDS"},
        {"product", Tr::tr("Only the product with this article number. May be repeated."),
         "NUMBER"},
        {"out-dir", Tr::tr("In place of OUT: write a package for each product into this folder."),
         "DIR"},
        {"replace", Tr::tr("Replace packages that the folder has already.")},
        intoOption(),
        {"id-prefix", Tr::tr("Make ids of this and the article number."), "URI"},
        {"files-at", Tr::tr("The web address of the files that the catalogue names without one."),
         "URL"},
        {"language", Tr::tr("The language of the texts."), "TAG", "en"},
    });
    parser.addPositionalArgument(
        "ACTION", Tr::tr("list FILE: show the products. import FILE OUT: make shells of them."),
        "list|import");
}

Exit listCatalogue(const catalogues::Order& order, const QCommandLineParser& arguments)
{
    const auto print = [&](const catalogues::Article& article) -> Result<> {
        if ((!order.numbers.isEmpty() && !order.numbers.contains(article.number))
            || !catalogues::hasAllWords(article.searchText(), order.words))
            return Done{};
        const QString designation =
            dictionaries::bestText(article.designations, arguments.value("language"));
        const QJsonObject row{{"number", article.number}, {"designation", designation},
                              {"type", article.type},     {"manufacturer", article.manufacturer},
                              {"gtin", article.gtin},     {"classes", article.classes()}};
        QStringList cells{article.number, article.type, designation, article.classes()};
        cells.removeAll(QString());
        printResult(arguments.isSet("json")
                        ? QString::fromUtf8(QJsonDocument(row).toJson(QJsonDocument::Compact))
                        : cells.join("  "));
        return Done{};
    };
    const Result<> read =
        catalogues::readCatalogue(order.path, {print, [](const QString&) { return false; }});
    return read ? Exit::Done : fail(read.failure());
}

Result<> reportImport(const catalogues::Order& order, const catalogues::Outcome& outcome)
{
    for (const Failure& each : outcome.skipped)
        printMessage(Tr::tr("Skipped %1").arg(each.message()));
    if (outcome.failure)
        return *outcome.failure;
    printNotices(order.path, outcome.gaps);
    return Done{};
}

Exit importCatalogue(const catalogues::Order& order, const QCommandLineParser& arguments)
{
    QList<Failure> unread;
    const catalogues::ShellOptions options{
        usersLibrary(), dictionaries::Library(dictionaries::Store().dictionaries(&unread)),
        arguments.value("id-prefix"), arguments.value("files-at")};
    for (const Failure& each : std::as_const(unread))
        printMessage(Tr::tr("Skipped %1").arg(each.message()));
    catalogues::Outcome outcome;
    Exit exit = Exit::Done;
    if (arguments.isSet("out-dir")) {
        outcome = catalogues::importToFolder(arguments.value("out-dir"), arguments.isSet("replace"),
                                             order, options);
        if (const Result<> done = reportImport(order, outcome); !done)
            exit = fail(done.failure());
    } else {
        exit = editDocument({arguments.value("into"), arguments.positionalArguments()[2]},
                            [&](Transaction& change, const FileFormat&) -> Result<> {
                                outcome = catalogues::importInto(change, order, options);
                                const Result<> done = reportImport(order, outcome);
                                return done && outcome.imported == 0
                                           ? Failure{Tr::tr("Nothing was added.")}
                                           : done;
                            });
        if (exit == Exit::Failed)
            return exit;
    }
    printResult(Tr::tr("Products imported: %1").arg(outcome.imported));
    return std::max(exit, outcome.skipped.isEmpty() ? Exit::Done : Exit::Finding);
}

Exit runCatalogue(const QCommandLineParser& arguments)
{
    const QStringList words = arguments.positionalArguments();
    const QStringList numbers = arguments.values("product");
    const catalogues::Order order{
        words.value(1), {numbers.begin(), numbers.end()}, arguments.value("match")};
    const bool toFolder = arguments.isSet("out-dir");
    if (words.value(0) == u"list" && words.size() == 2)
        return listCatalogue(order, arguments);
    if (words.value(0) == u"import" && words.size() == (toFolder ? 2 : 3)
        && !(toFolder && (arguments.isSet("into") || arguments.value("out-dir").isEmpty())))
        return importCatalogue(order, arguments);
    return failUsage(Tr::tr("Say list FILE, import FILE OUT, or import FILE --out-dir DIR."));
}

} // namespace

Command catalogueCommand()
{
    return {"catalogue", Tr::tr("List the products of a BMEcat catalogue, or make shells of them."),
            describeCatalogue, runCatalogue};
}

} // namespace nacre::cli
