#include "model/exchange/value_import.h"

#include "model/authoring/new_product.h"
#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/exchange/addresses.h"
#include "model/exchange/explorer_list.h"
#include "model/exchange/value_rows.h"
#include "model/product/vocabulary.h"

namespace nacre::exchange {
namespace {

Path submodelForRows(Transaction& change, const ImportOptions& options, bool isDataSheet)
{
    if (!options.submodel.isEmpty())
        return options.submodel;
    QList<Path> candidates = allSubmodelsOf(change.environment());
    if (isDataSheet
        && (candidates.size() > 1
            || product::kindOf(change.at(candidates.value(0))) != product::Kind::Other))
        candidates.removeIf([&](const Path& path) {
            return product::kindOf(change.at(path)) != product::Kind::TechnicalData;
        });
    else if (!isDataSheet)
        candidates.removeIf([&](const Path& path) {
            return product::kindOf(change.at(path)) != product::Kind::Other;
        });
    if (candidates.size() == 1)
        return candidates.first();
    if (isDataSheet)
        return authoring::addSubmodel(change, {}, options.author.library.named("technical-data"),
                                      options.author);
    const bool hasOneShell = change.environment().list(Attr::AssetAdministrationShells).size() == 1;
    return add(change, {hasOneShell ? Path{{Attr::AssetAdministrationShells, 0}} : Path()},
               blankNode(Class::Submodel, options.author.ids));
}

void noteUnusedColumns(const tables::Sheet& sheet, const Headings& headings, ImportReport& report)
{
    QStringList unused;
    for (qsizetype place = 0; place < sheet.width(); ++place) {
        const auto isFilled = [place](const tables::Row& row) { return !row.at(place).isEmpty(); };
        if (!headings.places.values().contains(place)
            && std::any_of(sheet.rows.begin() + headings.row + 1, sheet.rows.end(), isFilled))
            unused.append(tables::columnLetters(place));
    }
    if (!unused.isEmpty())
        report.notices.append(
            {"table-column", Tr::tr("These columns are left out: %1.").arg(unused.join(", "))});
}

/// A sheet without headings is taken for names, values and units if it is no wider than that.
Result<Headings> headingsOf(const tables::Sheet& sheet, ImportReport& report)
{
    if (const Headings found = Headings::of(sheet); found.row >= 0)
        return found;
    qsizetype first = sheet.width();
    for (const tables::Row& row : sheet.rows)
        first = std::min(first, std::ranges::find(row.cells, false, &tables::Cell::isEmpty)
                                    - row.cells.begin());
    const auto hasNumberForUnit = [first](const tables::Row& row) {
        return row.wordsAt(first + 2).replace(',', '.').toDouble() > 1;
    };
    if (sheet.width() - first < 2 || sheet.width() - first > 3
        || std::ranges::any_of(sheet.rows, hasNumberForUnit))
        return Failure{Tr::tr("No row has the headings “Value” and “Name” or “Path”. For a table "
                              "with one product in each row, make a series."),
                       sheet.name};
    report.notices.append(
        {"table-headings",
         Tr::tr("No row names the columns, so they are taken for name, value and unit.")});
    return Headings{-1,
                    {{Column::Name, first}, {Column::Value, first + 1}, {Column::Unit, first + 2}}};
}

/// All sheets with paths, since each says where its values go. Else one sheet.
Result<QList<tables::Sheet>> sheetsToImport(const tables::Workbook& book,
                                            const ImportOptions& options, ImportReport& report)
{
    QList<tables::Sheet> sheets = book.sheets;
    sheets.removeIf([](const tables::Sheet& each) {
        return each.isHidden || !Headings::of(each).places.contains(Column::Path);
    });
    if (sheets.size() > 1 && options.sheet.isEmpty())
        return sheets;
    const auto score = [](const tables::Sheet& each) {
        return Headings::of(each).places.size() + (isExplorerList(each) ? 3 : 0);
    };
    const Result<tables::Sheet> chosen = book.choose(options.sheet, score, report.notices);
    return chosen ? Result(QList{*chosen}) : chosen.failure();
}

} // namespace

Result<ImportReport> importValues(Transaction& change, const tables::Workbook& book,
                                  const ImportOptions& options, const Progress& progress)
{
    ImportReport report{.notices = book.notices};
    const Result<QList<tables::Sheet>> sheets = sheetsToImport(book, options, report);
    if (!sheets)
        return sheets.failure();
    Path usual;
    for (const tables::Sheet& sheet : *sheets) {
        const auto usualSubmodel = [&] {
            if (usual.isEmpty())
                usual = submodelForRows(change, options, !isExplorerList(sheet));
            return usual;
        };
        if (isExplorerList(sheet)) {
            importExplorerList(change, usualSubmodel(), sheet, options, report);
            continue;
        }
        const Result<Headings> headings = headingsOf(sheet, report);
        if (!headings)
            return headings.failure();
        noteUnusedColumns(sheet, *headings, report);
        importValueRows(change, sheet, *headings, usualSubmodel, options, report, progress);
    }
    if (!usual.isEmpty())
        change.focusOn(usual);
    return progress.proceed(1) ? Result(report) : Failure::cancellation();
}

} // namespace nacre::exchange
