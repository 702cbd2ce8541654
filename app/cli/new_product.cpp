#include "model/authoring/new_product.h"

#include "app/cli/command.h"
#include "app/cli/documents.h"
#include "model/authoring/facts.h"
#include "model/authoring/new_documents.h"
#include "model/authoring/new_parts.h"
#include "model/authoring/technical_values.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/templates/instantiation.h"

namespace nacre::cli {
namespace {

using authoring::Author;

void describeProduct(QCommandLineParser& parser)
{
    parser.addOptions({
        {"maker", Tr::tr("The manufacturer's name."), "TEXT"},
        {"address", Tr::tr("Street, postcode, city and country, with semicolons between them."),
         "TEXT"},
        {"designation", Tr::tr("What the product is called."), "TEXT"},
        {"order-code", Tr::tr("The order code."), "TEXT"},
        {"article-number", Tr::tr("The article number, if it is not the order code."), "TEXT"},
        {"uri", Tr::tr("The product URI, which is also the asset id."), "URI"},
        {"serial-number", Tr::tr("Describe one item, and not a type."), "TEXT"},
        {"from",
         Tr::tr("Make a variant of the product in this file, or with --serial-number an instance."),
         "FILE"},
        {"template", Tr::tr("In place of nameplate and technical data. May be repeated."),
         "NAME|FILE"},
        {"value", Tr::tr("A technical value, as in “Weight=68 kg”. May be repeated."),
         "NAME=VALUE"},
        {"picture", Tr::tr("A picture of the product."), "FILE"},
        {"logo", Tr::tr("The manufacturer's logo."), "FILE"},
        {"document",
         Tr::tr("A document with its class of VDI 2770, as in “03-02=manual_de.pdf”. May be "
                "repeated."),
         "CLASS=FILE"},
        {"part", Tr::tr("Add the shell in this file to the bill of material. May be repeated."),
         "FILE"},
        {"language", Tr::tr("The language of the texts."), "TAG", "en"},
    });
    parser.addPositionalArgument("OUT", Tr::tr("The file to write: .aasx, .json or .xml."));
}

Path productShell()
{
    return {{Attr::AssetAdministrationShells, 0}};
}

Result<Snapshot> loadOneProduct(const QString& path)
{
    const Result<LoadedFile> file = openDocument(path);
    if (!file)
        return file.failure();
    if (file->snapshot.environment.list(Attr::AssetAdministrationShells).size() != 1)
        return Failure{Tr::tr("It must hold one shell.")}.inFile(path);
    return file->snapshot;
}

Result<Snapshot> beginProduct(const QCommandLineParser& arguments, const Author& author)
{
    const authoring::ProductIdentity identity{
        arguments.value("designation"),    arguments.value("order-code"),
        arguments.value("article-number"), arguments.value("uri"),
        arguments.value("serial-number"),  arguments.isSet("serial-number")};
    if (arguments.isSet("from")) {
        const Result<Snapshot> original = loadOneProduct(arguments.value("from"));
        return original ? authoring::derivedProduct(*original, productShell(), identity, author)
                        : original;
    }
    const Result<QList<TemplatePtr>> templates =
        templatesCalled(arguments.isSet("template") ? arguments.values("template")
                                                    : QStringList{"nameplate", "technical-data"},
                        author.library);
    if (!templates)
        return templates.failure();
    const QStringList address = arguments.value("address").split(';');
    return authoring::newProduct({arguments.value("maker"), address.value(0), address.value(1),
                                  address.value(2), address.value(3)},
                                 identity, *templates, author);
}

/// The product's submodel of this kind, which it gets if it has none.
Path submodelOfKind(Transaction& change, product::Kind kind, const QString& templateName,
                    const Author& author)
{
    const QList<product::Element> present =
        product::Product::of(author.sourceOf(change), productShell()).submodelsOf(kind);
    return present.isEmpty() ? authoring::addSubmodel(change, {productShell()},
                                                      author.library.named(templateName), author)
                             : present.first().path;
}

Result<> addValueArgument(Transaction& change, const QString& argument, const Author& author)
{
    if (!argument.contains('='))
        return Failure{Tr::tr("Write a value as NAME=VALUE."), argument};
    return authoring::addTechnicalValues(
        change, submodelOfKind(change, product::Kind::TechnicalData, "technical-data", author),
        {{argument.section('=', 0, 0), argument.section('=', 1)}}, author);
}

Result<> addPictureArgument(Transaction& change, const QString& path, const Author& author)
{
    const Result<LocalFile> file = LocalFile::read(path);
    if (!file || !file->contentType.startsWith("image/"))
        return file ? Failure{Tr::tr("This is no picture that Nacre can show.")}.inFile(path)
                    : file.failure();
    attach(change, {productShell()}, *file, author.ids);
    return Done{};
}

Result<> addLogoArgument(Transaction& change, const QString& path, const Author& author)
{
    const Result<LocalFile> file = LocalFile::read(path);
    if (!file || !authoring::setLogo(change, productShell(), *file, author))
        return file
                   ? Failure{Tr::tr("No submodel of this product has a place for it.")}.inFile(path)
                   : file.failure();
    return Done{};
}

Result<> addDocumentArgument(Transaction& change, const QString& argument, const Author& author)
{
    const QString classId = argument.section('=', 0, 0);
    if (product::Term::named("vdi2770/" + classId).labels.isEmpty())
        return Failure{
            Tr::tr("Write a document as CLASS=FILE, with a class of VDI 2770 such as 02-01."),
            argument};
    const Result<LocalFile> file = LocalFile::readOrSpool(argument.section('=', 1));
    if (!file)
        return file.failure();
    authoring::DocumentDraft draft = authoring::DocumentDraft::of(*file, author.display.language);
    const product::Source source = author.sourceOf(change);
    draft.classId = classId;
    draft.organisation =
        source.textOf(product::Product::of(source, productShell()).fact("fact/manufacturer"));
    authoring::addDocument(change, productShell(), draft, author);
    printMessage(Tr::tr("%1: entered as “%2” in the language %3, version %4, released today.")
                     .arg(file->name, draft.title, draft.language, draft.version));
    return Done{};
}

Result<> addPartArgument(Transaction& change, const QString& path, const Author& author)
{
    const Result<Snapshot> part = loadOneProduct(path);
    if (!part)
        return part.failure();
    return authoring::addPart(
        change, submodelOfKind(change, product::Kind::Parts, "bill-of-material", author),
        part->environment.at(productShell()), author);
}

/// Empty if the options make sense together.
QString productUsageFault(const QCommandLineParser& arguments)
{
    const auto has = [&](const char* option) { return arguments.isSet(option); };
    if (arguments.positionalArguments().size() != 1)
        return Tr::tr("Name one file to write, ending in .aasx, .json or .xml.");
    if (!has("from"))
        return has("maker") && has("designation") && has("order-code")
                   ? QString()
                   : Tr::tr("A new product needs --maker, --designation and --order-code.");
    return (has("order-code") || has("serial-number")) && !has("maker") && !has("address")
                   && !has("template")
               ? QString()
               : Tr::tr("--from needs --order-code or --serial-number, and keeps maker, address "
                        "and submodels.");
}

Exit runProduct(const QCommandLineParser& arguments)
{
    if (const QString fault = productUsageFault(arguments); !fault.isEmpty())
        return failUsage(fault);
    const Author author{usersLibrary(), {arguments.value("language"), QLocale::c()}};
    const Result<Snapshot> begun = beginProduct(arguments, author);
    if (!begun)
        return fail(begun.failure());
    const auto addContent = [&](Transaction& change, const FileFormat&) -> Result<> {
        for (const auto& [option, addOne] :
             {std::pair("value", &addValueArgument), std::pair("picture", &addPictureArgument),
              std::pair("logo", &addLogoArgument), std::pair("document", &addDocumentArgument),
              std::pair("part", &addPartArgument)}) {
            for (const QString& argument : arguments.values(option)) {
                if (Result<> added = addOne(change, argument, author); !added)
                    return added;
            }
        }
        return Done{};
    };
    return editDocument({{}, arguments.positionalArguments().first(), *begun}, addContent);
}

} // namespace

Command productCommand()
{
    return {"product", Tr::tr("Write a product, a variant or an instance from plain facts."),
            describeProduct, runProduct};
}

} // namespace nacre::cli
