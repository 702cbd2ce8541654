#include "views/product/paper.h"

#include "model/editing/naming.h"
#include "model/product/label.h"
#include "model/product/report.h"
#include "views/actions/pasting.h"
#include "views/extension/file_jobs.h"
#include "views/product/product_page.h"
#include "views/window/main_window.h"

#include <QPrintDialog>
#include <QPrinter>

namespace nacre {
namespace {

/// All products, if the path belongs to none.
QList<product::Product> productsAt(const product::Source& source, const Path& path)
{
    const product::Product chosen = product::Product::around(source, path);
    return chosen.shell || !chosen.submodels.isEmpty() ? QList{chosen}
                                                       : product::productsOf(source);
}

bool hasProducts(OpenDocument& open)
{
    return !open.environment().list(Attr::AssetAdministrationShells).isEmpty()
           || !open.environment().list(Attr::Submodels).isEmpty();
}

void writeOnPaper(OpenDocument& open, const QString& path, const std::function<Result<>()>& write)
{
    if (runWriting(open.widget(), path, [&](const Progress&) { return write(); }))
        open.say(Tr::tr("Exported %1.").arg(QFileInfo(path).fileName()));
}

void printDataSheet(OpenDocument& open)
{
    const product::Source source = sourceOf(open);
    const QList<product::Product> products = productsAt(source, open.current().path);
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(products.first().title(source).simplified());
    printer.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
    QPrintDialog dialog(&printer, open.widget());
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return;
    product::printReport(source, products, printer);
    if (printer.printerState() == QPrinter::Error)
        showFailure(open.widget(), Tr::tr("The data sheet could not be printed."),
                    {Tr::tr("The printer reported an error.")});
}

} // namespace

void exportDataSheet(OpenDocument& open, const Path& path)
{
    if (!mayLeaveUnencrypted(open))
        return;
    const product::Source source = sourceOf(open);
    const QList<product::Product> products = productsAt(source, path);
    const QString target = askForTarget(open.widget(), Tr::tr("Export a Data Sheet"),
                                        toIdShort(products.first().title(source)) + ".pdf",
                                        {"PDF (*.pdf)", "HTML (*.html)"});
    writeOnPaper(open, target, [&] { return product::saveReport(source, products, target); });
}

void exportLabel(OpenDocument& open, const Path& path)
{
    const product::Source source = sourceOf(open);
    const QList<product::Product> products = productsAt(source, path);
    const Result<product::Label> label =
        products.size() > 1 && products[1].shell
            ? Failure{Tr::tr("Select the shell that the label is for.")}
            : product::Label::of(source, products.first());
    if (!label) {
        showFailure(open.widget(), Tr::tr("There is no QR label for this product."),
                    label.failure());
        return;
    }
    const QString target = askForTarget(open.widget(), Tr::tr("Export a QR Label"),
                                        toIdShort(products.first().title(source)) + ".svg",
                                        {"SVG (*.svg)", "PNG (*.png)", "PDF (*.pdf)"});
    writeOnPaper(open, target, [&] { return label->save(target); });
}

void installPaperCommands(MainWindow& window)
{
    Commands& commands = window.commands();
    commands.add({"file.print", Tr::tr("Print Data Sheet…"), Menu::File, 30, QKeySequence::Print},
                 printDataSheet, hasProducts);
    commands.add(
        {"export.dataSheet", Tr::tr("Data Sheet (PDF or HTML)…"), Menu::Export, 5},
        [](OpenDocument& open) { exportDataSheet(open, open.current().path); }, hasProducts);
    commands.add(
        {"export.label", Tr::tr("QR Label…"), Menu::Export, 5},
        [](OpenDocument& open) { exportLabel(open, open.current().path); }, hasProducts);
}

} // namespace nacre
