#include "model/product/label.h"

#include "app/cli/products.h"
#include "model/base/tr.h"

namespace nacre::cli {
namespace {

void describeLabel(QCommandLineParser& parser)
{
    describeProductChoice(parser);
    parser.addOption({"module", Tr::tr("The size of one square in millimetres, from 0.25 to 10."),
                      "MM", QString::number(product::Label::moduleMillimetres)});
    parser.addPositionalArgument("OUT", Tr::tr("The label to write: .svg, .png or .pdf."));
}

Result<product::Label> labelOfChoice(const ChosenProducts& chosen)
{
    const auto shells = std::ranges::count_if(
        chosen.products, [](const product::Product& each) { return bool(each.shell); });
    if (shells > 1)
        return Failure{Tr::tr("The file has %L1 shells. Choose one with --shell.").arg(shells)};
    return product::Label::of(chosen.source, chosen.products.value(0));
}

Exit runLabel(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 2)
        return failUsage(Tr::tr("Name one file to read and one to write."));
    const double module = arguments.value("module").toDouble();
    if (std::isnan(module) || module < 0.25 || module > 10)
        return failUsage(Tr::tr("--module takes a number from 0.25 to 10."));
    const Result<ChosenProducts> chosen = openProducts(arguments);
    if (!chosen)
        return fail(chosen.failure());
    const Result<product::Label> label = labelOfChoice(*chosen);
    if (!label)
        return fail(label.failure().inFile(files[0]));
    if (const Result<> saved = label->save(files[1], module); !saved)
        return fail(saved.failure());
    printResult(label->link());
    return Exit::Done;
}

} // namespace

Command labelCommand()
{
    return {"label", Tr::tr("Write a product's QR label of IEC 61406."), describeLabel, runLabel,
            Needs::Fonts};
}

} // namespace nacre::cli
