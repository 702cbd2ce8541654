#include "model/tables/xlsx_reader.h"

#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/package/part_content.h"
#include "model/package/part_names.h"
#include "model/package/zip_archive.h"
#include "model/tables/number_format.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace nacre::tables {
namespace {

constexpr qsizetype mostRows = 1'048'576;
constexpr qsizetype mostColumns = 16'384;

/// The XML parts of a workbook.
class WorkbookParts
{
public:
    explicit WorkbookParts(const std::shared_ptr<const ZipArchive>& archive)
    {
        for (qsizetype index = 0; index < archive->entries().size(); ++index)
            m_parts.insert(partKey(toPartName(archive->entries()[index].name)),
                           PartContent(archive, index));
    }

    /// Calls `visit` at the start of each element. It may read on, or raise an error.
    Result<> scan(const QString& name, const std::function<void(QXmlStreamReader&)>& visit)
    {
        const auto part = m_parts.constFind(partKey(name));
        if (part == m_parts.cend())
            return Failure{Tr::tr("The workbook lacks this part."), name};
        // Many sheets may name one part, so the limit holds for all that is unpacked.
        if ((m_unpacked += part->size()) > limits::payloadBytes)
            return limits::tooLarge();
        const Result<QByteArray> bytes = part->read();
        if (!bytes)
            return bytes.failure().within(name);
        QXmlStreamReader xml(*bytes);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::DTD)
                xml.raiseError(Tr::tr("A workbook must not have a DTD."));
            else if (xml.isStartElement())
                visit(xml);
        }
        return xml.hasError() ? Result<>(Failure{xml.errorString(), name}) : Done{};
    }

    /// The targets of a part's relationships, by their ids and by the last word of their types.
    Result<QHash<QString, QString>> targetsOf(const QString& source)
    {
        QHash<QString, QString> targets;
        const Result<> read = scan(relationshipsPartOf(source), [&](QXmlStreamReader& xml) {
            const QString target = toPartName(xml.attributes().value("Target").toString(), source);
            targets.insert(xml.attributes().value("Id").toString(), target);
            targets.insert('/' + xml.attributes().value("Type").toString().section('/', -1),
                           target);
        });
        return read ? Result(targets) : read.failure();
    }

private:
    QHash<QString, PartContent> m_parts;
    qint64 m_unpacked = 0;
};

/// Control characters are written as "_x000D_".
QString withoutCellEscapes(const QString& text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += text.sliced(done, match.capturedStart() - done)
                 + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.sliced(done);
}

/// Of all runs of a text, without their phonetic readings.
QString richTextOf(QXmlStreamReader& xml, bool isRun = false)
{
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t")
            text += withoutCellEscapes(xml.readElementText());
        else if (xml.name() == u"r" && !isRun)
            text += richTextOf(xml, true);
        else
            xml.skipCurrentElement();
    }
    return text;
}

struct CellPlace {
    qsizetype row = 0;     ///< From 1.
    qsizetype column = -1; ///< From 0.

    static CellPlace parse(QStringView name)
    {
        CellPlace place;
        for (; !name.isEmpty() && name[0] >= u'A' && name[0] <= u'Z' && place.column < mostColumns;
             name = name.sliced(1))
            place.column = (place.column + 1) * 26 + name[0].unicode() - u'A';
        place.row = name.toInt();
        return place;
    }

    bool isValid() const
    {
        return row > 0 && row <= mostRows && column >= 0 && column < mostColumns;
    }
};

class XlsxReader
{
public:
    explicit XlsxReader(const std::shared_ptr<const ZipArchive>& archive) : m_parts(archive) {}

