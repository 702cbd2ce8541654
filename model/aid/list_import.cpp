#include "model/aid/list_columns.h"
#include "model/aid/list_registers.h"
#include "model/aid/list_terms.h"
#include "model/aid/list_words.h"
#include "model/base/tr.h"
#include "model/templates/instantiation.h"
#include "model/validation/problem.h"

#include <QRegularExpression>

namespace nacre::aid {
namespace {

ListRow listRowOf(const QStringList& record, const QList<Column>& columns)
{
    ListRow row{{}, excerpt(record.join(' ').simplified())};
    for (qsizetype index = 0; index < std::min(record.size(), columns.size()); ++index) {
        if (const QString cell = record[index].trimmed(); !cell.isEmpty())
            row.cells.insert(columns[index].id, cell);
    }
    if (!row.cells.contains("name"))
        row.cells["name"] = row.cells.value("title");
    return row;
}

void noteUnusedColumns(ListPlan& plan, const RegisterList& list, const QList<QStringList>& records)
{
    if (list.header < 0)
        plan.notices.append(
            {"aid-headings", Tr::tr("No row names the columns. Check what each is taken for.")});
    for (qsizetype index = 0; index < list.columns.size(); ++index) {
        const Column& column = list.columns[index];
        const auto isFilled = [&](const QStringList& row) {
            return !row.value(index).trimmed().isEmpty();
        };
        if (!column.term.isEmpty() || column.id.endsWith(u"order")
            || std::ranges::none_of(records, isFilled))
            continue;
        plan.notices.append(
            {"aid-column",
             (column.id.isEmpty()
                  ? Tr::tr("The column “%1” is left out.")
                  : Tr::tr("The column “%1” is left out, since AID has no place for it."))
                 .arg(list.headingOf(index))});
    }
}

/// A list in which no row has an address stays whole.
void markRowsWithoutAddress(QList<ListRow>& rows, bool isHex)
{
    static const QRegularExpression numberOrPlaceholder(R"([\d{]|\A[A-F]{4}\z)");
    const auto hasAddress = [&](const ListRow& row) {
        return row.cells.contains("href")
               || row.cells.value("register").contains(numberOrPlaceholder)
               || ListedAddress::parse(row.cells.value("register"), isHex);
    };
    if (std::ranges::none_of(rows, hasAddress))
        return;
    for (ListRow& row : rows) {
        if (!hasAddress(row))
            row.fault = Tr::tr("The row “%1” has no address, so it is left out.").arg(row.text);
    }
}

/// A sum can stand in the column of addresses, and a meter can have a register named "Total".
void markTotal(QList<ListRow>& rows)
{
    static const QRegularExpression total(
        R"(\A(?:totals?|sum|summe|gesamt|итого|всего|合计|合計|합계):?\z)");
    ListRow& last = rows.last();
    const auto isSum = [&](const char* id) {
        double sum = 0;
        for (qsizetype index = 0; index < rows.size() - 1; ++index)
            sum += rows[index].cells.value(id).toDouble();
        bool isNumber = false;
        return last.cells.value(id).toDouble(&isNumber) == sum && isNumber;
    };
    // The sum of a single row is that row's value, which the next may well share.
    const auto saysNothing = [&](const char* id) {
        return !last.cells.contains(id) || (isSum(id) && (rows.size() > 2 || isSum("register")));
    };
    if (last.fault.isEmpty() && last.cells.contains("register")
        && last.cells.value("name").toLower().contains(total) && saysNothing("type")
        && saysNothing("function") && saysNothing("unit"))
        last.fault = Tr::tr("The row “%1” looks like a total, so it is left out.").arg(last.text);
}

/// A raw 2305 must not pass for 2305 V. Makers both multiply and divide by what they call a scale,
/// so it is quoted and not applied.
void quoteScalesInUnits(ListPlan& plan)
{
    static const QRegularExpression one(R"(\A(?:[x×*]?\s*1(?:[.,]0{1,2})?|[-–—]*|n/?a)\z)",
                                        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression zero(R"(\A(?:0(?:[.,]0+)?|[-–—]*|n/?a)\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression factor(R"(\A-?(?:0[.,]0*1|10+)(?![\d=]))");
    qsizetype scaled = 0;
    QString unitWithFactor;
    for (ListRow& row : plan.rows) {
        if (!row.fault.isEmpty())
            continue;
        if (unitWithFactor.isEmpty() && row.cells.value("unit").contains(factor))
            unitWithFactor = row.cells["unit"];
        QStringList remarks;
        if (!row.cells.value("scale").contains(one))
            remarks.append("scale " + row.cells["scale"]);
        if (!row.cells.value("offset").contains(zero))
            remarks.append("offset " + row.cells["offset"]);
        if (!remarks.isEmpty()) {
            row.cells["unit"] =
                QString(row.cells.value("unit") + " (" + remarks.join(", ") + ')').trimmed();
            ++scaled;
        }
    }
    if (scaled > 0)
        plan.notices.append({"aid-scale", Tr::tr("Values are read raw, without scale or offset. "
                                                 "Datapoints whose unit now says so: %L1.")
                                              .arg(scaled)});
    if (!unitWithFactor.isEmpty())
        plan.notices.append(
            {"aid-scale", Tr::tr("Units with a factor, such as “%1”, stay as written. Values are "
                                 "read raw, without that factor.")
                              .arg(excerpt(unitWithFactor))});
}

/// A word such as "OFF" in a range would make the file invalid.
void dropBoundsInWords(ListPlan& plan)
{
    static const QRegularExpression number(
        R"(\A[+\-−]?(?:[\d.,'’\s\x{a0}]+(?:[eE][+-]?\d+)?|INF)\z)");
    QStringList words;
    for (ListRow& row : plan.rows) {
        for (const char* bound : {"minimum", "maximum"}) {
            if (row.fault.isEmpty() && row.cells.contains(bound)
                && !row.cells[bound].contains(number))
                words.append(row.cells.take(bound));
        }
    }
    words.removeDuplicates();
    for (const QString& word : std::as_const(words))
        plan.notices.append(
            {"aid-row",
             Tr::tr("The limit “%1” is no number, so it is left out.").arg(excerpt(word))});
}

/// For the protocols whose `type` is that of JSON Schema.
void planDataTypes(ListPlan& plan)
{
    const QStringList& allowed = slotBelow(datapointSlotOf(Protocol::Other), u"type").choices;
    QStringList unknown;
    for (ListRow& row : plan.rows) {
        if (const QString access = listedAccess(row.cells.value("access")); !access.isEmpty())
            row.cells["access"] = access;
        const QString word = row.cells.value("type");
        if (word.isEmpty() || !row.fault.isEmpty() || allowed.contains(word, Qt::CaseInsensitive))
            continue;
        if (const auto type = ListedType::named(word))
            row.cells["type"] = type->payload.dataType();
        else
            unknown.append(word);
    }
    unknown.removeDuplicates();
    for (const QString& word : std::as_const(unknown))
        plan.notices.append({"aid-data-type", unknownTypeMessage(word)});
}

} // namespace

qsizetype ListPlan::importedRows() const
{
    return std::ranges::count(rows, QString(), &ListRow::fault);
}

ListPlan planImport(const RegisterList& list)
{
    const QList<QStringList> records = list.records();
    ListPlan plan{{}, list.table.notices};
    for (const QStringList& record : records)
        plan.rows.append(listRowOf(record, list.columns));
    markRowsWithoutAddress(plan.rows, hasHexAddresses(list));
    if (plan.rows.size() > 1)
        markTotal(plan.rows);
    if (list.protocol == Protocol::Modbus)
        planRegisters(plan, list);
    else
        planDataTypes(plan);
    quoteScalesInUnits(plan);
    dropBoundsInWords(plan);
    noteUnusedColumns(plan, list, records);
    for (const ListRow& row : std::as_const(plan.rows)) {
        if (!row.fault.isEmpty())
            plan.notices.append({"aid-row", row.fault});
        else if (row.cells.contains("aid:other") && !readOtherTerms(row.cells["aid:other"]))
            plan.notices.append({"aid-row", Tr::tr("The cell “aid:other” of the row “%1” cannot be "
                                                   "read, so its terms are left out.")
                                                .arg(row.text)});
    }
    return plan;
}

QList<Notice> importList(Transaction& change, const Path& place, const RegisterList& list)
{
    const Path assetInterface =
        isInterfaceAt(change.environment(), place)
            ? place
            : instantiate(change, {findOrInsertSubmodel(change, {place}, wholeTemplate())},
                          {wholeTemplate(), &interfaceSlotOf(list.protocol)});
    const ListPlan plan = planImport(list);
    const QList<Column> columns = columnsOf(list.protocol) + termColumns();
    QList<QStringList> cells;
    for (const ListRow& row : plan.rows) {
        if (!row.fault.isEmpty())
            continue;
        QStringList& line = cells.emplace_back();
        for (const Column& column : columns)
            line.append(row.cells.value(column.id));
    }
    fillDatapoints(change, assetInterface, datapointsOf(change.at(assetInterface)).size(), columns,
                   cells);
    return plan.notices;
}

} // namespace nacre::aid
