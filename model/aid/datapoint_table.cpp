#include "model/aid/datapoint_table.h"

#include "model/aid/list_terms.h"
#include "model/aid/list_words.h"
#include "model/base/tr.h"
#include "model/editing/relinking.h"
#include "model/metamodel/traversal.h"
#include "model/templates/instantiation.h"
#include "model/validation/interpretations.h"

#include <QCollator>

namespace nacre::aid {
namespace {

using Part = Column::Part;

/// It has the terms of all protocols.
const Slot& anyDatapoint()
{
    return datapointSlotOf(Protocol::Other);
}

/// An ambiguous or wrong text stays as it is, for the validator to point out.
QString inFormOf(const QString& text, QStringView valueType)
{
    const xs::Type* type = xs::typeNamed(valueType);
    const QStringList interpretations = type ? interpretationsOf(text, *type) : QStringList();
    return interpretations.size() == 1 ? interpretations.first() : text;
}

QString wholeNumberIn(const QString& text)
{
    bool isHex = text.startsWith(u"0x", Qt::CaseInsensitive);
    const int number = isHex ? text.toInt(&isHex, 16) : 0;
    return isHex ? QString::number(number) : inFormOf(text, u"xs:integer");
}

Node withHrefPart(const Node& datapoint, QString modbus::Href::* part, const QString& text)
{
    modbus::Href href = modbus::Href::parse(termText(datapoint, u"forms/href"));
    href.*part = wholeNumberIn(text);
    return withTermText(datapoint, anyDatapoint(), u"forms/href", href.toString());
}

/// The data type, the byte order and, unless one is given, the quantity follow.
Node withRegisterType(Node datapoint, const QString& text)
{
    const QString quantity = modbus::Href::parse(termText(datapoint, u"forms/href")).quantity;
    const std::optional<ListedType> type = ListedType::named(text, quantity.toInt());
    const auto set = [&](QStringView name, const QString& value) {
        datapoint = withTermText(datapoint, anyDatapoint(), name, value);
    };
    set(u"forms/modv_type", type ? type->payload.name() : text);
    if (!type)
        return datapoint;
    if (type->highByteFirst)
        set(u"forms/modv_mostSignificantByte", *type->highByteFirst ? "true" : "false");
    if (type->highWordFirst)
        set(u"forms/modv_mostSignificantWord", *type->highWordFirst ? "true" : "false");
    if (termText(datapoint, u"type") != u"array")
        set(u"type", type->payload.dataType());
    const int registers = type->length > 0 ? (type->length + 1) / 2 : type->payload.registers();
    return registers > 0 && quantity.isEmpty()
               ? withHrefPart(datapoint, &modbus::Href::quantity, QString::number(registers))
               : datapoint;
}

Node withBound(const Node& datapoint, Attr bound, const QString& text)
{
    return withTermChanged(datapoint, anyDatapoint(), u"min_max", [&](Node range) {
        if (range.type() != Class::Range)
            return range;
        if (lacksValue(range) && termText(datapoint, u"type") == u"integer")
            range = range.with(Attr::ValueType, "xs:integer");
        if (!xs::isValid(inFormOf(text, range.text(Attr::ValueType)), range.text(Attr::ValueType))
            && !text.isEmpty())
            range = range.with(Attr::ValueType, "xs:float");
        range = range.with(bound, unlessEmpty(inFormOf(text, range.text(Attr::ValueType))));
        return lacksValue(range) ? Node() : range;
    });
}

Node withCell(const Node& datapoint, const Column& column, const QString& text,
              QSet<QString>& taken)
{
    if (text == column.textOf(datapoint) || datapoint.type() != Class::SubmodelElementCollection)
        return datapoint;
    switch (column.part) {
    case Part::Name:
        if (text.isEmpty())
            return datapoint;
        taken.remove(datapoint.text(Attr::IdShort));
        return withExactName(datapoint, anyDatapoint(), text, taken);
    case Part::Register:
        return withHrefPart(datapoint, &modbus::Href::address, text);
    case Part::Quantity:
        return withHrefPart(datapoint, &modbus::Href::quantity, text);
    case Part::Function:
        return withTermText(withTermText(datapoint, anyDatapoint(), u"forms/modv_entity", {}),
                            anyDatapoint(), column.term, listedFunction(text).value_or(text));
    case Part::RegisterType:
        return withRegisterType(datapoint, text);
    case Part::Min:
    case Part::Max:
        return withBound(datapoint, column.part == Part::Min ? Attr::Min : Attr::Max, text);
    case Part::OtherTerms:
        return withOtherTerms(datapoint, text);
    case Part::Term:
    case Part::Text:
        break;
    }
    const Slot& slot = slotBelow(anyDatapoint(), column.term);
    const auto choice = std::ranges::find(slot.choices, text.toLower(),
                                          [](const QString& each) { return each.toLower(); });
    return withTermText(datapoint, anyDatapoint(), column.term,
                        choice != slot.choices.end()
                            ? *choice
                            : inFormOf(text, slot.prototype.text(Attr::ValueType)));
}

void changeDatapoints(Transaction& change, const Path& assetInterface,
                      const std::function<void(NodeList&, QSet<QString>& taken)>& edit)
{
    const Node node = change.at(assetInterface);
    const auto editRows = [&](const Node& properties) {
        if (properties.type() != Class::SubmodelElementCollection)
            return properties;
        NodeList rows = properties.list(Attr::Value);
        QSet<QString> taken = namesIn(properties);
        edit(rows, taken);
        return properties.with(Attr::Value, unlessEmpty(rows));
    };
    change.replace(assetInterface, withTermChanged(node, interfaceSlotOf(protocolOf(node)),
                                                   datapointsTerm, editRows));
    change.focusOn(assetInterface);
}

Node newDatapoint(Protocol protocol, qsizetype row, QSet<QString>& taken)
{
    const Slot& slot = datapointSlotOf(protocol);
    const Node node = instanceOf(slot).with(
        Attr::IdShort, *taken.insert(uniqueName(slot.name + QString::number(row + 1), taken)));
    // The specification recommends it for MQTT.
    return protocol == Protocol::Mqtt ? withTermText(node, slot, u"observable", "true") : node;
}

} // namespace

QString Column::textOf(const Node& datapoint) const
{
    switch (part) {
    case Part::Name:
        return exactNameOf(datapoint);
    case Part::Register:
        return modbus::Href::parse(termText(datapoint, term)).address;
    case Part::Quantity:
        return modbus::Href::parse(termText(datapoint, term)).quantity;
    case Part::Function:
        // As in reading, the entity goes first.
        return termText(datapoint, u"forms/modv_entity").isEmpty()
                   ? termText(datapoint, term)
                   : modbus::functionNamed(termText(datapoint, u"forms/modv_entity"));
    case Part::Min:
    case Part::Max:
        return aid::term(datapoint, term).text(part == Part::Min ? Attr::Min : Attr::Max);
    case Part::OtherTerms:
        return otherTermsOf(datapoint);
    default:
        return termText(datapoint, term);
    }
}

QStringList Column::choices() const
{
    const Slot& slot = slotBelow(anyDatapoint(), term);
    return slot.prototype.text(Attr::ValueType) == u"xs:boolean" ? QStringList{"true", "false"}
                                                                 : slot.choices;
}

QList<Column> columnsOf(Protocol protocol)
{
    const auto href = [](const QString& title) { return Column{"href", title, "forms/href"}; };
    const auto form = [](const QString& id, const QString& title, const QString& name) {
        return Column{id, title, "forms/" + name};
    };
    QList<Column> columns{{"name", Tr::tr("Name"), "key", Part::Name}};
    switch (protocol) {
    case Protocol::Modbus:
        columns +=
            QList<Column>{{"register", Tr::tr("Register"), "forms/href", Part::Register},
                          {"quantity", Tr::tr("Quantity"), "forms/href", Part::Quantity},
                          {"function", Tr::tr("Function"), "forms/modv_function", Part::Function},
                          {"type", Tr::tr("Type"), "forms/modv_type", Part::RegisterType}};
        break;
    case Protocol::Http:
        columns += QList<Column>{href(Tr::tr("Address")),
                                 form("method", Tr::tr("Method"), "htv_methodName")};
        break;
    case Protocol::Mqtt:
        columns += QList<Column>{href(Tr::tr("Topic")), form("qos", Tr::tr("QoS"), "mqv_qos"),
                                 form("retain", Tr::tr("Retained"), "mqv_retain")};
        break;
    case Protocol::OpcUa:
        columns += QList<Column>{href(Tr::tr("Node")),
                                 form("browse path", Tr::tr("Browse path"), "uav_browsePath")};
        break;
    case Protocol::Bacnet:
        columns += QList<Column>{href(Tr::tr("Object")),
                                 form("service", Tr::tr("Service"), "bacv_useService")};
        break;
    case Protocol::IoLink:
        columns +=
            QList<Column>{href(Tr::tr("Address")), form("method", Tr::tr("Method"), "iolv_method"),
                          form("iolink type", Tr::tr("IO-Link type"), "iolv_type"),
                          form("access", Tr::tr("Access"), "iolv_accessRights")};
        break;
    case Protocol::Other:
        columns += href(Tr::tr("Address"));
    }
    if (protocol != Protocol::Modbus)
        columns += Column{"type", Tr::tr("Type"), "type"};
    return columns
           + QList<Column>{{"unit", Tr::tr("Unit"), "unit"},
                           {"title", Tr::tr("Title"), "title"},
                           {"minimum", Tr::tr("Min"), "min_max", Part::Min},
                           {"maximum", Tr::tr("Max"), "min_max", Part::Max}};
}

void fillDatapoints(Transaction& change, const Path& assetInterface, qsizetype firstRow,
                    const QList<Column>& columns, const QList<QStringList>& cells)
{
    const Node before = change.environment();
    const Protocol protocol = protocolOf(before.at(assetInterface));
    // The quantity comes before the type, which would imply one.
    QList<qsizetype> order(columns.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](qsizetype index) { return columns[index].part; });
    bool renames = false;
    changeDatapoints(change, assetInterface, [&](NodeList& rows, QSet<QString>& taken) {
        const qsizetype oldCount = rows.size();
        for (qsizetype row = std::min(firstRow, oldCount); const QStringList& line : cells) {
            if (row == rows.size())
                rows.append(newDatapoint(protocol, row, taken));
            const QString oldName = rows[row].text(Attr::IdShort);
            for (const qsizetype index : std::as_const(order)) {
                const QString text = withoutIllegalCharacters(line.value(index).trimmed());
                if (!columns[index].term.isEmpty() && index < line.size()
                    && (row < oldCount || !text.isEmpty()))
                    rows[row] = withCell(rows[row], columns[index], text, taken);
            }
            renames = renames || (row < oldCount && rows[row].text(Attr::IdShort) != oldName);
            ++row;
        }
    });
    if (renames)
        relink(change, before);
}

