#include "model/formats/text_table.h"

#include "model/base/cells.h"
#include "model/base/tr.h"
#include "model/formats/encoding.h"

#include <QMap>
#include <QRegularExpression>

namespace nacre {
namespace {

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

} // namespace

Result<TextTable> TextTable::read(const QByteArray& bytes, const QString& encoding)
{
    static const QRegularExpression declaration(R"re(\A"?sep=(.)"?\r?\n?)re");
    TextTable table;
    const Result<QByteArray> utf8 =
        encoding.isEmpty() ? decodeToUtf8(bytes, &table.notices) : decodeAs(encoding, bytes);
    if (!utf8)
        return utf8.failure();
    if (utf8->contains('\0'))
        return Failure{Tr::tr("This is not a text file. Save the table as CSV first.")};
    QString text = QString::fromUtf8(*utf8);
    const QString declared = declaration.match(text).captured(1);
    text.remove(declaration);

    table.rows = parseCells(text, declared.isEmpty() ? separatorOf(text) : declared.front());
    for (qsizetype index = 0; index < table.rows.size(); ++index) {
        if (filledCellsIn(table.rows[index]) > 0)
            table.numbers.append(index + 1);
    }
    table.rows.removeIf([](const QStringList& row) { return filledCellsIn(row) == 0; });
    if (table.rows.isEmpty())
        return Failure{Tr::tr("The file holds no rows.")};
    for (QStringList& row : table.rows)
        std::ranges::transform(row, row.begin(), unguardCell);
    return table;
}

qsizetype TextTable::width() const
{
    return rows.isEmpty() ? 0 : std::ranges::max(rows, {}, &QStringList::size).size();
}

qsizetype filledCellsIn(const QStringList& row)
{
    return std::ranges::count_if(row,
                                 [](const QString& cell) { return !cell.trimmed().isEmpty(); });
}

} // namespace nacre