    Result<Workbook> read()
    {
        const auto ofPackage = m_parts.targetsOf("/");
        const QString main = ofPackage ? ofPackage->value("/officeDocument") : QString();
        const Failure other{
            Tr::tr("This zip is no .xlsx workbook. Save the table as .xlsx or CSV.")};
        if (!main.endsWith(u".xml", Qt::CaseInsensitive))
            return other;
        const auto targets = m_parts.targetsOf(main);
        Result<> done =
            targets
                ? m_parts.scan(main, [&](QXmlStreamReader& xml) { readOverview(xml, *targets); })
                : targets.failure();
        if (done && m_book.sheets.isEmpty())
            return other;
        if (done && targets->contains("/sharedStrings"))
            done = readStrings(targets->value("/sharedStrings"));
        if (done && targets->contains("/styles"))
            done = readFormats(targets->value("/styles"));
        for (qsizetype index = 0; done && index < m_book.sheets.size(); ++index)
            done = readSheet(m_book.sheets[index], m_sheetParts[index]);
        if (!done)
            return done.failure();
        m_book.sheets.removeIf([](const Sheet& sheet) { return sheet.rows.isEmpty(); });
        return m_book.sheets.isEmpty() ? Failure{Tr::tr("The file holds no rows.")}
                                       : Result(m_book);
    }

private:
    static bool isSet(const QXmlStreamReader& xml, const char* attribute)
    {
        const QString value = xml.attributes().value(attribute).toString();
        return value == u"1" || value == u"true";
    }

    void readOverview(QXmlStreamReader& xml, const QHash<QString, QString>& targets)
    {
        if (xml.name() == u"workbookPr")
            m_countsFrom1904 = m_countsFrom1904 || isSet(xml, "date1904");
        if (xml.name() != u"sheet")
            return;
        const QXmlStreamAttributes attributes = xml.attributes();
        const auto id =
            std::ranges::find(attributes, QStringView(u"id"), &QXmlStreamAttribute::name);
        m_sheetParts.append(id == attributes.end() ? QString()
                                                   : targets.value(id->value().toString()));
        m_book.sheets.append({attributes.value("name").toString(),
                              {},
                              attributes.value("state").endsWith(u"idden")});
    }

