#include "model/base/cells.h"
#include "model/base/tr.h"
#include "model/dictionaries/readers.h"
#include "model/dictionaries/xml_record.h"
#include "model/formats/encoding.h"

#include <QIODevice>

namespace nacre::dictionaries {
namespace {

/// The tables have millions of rows, so they are read one by one.
class CsvRows
{
public:
    explicit CsvRows(QIODevice& device) : m_device(device)
    {
        QString first = nextLine();
        if (first.startsWith(u"sep="))
            first = nextLine();
        // A spreadsheet may have saved the table with another separator.
        if (!first.contains(m_separator))
            m_separator = first.contains('\t') ? u'\t' : u',';
        const QStringList headings = cellsOf(first);
        m_width = headings.size();
        for (qsizetype index = 0; index < m_width; ++index)
            m_columns.insert(headings[index].trimmed().toLower(), index);
    }

    bool has(const QString& column) const { return m_columns.contains(column.toLower()); }
    QString operator[](const QString& column) const
    {
        return m_cells.value(m_columns.value(column.toLower(), -1)).trimmed();
    }
    qsizetype line() const { return m_line; }
    /// Otherwise its cells do not stand below their headings.
    bool isWhole() const { return m_cells.size() == m_width; }

    /// False at the end.
    bool next()
    {
        QString text;
        while (text.isEmpty() && !m_device.atEnd())
            text = nextLine();
        m_cells = cellsOf(text);
        // A quoted cell may go on in the next line.
        while (m_cells.size() < m_width && text.count('"') % 2 == 1
               && (m_separator + text).contains(m_separator + QString('"'))
               && text.size() < longestLine / 64 && !m_device.atEnd())
            m_cells = cellsOf(text += ' ' + nextLine());
        return !text.isEmpty();
    }

private:
    static constexpr qint64 longestLine = 1 << 20;

    QStringList cellsOf(const QString& text) const
    {
        return text.contains('"') ? parseCells(text, m_separator).value(0)
                                  : text.split(m_separator);
    }

    QString nextLine()
    {
        ++m_line;
        const qint64 size = m_device.readLine(m_buffer.data(), m_buffer.size());
        const Result<QByteArray> utf8 = decodeToUtf8(m_buffer.left(std::max<qint64>(size, 0)));
        QString text = utf8 ? QString::fromUtf8(*utf8) : QString();
        return text.remove('\r').remove('\n');
    }

    QIODevice& m_device;
    QChar m_separator = u';';
    QByteArray m_buffer = QByteArray(longestLine, '\0');
    QHash<QString, qsizetype> m_columns;
    QStringList m_cells;
    qsizetype m_width = 0;
    qsizetype m_line = 0;
};

Entry& takeNamedRow(const CsvRows& row, const QString& id, bool isClass, Collector& into)
{
    Entry& entry = into.entry(id, isClass);
    const QString language = languageTagOf(row["ISOLanguageCode"]);
    addText(entry.names, language, row["PreferredName"]);
    addText(entry.definitions, language, row["Definition"]);
    return entry;
}

using RowTaker = void (*)(const CsvRows&, Collector&);

RowTaker takerOfNames(const CsvRows& table)
{
    if (table.has("IrdiPR"))
        return [](const CsvRows& row, Collector& into) {
            Entry& entry = takeNamedRow(row, row["IrdiPR"], false, into);
            entry.dataType = iecTypeFor(row["DataType"]);
            entry.unitId = row["IrdiUN"];
        };
    if (table.has("IrdiCC"))
        return [](const CsvRows& row, Collector& into) {
            takeNamedRow(row, row["IrdiCC"], true, into).code = row["CodedName"];
        };
    if (table.has("IrdiVA"))
        return [](const CsvRows& row, Collector& into) {
            addText(into.valueNames[row["IrdiVA"]], languageTagOf(row["ISOLanguageCode"]),
                    row["PreferredName"]);
        };
    return nullptr;
}

RowTaker takerOfTable(const CsvRows& table)
{
    if (table.has("IrdiPR") && table.has("IrdiVA"))
        return [](const CsvRows& row, Collector& into) {
            into.valuesOf[row["IrdiPR"]].add(row["IrdiVA"]);
        };
    if (table.has("IrdiPR") && table.has("IrdiCC"))
        return [](const CsvRows& row, Collector& into) {
            into.propertiesOf[row["IrdiCC"]].add(row["IrdiPR"]);
        };
    if (table.has("IrdiUN") && !table.has("IrdiPR"))
        return [](const CsvRows& row, Collector& into) {
            const QString symbol =
                row["ShortName"].isEmpty() ? row["SINotation"] : row["ShortName"];
            if (!row["IrdiUN"].isEmpty())
                into.unitSymbols.insert(row["IrdiUN"], cleanText(symbol));
        };
    if (table.has("IrdiTarget"))
        return [](const CsvRows& row, Collector& into) {
            into.keywordsOf[row["IrdiTarget"]].append(row["KeywordValue/SynonymValue"]);
        };
    return table.has("PreferredName") ? takerOfNames(table) : nullptr;
}

} // namespace

Result<bool> readEclassCsv(QIODevice& device, Collector& into, const Progress& progress)
{
    CsvRows rows(device);
    const RowTaker take = takerOfTable(rows);
    if (!take)
        return false;
    into.system = "ECLASS";
    QList<qsizetype> broken;
    while (rows.next()) {
        if (rows.isWhole())
            take(rows, into);
        else
            broken.append(rows.line());
        if (rows.line() % 256 == 0
            && !progress.proceed(double(device.pos()) / double(device.size())))
            return Failure::cancellation();
    }
    into.entries.erase(QString());
    if (!broken.isEmpty())
        into.notices.append(
            {"rows-skipped", Tr::tr("Rows that are left out, since they have more or fewer cells "
                                    "than the headings: %1. The first is in line %2.")
                                 .arg(broken.size())
                                 .arg(broken.first())});
    return true;
}

} // namespace nacre::dictionaries
