#include "model/aid/list_registers.h"

#include "model/aid/list_columns.h"
#include "model/aid/list_words.h"
#include "model/base/tr.h"
#include "model/validation/problem.h"

#include <QRegularExpression>

namespace nacre::aid {
namespace {

constexpr auto zeroBasedCell = "aid:forms/modv_zeroBasedAddressing";

/// The function that reads the table on which `code` works.
int readingCodeOf(int code)
{
    if (code == 5 || code == 15)
        return 1;
    return code == 6 || code == 16 ? 3 : code;
}

/// Takes the table out of the number's first digit. False if the number does not follow the rule.
bool applyModiconRule(ListedAddress& address, QString& function)
{
    static const QHash<int, QString> codes{{0, "1"}, {1, "2"}, {3, "4"}, {4, "3"}};
    if (address.isHex)
        return false;
    if (address.digits < 5 && !function.isEmpty())
        return address.number > 0;
    const int span = address.digits > 5 ? 100'000 : 10'000;
    const std::optional<QString> reading = listedFunction(codes.value(address.number / span));
    address.number %= span;
    if (!reading || address.number == 0)
        return false;
    if (function.isEmpty())
        function = *reading;
    return readingCodeOf(functionCodeOf(function)) == functionCodeOf(*reading);
}

QString requestText(const ListRow& row, int number)
{
    constexpr int lastAddress = 0xffff;
    const QString flag = row.cells.value(zeroBasedCell).toLower();
    const int address = flag == u"true" || flag == u"1" ? number : number - 1;
    const QString function = row.cells.value("function");
    const int code = function.isEmpty() ? 3 : functionCodeOf(function);
    if (address < 0 || address > lastAddress || code == 0)
        return Tr::tr("no valid request");
    return Tr::tr("function %1, address %2").arg(code).arg(address);
}

bool isPartOfRegister(const ListRow& row, const ListedAddress& address)
{
    static const QRegularExpression fewBits(R"(\A(?:[1-79]|1[0-5]) ?bits?\z)",
                                            QRegularExpression::CaseInsensitiveOption);
    const int code = readingCodeOf(functionCodeOf(row.cells.value("function")));
    return address.isPart || (row.cells.value("type").contains(fewBits) && code != 1 && code != 2);
}

/// Whether the address gives reason to ask how the list counts.
bool planAddress(ListRow& row, const RegisterList& list, bool isHex)
{
    const QString written = row.cells.value("register");
    std::optional<ListedAddress> address = ListedAddress::parse(written, isHex);
    QString function = row.cells.value("function", address ? address->function : QString());
    const bool namesItsTable =
        address && address->digits >= 5 && list.numbering == Numbering::Modicon;
    if (function.isEmpty() && !namesItsTable)
        function = list.function;
    function = listedFunction(function).value_or(function);
    const bool isDoubtful = address && !row.cells.contains(zeroBasedCell)
                            && (address->number == 0 || address->digits >= 5 || address->isHex
                                || written.startsWith('%'));
    if (address && list.numbering == Numbering::Modicon && !applyModiconRule(*address, function))
        row.fault = Tr::tr("The address of the row “%1” does not follow Modicon’s rule, so the row "
                           "is left out.")
                        .arg(row.text);
    row.cells["function"] = function;
    if (list.numbering == Numbering::Zero && !row.cells.contains(zeroBasedCell))
        row.cells[zeroBasedCell] = "true";
    if (!address || !row.fault.isEmpty())
        return false;
    if (isPartOfRegister(row, *address)) {
        row.fault = Tr::tr("The row “%1” is a part of a register, which AID cannot describe, so it "
                           "is left out.")
                        .arg(row.text);
        return false;
    }
    row.cells["register"] = QString::number(address->number);
    if (address->quantity > 0)
        row.cells["quantity"] = QString::number(address->quantity);
    row.request = requestText(row, address->number);
    return isDoubtful;
}

Notice numberingQuestion(const ListRow& row, RegisterList list, bool isHex)
{
    const auto outcome = [&](Numbering numbering) {
        ListRow trial = row;
        list.numbering = numbering;
        planAddress(trial, list, isHex);
        return trial.request.isEmpty() ? Tr::tr("no valid request") : trial.request;
    };
    return {"aid-numbering", Tr::tr("Does the list count from 1, as assumed? Then %1 gives %2. "
                                    "Counted from 0 it gives %3, and by Modicon’s rule %4.")
                                 .arg(row.cells["register"], outcome(Numbering::One),
                                      outcome(Numbering::Zero), outcome(Numbering::Modicon))};
}

/// Programs write whole numbers as "40001.0". Beside "5.1", or for a flag, "5.0" is a bit instead.
void dropEmptyFractions(ListPlan& plan)
{
    static const QRegularExpression whole(R"(\A(\d+)[.,]00?\z)");
    static const QRegularExpression otherBit(R"(\A\d+[.,](?:0?[1-9]|[1-9]\d)\z)");
    const bool listsBits = std::ranges::any_of(plan.rows, [](const ListRow& row) {
        return row.cells.value("register").contains(otherBit);
    });
    for (ListRow& row : plan.rows) {
        const auto drop = [&](const char* id) {
            if (row.cells.contains(id))
                row.cells[id].replace(whole, R"(\1)");
        };
        drop("quantity");
        drop("function");
        const int code = readingCodeOf(
            functionCodeOf(listedFunction(row.cells.value("function")).value_or(QString())));
        const auto type = ListedType::named(row.cells.value("type"));
        const bool isFlag = type && type->payload.kind == modbus::PayloadType::Kind::Boolean;
        if (!listsBits && (!isFlag || code == 1 || code == 2))
            drop("register");
    }
}

void planAddresses(ListPlan& plan, const RegisterList& list, bool isHex)
{
    const QString heading = list.headingOf(list.columnOf(u"register"));
    if (isHex && !heading.contains(u"hex", Qt::CaseInsensitive))
        plan.notices.append(
            {"aid-column", Tr::tr("The column “%1” is taken to be hexadecimal.").arg(heading)});
    bool isSettled = list.numbering.has_value();
    for (ListRow& row : plan.rows) {
        if (!row.fault.isEmpty())
            continue;
        const ListRow written = row;
        if (planAddress(row, list, isHex) && !std::exchange(isSettled, true))
            plan.notices.prepend(numberingQuestion(written, list, isHex));
        const QString address = written.cells.value("register");
        if (!row.request.isEmpty() && plan.example.isEmpty())
            plan.example = Tr::tr("On the wire, %1 gives %2.").arg(address, row.request);
        if (row.request.isEmpty() && row.fault.isEmpty() && !address.isEmpty()
            && !address.startsWith('{'))
            plan.notices.append(
                {"aid-row", Tr::tr("The address “%1” is not understood, and stays as written.")
                                .arg(excerpt(address))});
    }
}

/// Whether the quantity makes a word such as "int" wider or narrower than it usually is.
bool quantitySetsWidth(const ListRow& row)
{
    const auto usual = ListedType::named(row.cells.value("type"));
    const auto sized =
        ListedType::named(row.cells.value("type"), row.cells.value("quantity").toInt());
    return usual && sized && usual->payload.bytes != sized->payload.bytes;
}

QSet<int> unitsByTypes(const ListPlan& plan)
{
    QSet<int> ratios;
    for (const ListRow& row : plan.rows) {
        const int size = row.cells.value("quantity").toInt();
        const auto type = ListedType::named(row.cells.value("type"));
        if (type && type->payload.bytes > 1 && size > 0 && !quantitySetsWidth(row))
            ratios.insert(size / type->payload.registers());
    }
    return ratios;
}

/// A row that would reach into the next one does not count registers.
QSet<int> unitsByDistances(const ListPlan& plan, bool isHex)
{
    QSet<int> ratios;
    for (qsizetype index = 1; index < plan.rows.size(); ++index) {
        const ListRow& row = plan.rows[index - 1];
        const ListRow& next = plan.rows[index];
        const auto from = ListedAddress::parse(row.cells.value("register"), isHex);
        const auto to = ListedAddress::parse(next.cells.value("register"), isHex);
        if (!from || !to || row.cells.value("function") != next.cells.value("function"))
            continue;
        const int size = row.cells.value("quantity").toInt();
        if (const int distance = to->number - from->number; distance > 0 && distance < size)
            ratios.insert(size / distance);
    }
    return ratios;
}

/// How many of what the column of quantities counts make one register; 0 if nothing tells.
int unitsPerRegister(const ListPlan& plan, const QString& heading, bool isHex)
{
    static const QRegularExpression inRegisters("quantity|count|reg|word|anzahl|16");
    if (heading.contains(u"byte") || heading.contains(u"字节"))
        return 2;
    if (heading.contains(inRegisters))
        return 1;
    if (heading.contains(u"bit"))
        return 16;
    QSet<int> ratios = unitsByTypes(plan);
    if (ratios.isEmpty())
        ratios = unitsByDistances(plan, isHex);
    return ratios == QSet{1} || ratios == QSet{2} || ratios == QSet{16} ? *ratios.begin() : 0;
}

void planQuantities(ListPlan& plan, const RegisterList& list, bool isHex)
{
    const qsizetype column = list.columnOf(u"quantity");
    const int units =
        column < 0 ? 1 : unitsPerRegister(plan, list.headingOf(column).toLower(), isHex);
    if (units == 0 && std::ranges::any_of(plan.rows, quantitySetsWidth))
        plan.notices.append(
            {"aid-column",
             Tr::tr("The column “%1” is taken to count registers.").arg(list.headingOf(column))});
    if (units <= 1)
        return;
    for (ListRow& row : plan.rows) {
        if (const int size = row.cells.value("quantity").toInt(); size > 0)
            row.cells["quantity"] = QString::number((size - 1) / units + 1);
    }
    plan.notices.append(
        {"aid-column", (units == 2 ? Tr::tr("The column “%1” is taken to count bytes.")
                                   : Tr::tr("The column “%1” is taken to count bits."))
                           .arg(list.headingOf(column))});
}

/// False if the row's orders are unknown or contradict each other.
bool planOrder(ListRow& row, const std::optional<ListedType>& type, bool listsWordOrder)
{
    auto bytes = ListedOrder::named(row.cells.value("order"), &ListedOrder::highByteFirst);
    const auto words =
        ListedOrder::named(row.cells.value("word order"), &ListedOrder::highWordFirst);
    if (!bytes || !words)
        return false;
    // Without a column for the words, "little" reverses the whole value.
    if (!listsWordOrder && !bytes->highWordFirst)
        bytes->highWordFirst = bytes->highByteFirst;
    const auto settle = [&](const QString& cell, std::optional<bool> ListedOrder::* part,
                            std::optional<bool> ofType) {
        const QList<std::optional<bool>> said{*bytes.*part, *words.*part, ofType};
        if (said.contains(std::optional(true)) && said.contains(std::optional(false)))
            return false;
        if ((said[0] || said[1]) && !row.cells.contains(cell))
            row.cells[cell] = said.contains(std::optional(true)) ? "true" : "false";
        return true;
    };
    return settle("aid:forms/modv_mostSignificantByte", &ListedOrder::highByteFirst,
                  type ? type->highByteFirst : std::nullopt)
           && ((type && type->payload.registers() <= 1)
               || settle("aid:forms/modv_mostSignificantWord", &ListedOrder::highWordFirst,
                         type ? type->highWordFirst : std::nullopt));
}

void planTypes(ListPlan& plan, const RegisterList& list)
{
    QMap<QString, QString> unknown;
    qsizetype untyped = 0;
    for (ListRow& row : plan.rows) {
        const int code = readingCodeOf(functionCodeOf(row.cells.value("function")));
        if (!row.fault.isEmpty())
            continue;
        const bool isBits = code == 1 || code == 2;
        QString word = row.cells.value("type");
        if (isBits && (word.isEmpty() || word.startsWith('1'))) {
            row.cells["type"] = word.isEmpty() ? word : "bool";
            continue;
        }
        QString type = list.types.value(word.toLower(), word);
        if (ListRow ordered = row;
            planOrder(ordered, ListedType::named(type, row.cells.value("quantity").toInt()),
                      list.columnOf(u"word order") >= 0)) {
            row = ordered;
        } else {
            // As an unknown type it is reported, never read wrongly, and can be explained.
            word = QStringList{type, row.cells.value("order"), row.cells.value("word order")}
                       .join(' ')
                       .simplified();
            type = list.types.value(word.toLower(), word);
        }
        row.cells["type"] = type;
        if (!ListedType::named(word))
            unknown.insert(word.toLower(), word);
        untyped += type.isEmpty() ? 1 : 0;
    }
    plan.unknownTypes = unknown.values();
    for (const QString& word : std::as_const(plan.unknownTypes)) {
        if (!word.isEmpty() && !list.types.contains(word.toLower()))
            plan.notices.append({"aid-type", unknownTypeMessage(word)});
    }
    if (untyped > 0)
        plan.notices.append(
            {"aid-no-type",
             Tr::tr("Rows without a type, whose values may be read wrongly: %L1.").arg(untyped)});
}

/// "string[6]" has six registers with some makers and six characters with others. The distance to
/// the next row tells which.
void planTextLengths(ListPlan& plan)
{
    QList<std::pair<ListRow*, int>> texts;
    bool fillsGap = false;
    bool overlaps = false;
    for (qsizetype index = 0; index < plan.rows.size(); ++index) {
        ListRow& row = plan.rows[index];
        const auto type = ListedType::named(row.cells.value("type"));
        if (!type || type->length < 2 || row.cells.contains("quantity") || !row.fault.isEmpty())
            continue;
        texts.append({&row, type->length});
        const int gap = plan.rows.value(index + 1).cells.value("register").toInt()
                        - row.cells.value("register").toInt();
        fillsGap = fillsGap || gap == type->length;
        overlaps = overlaps || (gap > 0 && gap < type->length);
    }
    if (texts.isEmpty())
        return;
    const bool countsRegisters = fillsGap && !overlaps;
    for (const auto& [row, length] : std::as_const(texts))
        row->cells["quantity"] = QString::number(countsRegisters ? length : (length + 1) / 2);
    plan.notices.append(
        {"aid-length",
         (countsRegisters
              ? Tr::tr("The length in types such as “%1” is taken to count registers.")
              : Tr::tr("The length in types such as “%1” is taken to count characters."))
             .arg(excerpt(texts.first().first->cells["type"]))});
}

/// The function is AID's one place for access: it can say that a register is only written.
void planWriteOnly(ListRow& row)
{
    const QString function = row.cells.value("function");
    const int code = function.isEmpty() ? 3 : functionCodeOf(function);
    if (listedAccess(row.cells.value("access")) != u"W" || (code != 1 && code != 3))
        return;
    const auto type = ListedType::named(row.cells.value("type"));
    const bool isWide =
        row.cells.value("quantity").toInt() > 1 || (type && type->payload.registers() > 1);
    row.cells["function"] =
        listedFunction(QString::number((code == 1 ? 5 : 6) + (isWide ? 10 : 0))).value_or(function);
    if (!row.request.isEmpty())
        row.request = requestText(row, row.cells["register"].toInt());
}

void noteQuantities(ListPlan& plan)
{
    QStringList unread;
    for (const ListRow& row : std::as_const(plan.rows)) {
        const QString quantity = row.cells.value("quantity");
        if (row.fault.isEmpty() && !quantity.isEmpty() && !quantity.startsWith('{')
            && quantity.toInt() <= 0)
            unread.append(quantity);
    }
    unread.removeDuplicates();
    for (const QString& word : std::as_const(unread))
        plan.notices.append(
            {"aid-row", Tr::tr("The quantity “%1” is not understood.").arg(excerpt(word))});
}

void noteFunctions(ListPlan& plan)
{
    qsizetype missing = 0;
    QStringList unknown;
    for (const ListRow& row : std::as_const(plan.rows)) {
        const QString function = row.cells.value("function");
        if (row.fault.isEmpty() && function.isEmpty())
            ++missing;
        else if (row.fault.isEmpty() && functionCodeOf(function) == 0)
            unknown.append(function);
    }
    if (missing > 0)
        plan.notices.append(
            {"aid-function",
             Tr::tr("Rows without a function, which are read as holding registers: %L1.")
                 .arg(missing)});
    unknown.removeDuplicates();
    for (const QString& word : std::as_const(unknown))
        plan.notices.append(
            {"aid-row",
             Tr::tr("The function “%1” is unknown, and stays as written.").arg(excerpt(word))});
}

} // namespace

bool hasHexAddresses(const RegisterList& list)
{
    const qsizetype column = list.columnOf(u"register");
    return isHexColumn(list.headingOf(column), list.records(), column);
}

void planRegisters(ListPlan& plan, const RegisterList& list)
{
    const bool isHex = hasHexAddresses(list);
    dropEmptyFractions(plan);
    planQuantities(plan, list, isHex);
    planAddresses(plan, list, isHex);
    planTypes(plan, list);
    planTextLengths(plan);
    std::ranges::for_each(plan.rows, planWriteOnly);
    noteQuantities(plan);
    noteFunctions(plan);
}

QString unknownTypeMessage(const QString& word)
{
    return Tr::tr("The type “%1” is unknown, and stays as written.").arg(excerpt(word));
}

} // namespace nacre::aid