void addDatapoint(Transaction& change, const Path& assetInterface)
{
    const Node node = change.at(assetInterface);
    const NodeList& rows = datapointsOf(node);
    const QList<Column> columns = columnsOf(protocolOf(node));
    QStringList cells;
    if (protocolOf(node) == Protocol::Modbus && !rows.isEmpty()) {
        for (const Column& column : columns)
            cells.append(column.part >= Part::Register && column.part <= Part::RegisterType
                             ? column.textOf(rows.last())
                             : QString());
        const Result<modbus::Request> last = modbus::requestOf(rows.last(), node);
        cells[1] = last ? QString::number(cells[1].toInt() + last->quantity) : QString();
    }
    fillDatapoints(change, assetInterface, rows.size(), columns, {cells});
}

void duplicateDatapoints(Transaction& change, const Path& assetInterface,
                         const QList<qsizetype>& rows)
{
    if (rows.isEmpty())
        return;
    changeDatapoints(change, assetInterface, [&](NodeList& all, QSet<QString>& taken) {
        QSet<QString> names;
        for (const Node& each : std::as_const(all))
            names.insert(exactNameOf(each));
        const NodeList originals = all;
        for (qsizetype place = std::ranges::max(rows); const qsizetype row : rows) {
            const QString name = *names.insert(uniqueName(exactNameOf(originals[row]), names));
            all.insert(++place,
                       withExactName(withOwnLineage(originals[row]), anyDatapoint(), name, taken));
        }
    });
}

