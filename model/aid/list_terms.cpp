#include "model/aid/list_terms.h"

#include "model/aid/list_words.h"
#include "model/base/cells.h"
#include "model/formats/payload.h"

#include <QJsonDocument>

namespace nacre::aid {
namespace {

bool isPlainTerm(const Slot& slot)
{
    // The value type of these two varies, and a cell cannot tell it.
    return slot.type() == Class::Property && slot.name != u"const" && slot.name != u"default";
}

/// With only those of its elements that no column holds.
Node withoutColumnTerms(const Node& container, const Slot& slot)
{
    NodeList others;
    for (const Node& element : container.list(Attr::Value)) {
        const auto isHeld = [&](const Slot* child) {
            return (isPlainTerm(*child) || child->name == u"min_max")
                   && &term(container, child->name) == &element;
        };
        if (slot.child(u"forms") && &term(container, u"forms") == &element) {
            if (const Node form = withoutColumnTerms(element, *slot.child(u"forms"));
                form.has(Attr::Value))
                others.append(form);
        } else if (std::ranges::none_of(slot.children, isHeld)) {
            others.append(element);
        }
    }
    return Node(Class::SubmodelElementCollection)
        .with(Attr::IdShort, unlessEmpty(slot.name))
        .with(Attr::Value, unlessEmpty(others));
}

Node withElementsOf(const Node& container, const Node& others)
{
    NodeList elements = container.list(Attr::Value);
    for (const Node& other : others.list(Attr::Value)) {
        const auto same =
            std::ranges::find(elements, other.text(Attr::IdShort),
                              [](const Node& each) { return each.text(Attr::IdShort); });
        if (same == elements.end())
            elements.append(other);
        else if (same->type() == Class::SubmodelElementCollection && other.type() == same->type())
            *same = withElementsOf(*same, other);
    }
    return container.with(Attr::Value, unlessEmpty(elements));
}

/// Whether the Modbus table's cells bring this term back by themselves.
bool followsFromModbusCells(const QString& name, const Node& datapoint)
{
    const QString typeName = termText(datapoint, u"forms/modv_type");
    const std::optional<ListedType> type = ListedType::named(typeName);
    if (name == u"type")
        return type && type->payload.dataType() == termText(datapoint, name);
    if (name == u"forms/modv_type")
        return !type || typeName.startsWith(u"xs");
    if (name != u"forms/href")
        return name == u"forms/modv_function";
    const modbus::Href href = modbus::Href::parse(termText(datapoint, name));
    return href.prefix.isEmpty() && href.otherParameters.isEmpty();
}

QString termCell(const Column& column, const Node& datapoint, const Node& assetInterface,
                 Protocol protocol)
{
    if (protocol == Protocol::Modbus && followsFromModbusCells(column.term, datapoint))
        return {};
    const QString own = column.textOf(datapoint);
    // The list has no row for the endpoint, so each datapoint takes along what it inherits.
    const bool inherits = column.term == u"forms/contentType"
                          || column.term.startsWith(u"forms/modv_mostSignificant");
    return own.isEmpty() && inherits
               ? termText(term(assetInterface, u"EndpointMetadata"), column.term.section('/', 1))
               : own;
}

} // namespace

const QList<Column>& termColumns()
{
    static const QList<Column> columns = [] {
        QList<Column> all;
        const auto add = [&](const Slot& container, const QString& prefix) {
            for (const Slot* child : container.children) {
                const QString name = prefix + child->name;
                if (isPlainTerm(*child) && name != u"key")
                    all.append({"aid:" + name, "aid:" + name, name, Column::Part::Term});
            }
        };
        add(datapointSlotOf(Protocol::Other), {});
        add(slotBelow(datapointSlotOf(Protocol::Other), u"forms"), "forms/");
        all.append({"aid:other", "aid:other", "forms", Column::Part::OtherTerms});
        return all;
    }();
    return columns;
}

QString otherTermsOf(const Node& datapoint)
{
    const Node others = withoutColumnTerms(datapoint, datapointSlotOf(Protocol::Other))
                            .with(Attr::Description, datapoint.value(Attr::Description));
    if (!others.has(Attr::Value) && !others.has(Attr::Description))
        return {};
    return QString::fromUtf8(
        QJsonDocument::fromJson(toBytes(others, {Syntax::Json})).toJson(QJsonDocument::Compact));
}

Node readOtherTerms(const QString& json)
{
    const Result<Payload> payload = readPayload(
        R"({"submodels": [{"modelType": "Submodel", "id": "terms", "submodelElements": [)"
        + json.toUtf8() + "]}]}");
    const Node others = payload ? payload->environment.at(Step{Attr::Submodels, 0})
                                      .list(Attr::SubmodelElements)
                                      .value(0)
                                : Node();
    return others.type() == Class::SubmodelElementCollection ? others : Node();
}

Node withOtherTerms(const Node& datapoint, const QString& json)
{
    const Node others = readOtherTerms(json);
    return others ? withElementsOf(datapoint, others)
                        .with(Attr::Description, others.value(Attr::Description))
                  : datapoint;
}

QByteArray toCsv(const Node& assetInterface, QChar separator)
{
    const Protocol protocol = protocolOf(assetInterface);
    const QList<Column> shown = columnsOf(protocol);
    QList<QStringList> cells(datapointsOf(assetInterface).size() + 1);
    for (const Column& column : shown + termColumns()) {
        const bool isExtra = column.part >= Column::Part::Term;
        const auto isSameText = [&](const Column& each) {
            return each.part == Column::Part::Text && each.term == column.term;
        };
        if (isExtra && std::ranges::any_of(shown, isSameText))
            continue;
        QStringList texts{column.id};
        for (const Node& datapoint : datapointsOf(assetInterface))
            texts.append(guardCell(isExtra ? termCell(column, datapoint, assetInterface, protocol)
                                           : column.textOf(datapoint)));
        if (isExtra && texts.count(QString()) == texts.size() - 1)
            continue;
        for (qsizetype row = 0; row < texts.size(); ++row)
            cells[row].append(texts[row]);
    }
    return QString(QChar(QChar::ByteOrderMark) + formatCells(cells, separator)).toUtf8();
}

} // namespace nacre::aid
