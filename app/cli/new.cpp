#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/editing/actions/creating.h"
#include "model/templates/instantiation.h"

#include <QFileInfo>

namespace nacre::cli {
namespace {

void describeNew(QCommandLineParser& parser)
{
    parser.addOptions({
        {"template", Tr::tr("Add a submodel from this template. May be repeated."), "NAME|FILE"},
        {"all-optional", Tr::tr("Add the templates' optional elements too.")},
        metamodelOption(Tr::tr("Write this version of the metamodel, instead of 3.0.")),
    });
    parser.addPositionalArgument("OUT", Tr::tr("The file to write: .aasx, .json or .xml."));
}

Exit runNew(const QCommandLineParser& arguments)
{
    const Result<std::optional<Version>> version = metamodelOf(arguments);
    if (!version)
        return fail(version.failure());
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 1)
        return failUsage(Tr::tr("Name one file to write, ending in .aasx, .json or .xml."));
    const TemplateLibrary library = usersLibrary();
    const InstantiationOptions options{
        .wants = arguments.isSet("all-optional") ? InstantiationOptions::everything : nullptr};
    const auto addTemplates = [&](Transaction& change, const FileFormat&) -> Result<> {
        change.setDialect({.version = version->value_or(Version::V30)});
        const Result<QList<TemplatePtr>> sources =
            templatesCalled(arguments.values("template"), library);
        if (!sources)
            return sources.failure();
        for (const TemplatePtr& source : *sources)
            insertTemplate(change, {}, source, options);
        return Done{};
    };
    return editDocument({{}, files.first(), newDocument({})}, addTemplates);
}

} // namespace

Command newCommand()
{
    return {"new", Tr::tr("Write a new shell, with submodels from templates."), describeNew,
            runNew};
}

} // namespace nacre::cli
