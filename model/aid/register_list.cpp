#include "model/aid/register_list.h"

#include "model/aid/list_columns.h"
#include "model/base/tr.h"
#include "model/tables/workbook.h"
#include "model/validation/problem.h"

#include <QRegularExpression>

namespace nacre::aid {
namespace {

qsizetype placeOfHeading(const QStringList& row, const QString& heading)
{
    const auto found = std::ranges::find_if(row, [&](const QString& cell) {
        return cell.simplified().compare(heading.simplified(), Qt::CaseInsensitive) == 0;
    });
    return found == row.end() ? -1 : found - row.begin();
}

} // namespace

Result<RegisterList> RegisterList::read(const QByteArray& bytes, Protocol protocol,
                                        const QString& encoding, const QString& sheet)
{
    RegisterList list{bytes, protocol};
    if (const Result<> decoded = list.readAgain(encoding, sheet); !decoded)
        return decoded.failure();
    return list;
}

Result<> RegisterList::readAgain(const QString& encoding, const QString& sheetName)
{
    const Result<tables::Workbook> book = tables::Workbook::read(bytes, encoding);
    if (!book)
        return book.failure();
    const auto score = [this](const tables::Sheet& each) {
        return (headerIn(each.texts().rows, protocol) < 0 ? 0 : tables::mostCells)
               + each.rows.size();
    };
    QList<Notice> notices = book->notices;
    const Result<tables::Sheet> chosen = book->choose(sheetName, score, notices);
    if (!chosen)
        return chosen.failure();
    sheets = book->sheetNames();
    sheet = chosen->name;
    table = chosen->texts();
    table.notices = notices + table.notices;
    setHeader(headerIn(table.rows, protocol));
    return Done{};
}

void RegisterList::setHeader(qsizetype row)
{
    header = row;
    QStringList headings = table.rows.value(header);
    headings.resize(table.width());
    // Only Modbus cells tell what they are. Others are taken in the order of the table.
    columns = header < 0 && protocol != Protocol::Modbus
                  ? columnsOf(protocol)
                  : guessColumns(headings, records(), protocol);
    columns.resize(headings.size());
}

void RegisterList::setMeaning(qsizetype column, const Column& meaning)
{
    if (const qsizetype former = columnOf(meaning.id); former >= 0)
        columns[former] = {};
    if (column >= 0)
        columns[column] = meaning;
}

Result<> RegisterList::chooseColumns(const QList<std::pair<QString, QString>>& choices)
{
    // A heading that Nacre does not know still tells which row holds the headings.
    for (const auto& choice : choices) {
        const auto row =
            std::ranges::find_if(std::as_const(table.rows), [&](const QStringList& each) {
                return placeOfHeading(each, choice.second) >= 0;
            });
        if (header < 0 && !choice.second.isEmpty() && choice.second.toInt() == 0
            && row != table.rows.cend())
            setHeader(row - table.rows.cbegin());
    }
    if (header < 0 && protocol != Protocol::Modbus && !choices.isEmpty())
        columns.fill({});
    const QList<Column> meanings = meaningsOf(protocol);
    QStringList ids;
    for (const Column& meaning : meanings)
        ids.append(meaning.id);
    for (const auto& [id, place] : choices) {
        const qsizetype meaning = id == u"address" ? 1 : ids.indexOf(id);
        if (meaning < 0)
            return Failure{Tr::tr("A column cannot mean “%1”. The meanings are: %2.")
                               .arg(excerpt(id), ids.join(", "))};
        const qsizetype column =
            place.toInt() > 0 ? place.toInt() - 1 : placeOfHeading(table.rows.value(header), place);
        if (!place.isEmpty() && (column < 0 || column >= columns.size()))
            return Failure{Tr::tr("The list has no column “%1”.").arg(excerpt(place))};
        setMeaning(place.isEmpty() ? -1 : column, meanings[meaning]);
    }
    return Done{};
}

qsizetype RegisterList::columnOf(QStringView meaning) const
{
    const auto found =
        std::ranges::find_if(columns, [&](const Column& each) { return each.id == meaning; });
    return found == columns.end() ? -1 : found - columns.begin();
}

QString RegisterList::headingOf(qsizetype column) const
{
    const QString heading = table.rows.value(header).value(column).simplified();
    return heading.isEmpty() ? QString::number(column + 1) : excerpt(heading);
}

QList<QStringList> RegisterList::records() const
{
    QList<QStringList> found = table.rows.mid(header + 1);
    // A row with a single cell in a wide table is a heading or a footnote.
    const qsizetype least = table.width() > 2 ? 2 : 1;
    found.removeIf([&](const QStringList& row) {
        return row == table.rows.value(header) || filledCellsIn(row) < least;
    });
    // Below the headings there may be a row of units or dashes.
    static const QRegularExpression remark(R"(\A\s*(\[.*\]|\(.*\)|[-–—]*)\s*\z)");
    if (header >= 0 && !found.isEmpty()
        && found.first().filter(remark).size() == found.first().size())
        found.removeFirst();
    return found;
}

} // namespace nacre::aid