    Result<> readStrings(const QString& part)
    {
        return m_parts.scan(part, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si" && spend(1, xml))
                m_strings.append(richTextOf(xml));
        });
    }

    Result<> readFormats(const QString& part)
    {
        QHash<int, QString> codes;
        return m_parts.scan(part, [&](QXmlStreamReader& xml) {
            const auto id = [&] { return xml.attributes().value("numFmtId").toInt(); };
            if (xml.name() == u"numFmt")
                codes.insert(id(), xml.attributes().value("formatCode").toString());
            for (const bool isList = xml.name() == u"cellXfs";
                 isList && xml.readNextStartElement() && spend(1, xml); xml.skipCurrentElement())
                m_formats.append({id(), codes.value(id())});
        });
    }

    Result<> readSheet(Sheet& sheet, const QString& part)
    {
        QMap<qsizetype, QList<Cell>> rows;
        CellPlace place;
        bool isHiddenRow = false;
        QSet<qsizetype> hiddenRows;
        const Result<> read = m_parts.scan(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                const int number = xml.attributes().value("r").toInt();
                place = {number > 0 ? number : place.row + 1};
                isHiddenRow = isSet(xml, "hidden");
            } else if (xml.name() == u"c") {
                const QString name = xml.attributes().value("r").toString();
                place = name.isEmpty() ? CellPlace{place.row, place.column + 1}
                                       : CellPlace::parse(name);
                if (const Cell cell = readCell(xml);
                    !cell.isEmpty() && put(rows, place, cell, xml) && isHiddenRow)
                    hiddenRows.insert(place.row);
            } else if (xml.name() == u"mergeCell") {
                fillMerged(rows, xml);
            }
        });
        for (const auto [number, cells] : rows.asKeyValueRange())
            sheet.rows.append({number, cells});
        if (!hiddenRows.isEmpty())
            m_book.notices.append(
                {"table-hidden-rows",
                 Tr::tr("Rows that are hidden or filtered out count too. The sheet “%1” has %L2.")
                     .arg(sheet.name)
                     .arg(hiddenRows.size())});
        return read;
    }

    Cell readCell(QXmlStreamReader& xml) const
    {
        const QString type = xml.attributes().value("t").toString();
        const NumberFormat format = m_formats.value(xml.attributes().value("s").toInt());
        std::optional<QString> value;
        bool isFormula = false;
        while (xml.readNextStartElement()) {
            isFormula = isFormula || xml.name() == u"f";
            if (xml.name() == u"v")
                value = withoutCellEscapes(xml.readElementText());
            else if (xml.name() == u"is")
                value = richTextOf(xml);
            else
                xml.skipCurrentElement();
        }
        if (isFormula && (!value || (value->isEmpty() && type != u"str")))
            return {Tr::tr("The formula has no stored result. Open the workbook in a spreadsheet, "
                           "and save it."),
                    Cell::Kind::Fault};
        return !value || value->isEmpty() ? Cell() : cellOf(*value, type, format);
    }

    Cell cellOf(const QString& value, const QString& type, const NumberFormat& format) const
    {
        if (type == u"str" || type == u"inlineStr")
            return {value};
        if (type == u"b")
            return {value == u"1" || value == u"true" ? "true" : "false"};
        if (type == u"d")
            return {QString(value).remove("T00:00:00"), Cell::Kind::Moment};
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (type == u"s" && isNumber && number >= 0
            && number < static_cast<double>(m_strings.size()))
            return {m_strings[static_cast<qsizetype>(number)]};
        if (type == u"s" || !isNumber || !std::isfinite(number))
            return {Tr::tr("The cell shows the error %1.").arg(value.left(20)), Cell::Kind::Fault};
        return format.cellOf(number, m_countsFrom1904);
    }

    /// A cell that is merged across a row with nothing else in it is a title, and stays one cell.
    void fillMerged(QMap<qsizetype, QList<Cell>>& rows, QXmlStreamReader& xml)
    {
        const QString range = xml.attributes().value("ref").toString();
        const CellPlace first = CellPlace::parse(range.section(':', 0, 0));
        const CellPlace last = CellPlace::parse(range.section(':', 1));
        const Row top{first.row, rows.value(first.row)};
        const Cell cell = top.at(first.column);
        if (cell.isEmpty() || top.filledCells() == 1 || !last.isValid())
            return;
        for (CellPlace each = first; each.row <= last.row && !xml.hasError(); ++each.row) {
            for (each.column = first.column; each.column <= last.column && rows.contains(each.row);
                 ++each.column)
                put(rows, each, cell, xml);
        }
    }

    bool put(QMap<qsizetype, QList<Cell>>& rows, CellPlace place, const Cell& cell,
             QXmlStreamReader& xml)
    {
        if (!place.isValid()) {
            xml.raiseError(Tr::tr("A cell lies outside the sheet."));
            return false;
        }
        QList<Cell>& cells = rows[place.row];
        if (!spend(std::max<qsizetype>(place.column + 1 - cells.size(), 1), xml))
            return false;
        cells.resize(std::max(cells.size(), place.column + 1));
        cells[place.column] = cell;
        return true;
    }

    bool spend(qsizetype cells, QXmlStreamReader& xml)
    {
        // A text is counted where it is shared and where it is used.
        if ((m_spent += cells) > 2 * mostCells)
            xml.raiseError(tooManyCells().cause);
        return !xml.hasError();
    }

    WorkbookParts m_parts;
    Workbook m_book;
    QStringList m_sheetParts;
    QStringList m_strings;
    QList<NumberFormat> m_formats;
    bool m_countsFrom1904 = false;
    qsizetype m_spent = 0;
};

} // namespace

Result<Workbook> readXlsx(const QByteArray& bytes)
{
    const Result<std::shared_ptr<const ZipArchive>> archive = ZipArchive::open(bytes);
    return archive ? XlsxReader(*archive).read() : archive.failure();
}

Failure tooManyCells()
{
    return {Tr::tr("The table has more than %L1 cells. Split it.").arg(mostCells)};
}

} // namespace nacre::tables
