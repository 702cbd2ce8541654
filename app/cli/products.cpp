#include "app/cli/products.h"

#include "app/cli/documents.h"
#include "model/base/language.h"
#include "model/base/tr.h"

namespace nacre::cli {

void describeProductChoice(QCommandLineParser& parser)
{
    parser.addOption({"shell", Tr::tr("Only the shell with this id or idShort."), "NAME"});
    parser.addOption(
        {"language", Tr::tr("Prefer the file's texts in this language, such as de."), "TAG"});
    parser.addPositionalArgument("FILE", Tr::tr("An AASX, JSON or XML file."));
}

Result<ChosenProducts> openProducts(const QCommandLineParser& arguments)
{
    const QString path = arguments.positionalArguments().first();
    const Result<LoadedFile> file = openDocument(path);
    if (!file)
        return file.failure();
    const QString language =
        arguments.isSet("language") ? arguments.value("language") : spokenLanguage();
    // English has no one order of day and month, so it gets ISO dates.
    const QLocale locale = language == u"en" ? QLocale::c() : QLocale(language);
    ChosenProducts chosen{product::Source::of(file->snapshot, {language, locale}), {}};
    chosen.products = product::productsOf(chosen.source);
    if (!arguments.isSet("shell"))
        return chosen;
    const QString name = arguments.value("shell");
    chosen.products.removeIf([&](const product::Product& each) {
        const Node& shell = each.shell.node;
        return !shell || (shell.text(Attr::Id) != name && shell.text(Attr::IdShort) != name);
    });
    if (chosen.products.isEmpty())
        return Failure{Tr::tr("No shell has the id or idShort “%1”.").arg(name)}.inFile(path);
    return chosen;
}

} // namespace nacre::cli
