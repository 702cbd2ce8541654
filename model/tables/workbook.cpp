#include "model/tables/workbook.h"

#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/tables/xlsx_reader.h"

namespace nacre::tables {

QString Row::wordsAt(qsizetype column) const
{
    const Cell cell = at(column);
    return cell.kind == Cell::Kind::Fault ? QString() : cell.text.simplified();
}

qsizetype Row::filledCells() const
{
    return cells.size() - std::ranges::count_if(cells, &Cell::isEmpty);
}

qsizetype Sheet::width() const
{
    qsizetype widest = 0;
    for (const Row& row : rows)
        widest = std::max(widest, row.cells.size());
    return widest;
}

QString Sheet::placeOf(const Row& row, qsizetype column) const
{
    const QString cell = columnLetters(column) + QString::number(row.number);
    return name.isEmpty() ? cell : name + '!' + cell;
}

TextTable Sheet::texts() const
{
    TextTable table;
    for (const Row& row : rows) {
        QStringList& texts = table.rows.emplace_back();
        table.numbers.append(row.number);
        for (const Cell& cell : row.cells) {
            if (cell.kind == Cell::Kind::Fault)
                table.notices.append({"table-cell", placeOf(row, texts.size()) + ": " + cell.text});
            texts.append(cell.kind == Cell::Kind::Fault        ? QString()
                         : cell.kind == Cell::Kind::Percentage ? cell.text + " %"
                                                               : cell.text);
        }
    }
    return table;
}

Result<Workbook> Workbook::read(const QByteArray& bytes, const QString& encoding)
{
    if (bytes.startsWith("PK\x03\x04"))
        return readXlsx(bytes);
    if (bytes.startsWith("\xd0\xcf\x11\xe0"))
        return Failure{Tr::tr(
            "This is an old .xls workbook, or one with a password. Save it as .xlsx without one.")};
    const Result<TextTable> table = TextTable::read(bytes, encoding);
    if (!table)
        return table.failure();
    Sheet sheet;
    qsizetype count = 0;
    for (qsizetype index = 0; index < table->rows.size(); ++index) {
        if ((count += table->rows[index].size()) > mostCells)
            return tooManyCells();
        sheet.rows.append(Row{table->numbers[index]});
        for (const QString& text : table->rows[index])
            sheet.rows.last().cells.append({text});
    }
    return Workbook{{sheet}, table->notices};
}

Result<Workbook> Workbook::load(const QString& path, const QString& encoding)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    const Result<Workbook> book = bytes ? read(*bytes, encoding) : bytes.failure();
    return book ? book : book.failure().inFile(path);
}

Result<Sheet> Workbook::choose(const QString& name,
                               const std::function<qsizetype(const Sheet&)>& score,
                               QList<Notice>& remarks) const
{
    if (!name.isEmpty()) {
        const auto named = std::ranges::find_if(sheets, [&](const Sheet& each) {
            return each.name.compare(name, Qt::CaseInsensitive) == 0;
        });
        if (named == sheets.end())
            return Failure{Tr::tr("There is no sheet “%1” with rows. There are: %2.")
                               .arg(name, sheetNames().join(", "))};
        return *named;
    }
    const Sheet& best = *std::ranges::max_element(
        sheets, {}, [&](const Sheet& each) { return std::pair(!each.isHidden, score(each)); });
    QStringList others;
    for (const Sheet& each : sheets) {
        if (&each != &best && !each.isHidden)
            others.append(each.name);
    }
    if (!others.isEmpty())
        remarks.append({"table-sheet", Tr::tr("The sheet “%1” is read, and these are not: %2.")
                                           .arg(best.name, others.join(", "))});
    return best;
}

QStringList Workbook::sheetNames() const
{
    QStringList names;
    for (const Sheet& sheet : sheets)
        names.append(sheet.name);
    return names;
}

bool isTableName(const QString& path)
{
    return QStringList{"xlsx", "xlsm", "csv", "tsv"}.contains(path.section('.', -1),
                                                              Qt::CaseInsensitive);
}

QString columnLetters(qsizetype column)
{
    constexpr int letters = 26;
    const QChar last(u'A' + static_cast<int>(column % letters));
    return column < letters ? QString(last) : columnLetters(column / letters - 1) + last;
}

} // namespace nacre::tables