void sortDatapoints(Transaction& change, const Path& assetInterface, const Column& column,
                    Qt::SortOrder order)
{
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    const auto comesFirst = [&](const QString& a, const QString& b) {
        const bool bothNumbers = xs::isValid(a, u"xs:double") && xs::isValid(b, u"xs:double");
        return bothNumbers ? a.toDouble() < b.toDouble() : collator.compare(a, b) < 0;
    };
    changeDatapoints(change, assetInterface, [&](NodeList& rows, QSet<QString>&) {
        QList<std::pair<QString, Node>> keyed;
        for (const Node& row : std::as_const(rows))
            keyed.append({column.textOf(row), row});
        std::ranges::stable_sort(keyed, [&](const auto& a, const auto& b) {
            if (a.first.isEmpty() || b.first.isEmpty())
                return !a.first.isEmpty();
            return order == Qt::AscendingOrder ? comesFirst(a.first, b.first)
                                               : comesFirst(b.first, a.first);
        });
        std::ranges::transform(keyed, rows.begin(), &std::pair<QString, Node>::second);
    });
}

Path datapointPath(const Node& environment, const Path& assetInterface, qsizetype row)
{
    return (assetInterface + pathTowards(environment.at(assetInterface), datapointsTerm))
           / Step{Attr::Value, row};
}

} // namespace nacre::aid
