#include "model/aid/register_list.h"

#include "model/base/cells.h"
#include "model/base/tr.h"
#include "model/formats/encoding.h"
#include "model/metamodel/xs_value.h"
#include "model/validation/problem.h"

#include <QRegularExpression>

namespace nacre::aid {
namespace {

qsizetype filledCellsIn(const QStringList& row)
{
    return std::ranges::count_if(row,
                                 [](const QString& cell) { return !cell.trimmed().isEmpty(); });
}

/// 2 if the heading is one of the column's names, 1 if it has one as a word.
int likeness(const QString& heading, const Column& column)
{
    static const QRegularExpression remark(R"(\(.*\)|\[.*\]|[\W_]+)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    const QString plain = heading.toLower().replace(remark, " ").simplified();
    const QStringList names = column.otherTitles + QStringList{column.id, column.title.toLower()};
    if (names.contains(plain))
        return 2;
    const QStringList words = plain.split(' ');
    return words.size() <= 3
                   && std::ranges::any_of(words,
                                          [&](const QString& word) { return names.contains(word); })
               ? 1
               : 0;
}

QList<Column> columnsFor(const QStringList& headings, Protocol protocol)
{
    QList<Column> open = columnsOf(protocol);
    QList<Column> found(headings.size());
    for (const int wanted : {2, 1}) {
        for (qsizetype index = 0; index < headings.size(); ++index) {
            const auto match = std::ranges::find_if(open, [&](const Column& each) {
                return likeness(headings[index], each) == wanted;
            });
            if (found[index].id.isEmpty() && match != open.end())
                found[index] = open.takeAt(match - open.begin());
        }
    }
    // A list that only describes its rows has their names in that column.
    const auto title = std::ranges::find(found, "title", &Column::id);
    if (title != found.end() && open.value(0).id == u"name")
        *title = open.first();
    return found;
}

qsizetype knownHeadingsIn(const QStringList& row, Protocol protocol)
{
    constexpr qsizetype mostColumns = 200;
    return std::ranges::count_if(columnsFor(row.mid(0, mostColumns), protocol),
                                 [](const Column& each) { return !each.id.isEmpty(); });
}

/// The separator that gives the most rows of one width, and of those the widest rows.
QChar separatorOf(const QString& text)
{
    constexpr qsizetype sampleSize = 20'000;
    std::pair<qsizetype, qsizetype> best;
    QChar separator = u',';
    for (const QChar candidate : {u'\t', u';', u',', u'|'}) {
        QMap<qsizetype, qsizetype> rowsByWidth;
        for (const QStringList& row : parseCells(text.left(sampleSize), candidate)) {
            const std::pair score(row.size() > 1 ? ++rowsByWidth[row.size()] : 0, row.size());
            if (score.first > 0 && score > best) {
                best = score;
                separator = candidate;
            }
        }
    }
    return separator;
}

bool hasAddress(const QStringList& row, const QList<Column>& columns)
{
    static const QRegularExpression numberOrPlaceholder(R"([\d{])");
    for (qsizetype index = 0; index < columns.size(); ++index) {
        const QString cell = row.value(index).trimmed();
        if (columns[index].id == u"href")
            return !cell.isEmpty();
        if (columns[index].id == u"register")
            return cell.contains(numberOrPlaceholder);
    }
    return false;
}

} // namespace

Result<RegisterList> RegisterList::read(const QByteArray& csv, Protocol protocol)
{
    static const QRegularExpression declaration(R"re(\A"?sep=(.)"?\r?\n?)re");
    constexpr qsizetype latestHeader = 20;
    RegisterList list;
    const Result<QByteArray> utf8 = decodeToUtf8(csv, &list.notices);
    if (!utf8)
        return utf8.failure();
    if (utf8->contains('\0'))
        return Failure{Tr::tr("This is not a text file. Save the table as CSV first.")};
    QString text = QString::fromUtf8(*utf8);
    const QString declared = declaration.match(text).captured(1);
    text.remove(declaration);

    list.rows = parseCells(text, declared.isEmpty() ? separatorOf(text) : declared.front());
    list.rows.removeIf([](const QStringList& row) { return filledCellsIn(row) == 0; });
    if (list.rows.isEmpty())
        return Failure{Tr::tr("The file holds no rows.")};
    qsizetype mostKnown = 1;
    for (qsizetype row = 0; row < std::min(list.rows.size(), latestHeader); ++row) {
        if (const qsizetype known = knownHeadingsIn(list.rows[row], protocol); known > mostKnown) {
            mostKnown = known;
            list.header = row;
        }
    }
    return list;
}

qsizetype RegisterList::width() const
{
    return rows.isEmpty() ? 0 : std::ranges::max(rows, {}, &QStringList::size).size();
}

QList<Column> RegisterList::guessColumns(Protocol protocol) const
{
    QList<Column> columns = header < 0 ? columnsOf(protocol) : columnsFor(rows[header], protocol);
    columns.resize(width());
    return columns;
}

QList<QStringList> RegisterList::records() const
{
    QList<QStringList> found = rows.mid(header + 1);
    // A row with a single cell in a wide table is a heading or a footnote.
    const qsizetype least = width() > 2 ? 2 : 1;
    found.removeIf([&](const QStringList& row) {
        return row == rows.value(header) || filledCellsIn(row) < least;
    });
    // Below the headings there may be a row of units or dashes.
    static const QRegularExpression remark(R"(\A\s*(\[.*\]|\(.*\)|[-–—]*)\s*\z)");
    if (header >= 0 && !found.isEmpty()
        && found.first().filter(remark).size() == found.first().size())
        found.removeFirst();
    for (QStringList& row : found)
        std::ranges::transform(row, row.begin(), unguardCell);
    return found;
}

QList<Notice> dropRowsWithoutAddress(QList<QStringList>& records, const QList<Column>& columns)
{
    QList<QStringList> addressed;
    QList<Notice> notices;
    for (const QStringList& row : std::as_const(records)) {
        if (hasAddress(row, columns))
            addressed.append(row);
        else
            notices.append({"aid-row", Tr::tr("The row “%1” has no address, so it is left out.")
                                           .arg(excerpt(row.join(' ').simplified()))});
    }
    if (addressed.isEmpty())
        return {};
    records = addressed;
    return notices;
}

QByteArray toCsv(const Node& assetInterface, QChar separator)
{
    const QList<Column> columns = columnsOf(protocolOf(assetInterface));
    QList<QStringList> cells(datapointsOf(assetInterface).size() + 1);
    for (const Column& column : columns) {
        cells.first().append(column.id);
        for (qsizetype row = 0; const Node& datapoint : datapointsOf(assetInterface))
            cells[++row].append(guardCell(column.textOf(datapoint)));
    }
    return QString(QChar(QChar::ByteOrderMark) + formatCells(cells, separator)).toUtf8();
}

} // namespace nacre::aid
