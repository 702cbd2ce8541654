#include "model/product/time_series.h"

#include "model/base/tr.h"
#include "model/formats/text_table.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "model/product/names.h"
#include "model/product/vocabulary.h"

#include <QDateTime>
#include <QRegularExpression>

#include <numeric>

namespace nacre::product {
namespace {

constexpr double noReading = std::numeric_limits<double>::quiet_NaN();

/// The texts of one variable, wherever they were kept.
struct RecordColumn {
    Node meaning; ///< An element that names it.
    QStringList cells = {};
};

class RecordColumns
{
public:
    void put(const Node& meaning, qsizetype record, const QString& cell)
    {
        const QString& name = meaning.text(Attr::IdShort);
        if (!m_places.contains(name)) {
            m_places.insert(name, m_columns.size());
            m_columns.append({meaning});
        }
        QStringList& cells = m_columns[m_places[name]].cells;
        cells.resize(std::max(cells.size(), record + 1));
        cells[record] = cell;
    }

    const QList<RecordColumn>& all() const { return m_columns; }

private:
    QHash<QString, qsizetype> m_places;
    QList<RecordColumn> m_columns;
};

QList<RecordColumn> columnsOfRecords(const NodeList& records)
{
    RecordColumns columns;
    for (qsizetype index = 0; index < records.size(); ++index) {
        for (const Node& cell : records[index].list(Attr::Value)) {
            if (cell.is(Class::Property))
                columns.put(cell, index, cell.text(Attr::Value));
        }
    }
    return columns.all();
}

Result<QList<RecordColumn>> columnsOfArrays(const Source& source, const QList<Element>& variables)
{
    static const QRegularExpression pair(R"re(\[\s*(\d+)\s*,\s*"?([^\]\["]*)"?\s*\])re");
    RecordColumns columns;
    QHash<QString, qsizetype> records;
    for (const Element& variable : variables) {
        const Element array = find(variable, "series/values");
        const std::optional<Part> blob = source.partOf(array);
        const Result<QByteArray> bytes =
            blob ? blob->content.read() : array.node.text(Attr::Value).toUtf8();
        if (!bytes)
            return bytes.failure();
        Node meaning = variable.node;
        for (const Node& each : variable.node.list(Attr::Value)) {
            if (each.is(Class::Property) && each.identity() != array.node.identity()
                && !Term::named("series/record-id").matches(each))
                meaning = each;
        }
        for (const QRegularExpressionMatch& match : pair.globalMatch(QString::fromUtf8(*bytes))) {
            const qsizetype record = records.value(match.captured(1), records.size());
            records.insert(match.captured(1), record);
            columns.put(meaning, record, match.captured(2));
        }
    }
    return columns.all();
}

double readingIn(const QString& cell, bool hasDecimalComma = false)
{
    bool isNumber = false;
    const double value =
        (hasDecimalComma ? QString(cell).replace(',', '.') : cell).toDouble(&isNumber);
    // Beyond this, the span of an axis would overflow.
    constexpr double largest = 1e300;
    if (isNumber)
        return std::abs(value) < largest ? value : noReading;
    if (cell.compare(u"true", Qt::CaseInsensitive) == 0)
        return 1;
    return cell.compare(u"false", Qt::CaseInsensitive) == 0 ? 0 : noReading;
}

QList<double> readingsIn(const QStringList& cells)
{
    // "1,234" alone may as well be above a thousand.
    static const QRegularExpression decimalComma(R"(\A\s*[+-]?(?:\d+,(?!\d{3}\s*\z)|0,|\d{4,},))");
    const bool hasDecimalComma =
        std::ranges::none_of(cells, [](const QString& cell) { return cell.contains('.'); })
        && std::ranges::any_of(cells, [](const QString& cell) {
               return cell.contains(',') && cell.contains(decimalComma);
           });
    QList<double> values;
    values.reserve(cells.size());
    for (const QString& cell : cells)
        values.append(readingIn(cell, hasDecimalComma));
    return values;
}

bool namesTimeZone(QStringView moment)
{
    const QStringView time = moment.mid(11);
    return time.endsWith('Z') || time.contains('+') || time.contains('-');
}

/// Without a zone, the time as written, whatever zone this computer is in.
double momentIn(const QString& cell)
{
    QString text = cell.trimmed();
    if (text.size() < 10 || text[4] != '-')
        return noReading;
    if (!namesTimeZone(text))
        text += text.size() == 10 ? "T00:00Z" : "Z";
    const QDateTime moment = QDateTime::fromString(text, Qt::ISODateWithMs);
    return moment.isValid() ? static_cast<double>(moment.toMSecsSinceEpoch()) : noReading;
}

Result<QList<RecordColumn>> columnsOfFile(const Source& source, const Element& file)
{
    const std::optional<Part> part = source.partOf(file);
    const QString name =
        file.node.is(Class::File) ? source.textOf(file) : file.node.text(Attr::IdShort);
    if (!part)
        return Failure{
            Tr::tr("The records are in “%1”, which the package does not hold.").arg(name)};
    const Result<QByteArray> bytes = part->content.read();
    if (!bytes)
        return bytes.failure();
    if (const QByteArray start = bytes->left(100).trimmed();
        start.startsWith('{') || start.startsWith('['))
        return Failure{Tr::tr("Nacre draws records from CSV files, and “%1” is none.").arg(name)};
    const Result<TextTable> table = TextTable::read(*bytes);
    if (!table)
        return table.failure().inFile(name);
    const QStringList& first = table->rows.first();
    const bool hasHeadings = std::ranges::any_of(first, [](const QString& cell) {
        return !cell.trimmed().isEmpty() && std::isnan(readingIn(cell, true))
               && std::isnan(momentIn(cell));
    });
    QList<RecordColumn> columns;
    for (qsizetype index = 0; index < first.size(); ++index) {
        const QString heading = hasHeadings ? first[index].trimmed() : QString();
        RecordColumn column{build::property(
            heading.isEmpty() ? Tr::tr("Column %1").arg(index + 1) : heading, "xs:string")};
        for (qsizetype row = hasHeadings ? 1 : 0; row < table->rows.size(); ++row)
            column.cells.append(table->rows[row].value(index));
        columns.append(column);
    }
    return columns;
}

Element dataFileOf(const Element& segment)
{
    for (const Element& child : segment.children()) {
        if ((child.node.is(Class::File) || child.node.is(Class::Blob)) && isFilled(child.node))
            return child;
    }
    return {};
}

Result<QList<RecordColumn>> columnsOfSegment(const Source& source, const Segment& segment)
{
    if (segment.isLinked)
        return Failure{Tr::tr("The records are in a database, which Nacre does not query: %1")
                           .arg(source.textOf(find(segment.element, "series/endpoint")))};
    if (const Element records = find(segment.element, "series/records"); records.isContainer())
        return columnsOfRecords(records.node.list(Attr::Value));
    if (const Element file = dataFileOf(segment.element))
        return columnsOfFile(source, file);
    if (const QList<Element> variables = findAll(segment.element, "series/variable");
        !variables.isEmpty())
        return columnsOfArrays(source, variables);
    NodeList records;
    for (const Element& record : findAll(segment.element, "series/record"))
        records.append(record.node);
    return columnsOfRecords(records);
}

/// Records and headings are often bare. The layout in the metadata then has concept and unit.
void takeMeaningsFrom(const Element& submodel, QList<RecordColumn>& columns)
{
    for (const Element& variable :
         find(find(submodel, "series/metadata"), "series/record").children()) {
        for (RecordColumn& column : columns) {
            if (!column.meaning.has(Attr::SemanticId)
                && column.meaning.text(Attr::IdShort)
                           .compare(variable.node.text(Attr::IdShort), Qt::CaseInsensitive)
                       == 0)
                column.meaning = variable.node;
        }
    }
}

QString firstMomentIn(const RecordColumn& column)
{
    constexpr qsizetype sampled = 20;
    for (const QString& cell : column.cells.mid(0, sampled)) {
        if (!std::isnan(momentIn(cell)))
            return cell.trimmed();
    }
    return {};
}

/// Moves the column of times out of `columns`, into the series.
void takeTimes(Series& series, QList<RecordColumn>& columns, const Source& source)
{
    const auto rank = [](const RecordColumn& column) {
        // A heading may go on with its unit, as "Time [s]" does.
        static const QRegularExpression unit(R"(\s*[\[(].*)");
        const Node bare = column.meaning.with(
            Attr::IdShort, QString(column.meaning.text(Attr::IdShort)).remove(unit));
        return (firstMomentIn(column).isEmpty() ? 0 : 2)
               + (Term::named("series/time").matches(bare) ? 1 : 0);
    };
    const auto best = std::ranges::max_element(columns, {}, rank);
    if (rank(*best) == 0) {
        series.times.resize(best->cells.size());
        std::iota(series.times.begin(), series.times.end(), 1);
        series.timeTitle = Tr::tr("Number of the record");
        return;
    }
    const RecordColumn column = columns.takeAt(best - columns.begin());
    const QString moment = firstMomentIn(column);
    if (moment.isEmpty()) {
        const QString unit = unitOf(column.meaning, source.resolver);
        series.times = readingsIn(column.cells);
        series.timeTitle = wordsOf(column.meaning.text(Attr::IdShort))
                           + (unit.isEmpty() ? unit : QString(" (" + unit + ')'));
        return;
    }
    series.clock = namesTimeZone(moment) ? Series::Clock::Utc : Series::Clock::Wall;
    series.timeTitle = namesTimeZone(moment) ? Tr::tr("Time (UTC)") : Tr::tr("Time");
    for (const QString& cell : column.cells)
        series.times.append(momentIn(cell));
}

void takeVariables(Series& series, const QList<RecordColumn>& columns, const Source& source)
{
    NodeList meanings;
    for (const RecordColumn& column : columns)
        meanings.append(column.meaning);
    const QStringList names = namesOf(meanings, source.resolver, source.display.language);
    for (qsizetype index = 0; index < columns.size(); ++index) {
        const RecordColumn& column = columns[index];
        if (Term::named("series/record-id").matches(column.meaning))
            continue;
        const QList<double> values = readingsIn(column.cells);
        qsizetype unread = 0;
        for (qsizetype row = 0; row < values.size(); ++row)
            unread += std::isnan(values[row]) && !column.cells[row].trimmed().isEmpty() ? 1 : 0;
        if (unread > 0)
            series.remarks.append(
                Tr::tr("Values of “%1” that are no numbers, and are left out: %2.")
                    .arg(names[index], source.display.locale.toString(unread)));
        if (!std::ranges::all_of(values, [](double value) { return std::isnan(value); }))
            series.variables.append(
                {names[index], unitOf(column.meaning, source.resolver), values});
    }
}

void sortByTime(Series& series)
{
    QList<qsizetype> order;
    for (qsizetype index = 0; index < series.times.size(); ++index) {
        if (!std::isnan(series.times.at(index)))
            order.append(index);
    }
    if (const qsizetype untimed = series.times.size() - order.size(); untimed > 0)
        series.remarks.append(
            Tr::tr("Records without a readable time, which are left out: %L1.").arg(untimed));
    else if (std::ranges::is_sorted(series.times))
        return;
    std::ranges::stable_sort(order, {}, [&](qsizetype index) { return series.times.at(index); });
    const auto rearrange = [&](QList<double>& values) {
        QList<double> sorted;
        for (const qsizetype index : std::as_const(order))
            sorted.append(values.at(index));
        values = sorted;
    };
    rearrange(series.times);
    for (SeriesVariable& variable : series.variables)
        rearrange(variable.values);
}

} // namespace

QList<Segment> segmentsOf(const Source& source, const Element& submodel)
{
    QList<Segment> segments;
    for (const Element& element : findBelow(submodel, "series/segment")) {
        QString name = source.textOf(find(element, "series/name"));
        if (const Element file = dataFileOf(element); name.isEmpty() && file.node.is(Class::File))
            name = source.textOf(file);
        if (name.isEmpty())
            name = wordsOf(element.node.text(Attr::IdShort));
        segments.append({element,
                         name.isEmpty() ? Tr::tr("Segment %1").arg(segments.size() + 1) : name,
                         bool(find(element, "series/endpoint"))});
    }
    std::ranges::stable_sort(segments, {}, &Segment::isLinked);
    return segments;
}

Result<Series> readSeries(const Source& source, const Element& submodel, const Segment& segment)
{
    Result<QList<RecordColumn>> columns = columnsOfSegment(source, segment);
    if (!columns)
        return columns.failure();
    qsizetype records = 0;
    for (const RecordColumn& column : std::as_const(*columns))
        records = std::max(records, column.cells.size());
    if (records == 0)
        return Failure{Tr::tr("This segment has no records.")};
    for (RecordColumn& column : *columns)
        column.cells.resize(records);
    takeMeaningsFrom(submodel, *columns);
    Series series;
    takeTimes(series, *columns, source);
    takeVariables(series, *columns, source);
    sortByTime(series);
    if (series.times.isEmpty())
        return Failure{Tr::tr("No record has a time that Nacre can read. It takes numbers, and "
                              "times such as 2024-04-22T14:30:00Z.")};
    if (series.variables.isEmpty())
        return Failure{Tr::tr("The records hold no numbers to draw.")};
    return series;
}

QList<SeriesColumn> reduced(const QList<double>& times, const QList<double>& values, double from,
                            double to, int width)
{
    const qsizetype begin = std::ranges::lower_bound(times, from) - times.begin();
    const qsizetype end = std::ranges::upper_bound(times, to) - times.begin();
    const double* const time = times.constData();
    const double* const value = values.constData();
    const double perUnit = to > from ? width / (to - from) : 0;
    QList<SeriesColumn> columns;
    SeriesColumn* column = nullptr;
    int lastPlace = -2;
    bool followsGap = true;
    const qsizetype stop = std::min(end + 1, times.size());
    for (qsizetype index = std::max<qsizetype>(begin - 1, 0); index < stop; ++index) {
        const double y = value[index];
        if (std::isnan(y)) {
            followsGap = true;
            continue;
        }
        int place = index < begin ? -1 : width + 1;
        if (index >= begin && index < end)
            place = static_cast<int>((time[index] - from) * perUnit);
        if (place != lastPlace)
            column = &columns.emplace_back(SeriesColumn{time[index], y, y, y, y, followsGap});
        else if (y < column->lowest)
            column->lowest = y;
        else if (y > column->highest)
            column->highest = y;
        column->last = y;
        lastPlace = place;
        followsGap = false;
    }
    return columns;
}

} // namespace nacre::product
