#include "app/cli/documents.h"
#include "model/base/tr.h"
#include "model/editing/summary.h"
#include "model/metamodel/labels.h"
#include "model/storage/locked_parts.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::cli {
namespace {

void describeInfo(QCommandLineParser& parser)
{
    parser.addOption(jsonOption());
    parser.addPositionalArgument("FILE", Tr::tr("An AASX, JSON or XML file."));
}

QJsonObject infoAsJson(const LoadedFile& file)
{
    const Summary summary = summaryOf(file.snapshot);
    return {{"metamodel", file.snapshot.dialect.versionName()},
            {"format", file.origin.format->name},
            {"shells", summary.shells},
            {"submodels", summary.submodels},
            {"elements", summary.elements},
            {"conceptDescriptions", summary.concepts},
            {"attachments", summary.attachments},
            {"encrypted", QJsonArray::fromStringList(lockedPartsOf(file.snapshot.package))}};
}

void printInfo(const LoadedFile& file)
{
    // The word for shells is the longest label in German.
    const qsizetype width = std::max<qsizetype>(14, Tr::tr("Shells").size() + 2);
    const auto row = [&](const QString& label, const QString& value) {
        printResult(label.leftJustified(width) + value);
    };
    const auto identifiables = [&](const QString& label, Attr list) {
        const NodeList& items = file.snapshot.environment.list(list);
        constexpr qsizetype mostListed = 20;
        row(label, QString::number(items.size()));
        for (const Node& item : items.mid(0, mostListed))
            printResult("  " + titleOf(item).simplified() + "  "
                        + item.text(Attr::Id).simplified());
        if (items.size() > mostListed)
            printResult(Tr::tr("  and %1 more").arg(items.size() - mostListed));
    };
    const Summary summary = summaryOf(file.snapshot);
    row(Tr::tr("Format"), file.origin.format->displayName());
    row(Tr::tr("Metamodel"), file.snapshot.dialect.versionName());
    identifiables(Tr::tr("Shells"), Attr::AssetAdministrationShells);
    identifiables(Tr::tr("Submodels"), Attr::Submodels);
    row(Tr::tr("Elements"), QString::number(summary.elements));
    row(Tr::tr("Concepts"), QString::number(summary.concepts));
    row(Tr::tr("Attachments"), QString::number(summary.attachments));
    const QStringList locked = lockedPartsOf(file.snapshot.package);
    if (!locked.isEmpty())
        row(Tr::tr("Encrypted"), QString::number(locked.size()));
    for (const QString& name : locked)
        printResult("  " + titleOfLocked(name, file.snapshot).simplified());
}

Exit runInfo(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 1)
        return failUsage(Tr::tr("Name one file."));
    const Result<LoadedFile> file = openDocument(files.first());
    if (!file)
        return fail(file.failure());
    keepUntilExit(file->snapshot.environment);
    if (arguments.isSet("json"))
        printResult(QJsonDocument(infoAsJson(*file)));
    else
        printInfo(*file);
    return Exit::Done;
}

} // namespace

Command infoCommand()
{
    return {"info", Tr::tr("Show what a file holds."), describeInfo, runInfo};
}

} // namespace nacre::cli
