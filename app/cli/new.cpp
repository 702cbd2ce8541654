#include "app/cli/command.h"
#include "model/base/tr.h"
#include "model/built_in_templates.h"
#include "model/document/actions/creating.h"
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

Result<QList<TemplatePtr>> templatesCalled(const QString& name, const TemplateLibrary& library)
{
    if (const TemplatePtr found = library.named(name))
        return found->failure() ? Result<QList<TemplatePtr>>(*found->failure()) : QList{found};
    if (QFileInfo::exists(name))
        return readTemplates(name);
    return Failure{
        Tr::tr("There is no template or file “%1”. See “nacre-cli templates”.").arg(name)};
}

Exit runNew(const QCommandLineParser& arguments)
{
    const Result<std::optional<Version>> version = metamodelOf(arguments);
    if (!version)
        return fail(version.failure());
    const QStringList files = arguments.positionalArguments();
    const FileFormat* format = formatOfPath(files.value(0), documentFormats());
    if (files.size() != 1 || !format)
        return failUsage(Tr::tr("Name one file to write, ending in .aasx, .json or .xml."));

    Transaction change(newDocument({}));
    change.setDialect({.version = version->value_or(Version::V30)});
    const TemplateLibrary library = usersLibrary();
    const Wishes wishes{.wants = arguments.isSet("all-optional") ? Wishes::everything : nullptr};
    for (const QString& name : arguments.values("template")) {
        const Result<QList<TemplatePtr>> sources = templatesCalled(name, library);
        if (!sources)
            return fail(sources.failure());
        for (const TemplatePtr& source : *sources)
            insertTemplate(change, {}, source, wishes);
    }
    const Result<> saved = saveWithNotices(change.snapshot(), files.first(), *format);
    return saved ? Exit::Done : fail(saved.failure());
}

} // namespace

Command newCommand()
{
    return {"new", Tr::tr("Write a new shell, with submodels from templates."), describeNew,
            runNew};
}

} // namespace nacre::cli
