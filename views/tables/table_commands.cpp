#include "model/authoring/new_product.h"
#include "model/base/tr.h"
#include "model/exchange/addresses.h"
#include "model/exchange/value_form.h"
#include "model/metamodel/labels.h"
#include "model/product/vocabulary.h"
#include "model/series/output.h"
#include "views/actions/pasting.h"
#include "views/actions/selection_text.h"
#include "views/extension/edit_job.h"
#include "views/extension/file_jobs.h"
#include "views/extension/product_source.h"
#include "views/security/key_dialogs.h"
#include "views/tables/import_dialog.h"
#include "views/tables/series_dialog.h"
#include "views/templates/shared_library.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/report_dialog.h"
#include "views/window/main_window.h"
#include "views/window/saving.h"

#include <QApplication>
#include <QClipboard>

namespace nacre {
namespace {

/// Empty unless the selection is a submodel or lies in one.
Path selectedSubmodel(const OpenDocument& open)
{
    const Path top = open.current().path.mid(0, 1);
    return open.at(top).is(Class::Submodel) ? top : Path();
}

std::optional<tables::Workbook> readTableFile(const OpenDocument& open, const QString& path)
{
    return runOpening(open.widget(), path,
                      [&](const Progress&) { return tables::Workbook::load(path); });
}

void exportWorkbook(OpenDocument& open)
{
    QList<Path> submodels = exchange::allSubmodelsOf(open.environment());
    QString name = baseNameOf(open.document());
    if (const Path selected = selectedSubmodel(open); !selected.isEmpty() && submodels.size() > 1) {
        const QString title = oneLine(titleOf(open.at(selected)), 40);
        const int choice =
            ask(open.widget(), Tr::tr("Which values go into the workbook?"), {},
                {plainMenuText(Tr::tr("Only “%1”").arg(title)), Tr::tr("All Submodels")});
        if (choice < 0)
            return;
        if (choice == 0) {
            submodels = {selected};
            name += '_' + toIdShort(title);
        }
    }
    if (!mayLeaveUnencrypted(open))
        return;
    const QString path = askForTarget(open.widget(), Tr::tr("Export a Workbook"),
                                      besideFileOf(open.document(), name + ".xlsx"),
                                      {Tr::tr("Workbook") + " (*.xlsx)"});
    const auto write = [&, source = sourceOf(open),
                        library = authorFor(open).library](const Progress& progress) {
        return exchange::exportValues(source, library, submodels, path, progress);
    };
    if (runWriting(open.widget(), path, write))
        open.say(Tr::tr("Exported %1.").arg(QFileInfo(path).fileName()));
}

void importTableFile(OpenDocument& open, const Path& submodel, const QString& path)
{
    if (const std::optional<tables::Workbook> book = readTableFile(open, path))
        importTable(open, submodel, *book, QFileInfo(path).fileName());
}

void importCopiedCells(OpenDocument& open)
{
    if (const Result<tables::Workbook> book =
            tables::Workbook::read(QApplication::clipboard()->text().toUtf8()))
        importTable(open, selectedSubmodel(open), *book, Tr::tr("the clipboard"));
    else
        showInformation(open.widget(), Tr::tr("The clipboard holds no cells."),
                        Tr::tr("Copy rows of name, value and unit in a spreadsheet first."));
}

void showOutcome(const OpenDocument& open, const series::Outcome& outcome, const QString& folder)
{
    const QString counts =
        Tr::tr("Products: %L1. Bad rows: %L2.").arg(outcome.made).arg(outcome.faults.size());
    ReportDialog report(open.widget(), Tr::tr("Series"),
                        outcome.isCancelled ? Tr::tr("Cancelled.") + ' ' + counts : counts);
    if (!folder.isEmpty())
        report.addSection(Tr::tr("Folder"), {QDir::toNativeSeparators(folder)});
    QStringList faults;
    for (const Failure& fault : outcome.faults)
        faults.append(fault.message());
    if (!faults.isEmpty())
        report.addSection(Tr::tr("Rows that gave no product"), faults);
    if (!outcome.warnings.isEmpty())
        report.addSection(Tr::tr("Warnings"), outcome.warningLines());
    report.exec();
}

void writeProducts(const OpenDocument& open, const SeriesDialog& dialog)
{
    const series::Series& products = dialog.products();
    series::Delivery delivery{.labelSuffix = dialog.labels() ? ".svg" : "",
                              .masterFile = open.document().origin().path};
    if (!mayLeaveUnencrypted(open)
        || (dialog.signs() && !(delivery.signing = askForSigning(open.widget()))))
        return;
    if (delivery.folder = askForFolder(open.widget(), Tr::tr("Folder for the Products"));
        delivery.folder.isEmpty())
        return;
    QStringList present;
    for (qsizetype index = 0; index < products.size(); ++index) {
        if (const QFileInfo file(delivery.pathFor(products.nameOf(index))); file.exists())
            present.append(file.fileName());
    }
    if (!present.isEmpty()
        && !confirm(open.widget(), Tr::tr("Replace these files?"), bulletList(present),
                    Tr::tr("Replace")))
        return;
    if (const auto outcome =
            runWriting(open.widget(), delivery.folder, [&](const Progress& progress) {
                return series::writeSeries(products, delivery, progress);
            }))
        showOutcome(open, *outcome, delivery.folder);
}

/// The selected one, or the only one.
Path masterShellOf(const OpenDocument& open)
{
    const Path selected = selectedShell(open);
    return selected.isEmpty()
                   && open.environment().list(Attr::AssetAdministrationShells).size() == 1
               ? series::shellOfProduct()
               : selected;
}

void makeSeries(OpenDocument& open)
{
    const QString path =
        askForFile(open.widget(), Tr::tr("Table with a Product in Each Row"), tableFilter());
    const std::optional<tables::Workbook> book = readTableFile(open, path);
    if (!book)
        return;
    SeriesDialog dialog(open.widget(),
                        authoring::productAlone(open.document().snapshot(), masterShellOf(open)),
                        *book, path, authorFor(open));
    if (dialog.exec() != QDialog::Accepted)
        return;
    if (!dialog.addsToDocument()) {
        writeProducts(open, dialog);
        return;
    }
    series::Outcome outcome;
    const auto add = [&](Transaction& change, const Progress& progress) {
        outcome = series::addSeries(change, dialog.products(), progress);
    };
    if (runEditJob(open, Tr::tr("Add a series"), add))
        showOutcome(open, outcome, {});
}

/// A table that is dropped on a data sheet is meant as its values, and not as an attachment.
bool isValueDrop(const Drop& drop)
{
    const QStringList files = drop.files();
    return drop.target && files.size() == 1 && tables::isTableName(files.first())
           && product::kindOf(drop.target->at(drop.destination.container))
                  == product::Kind::TechnicalData;
}

} // namespace

void installTables(MainWindow& window)
{
    Commands& commands = window.commands();
    commands.add({"export.workbook", Tr::tr("Workbook to Fill in (Excel)…"), Menu::Export, 5},
                 exportWorkbook,
                 [](const OpenDocument& open) { return open.environment().has(Attr::Submodels); });
    commands.add({"file.importTable", Tr::tr("Import Values from a Table…"), Menu::File, 20},
                 [](OpenDocument& open) {
                     importTableFile(
                         open, selectedSubmodel(open),
                         askForFile(open.widget(), Tr::tr("Import Values"), tableFilter()));
                 });
    commands.add({"edit.pasteCells", Tr::tr("Paste Cells as Values…"), Menu::Edit, 10},
                 importCopiedCells);
    commands.add({"file.newSeries", Tr::tr("New Series from a Table…"), Menu::File, 5}, makeSeries,
                 [](const OpenDocument& open) { return !masterShellOf(open).isEmpty(); });
    window.hooks().drops.push_back({DropPriority::ImportFile, isValueDrop, [](const Drop& drop) {
                                        importTableFile(*drop.target, drop.destination.container,
                                                        drop.files().first());
                                    }});
}

} // namespace nacre
