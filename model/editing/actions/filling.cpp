#include "model/editing/actions/filling.h"

#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/editing/actions/values.h"
#include "model/formats/encoding.h"
#include "model/formats/json_reader.h"
#include "model/formats/value_only.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"

#include <QRegularExpression>

namespace nacre {
namespace {

using JsonKind = JsonValue::Kind;

/// A new item for a list: built like its last, without that one's values.
Node blankItemFor(const Node& list)
{
    const NodeList& items = list.list(Attr::Value);
    if (items.isEmpty()) {
        const Class type =
            classNamed(list.text(Attr::TypeValueListElement)).value_or(Class::SubmodelElement);
        if (!isA(type, Class::SubmodelElement) || isAbstract(type))
            return {};
        return fieldOf(type, Attr::ValueType)
                   ? Node(type, {{Attr::ValueType, list.value(Attr::ValueTypeListElement)}})
                   : Node(type);
    }
    return withoutValues(items.last()).without(Attr::IdShort);
}

/// JSON spells "007" as 7 and "1" as true, which is no reason to change them.
bool isSameValue(const QString& given, const QString& present, const xs::Type* type)
{
    if (given == present || !type)
        return given == present;
    const QString stored = present.trimmed();
    if (type->family == xs::Family::Boolean)
        return given == (stored == u"1" ? "true" : stored == u"0" ? "false" : stored);
    return type->isNumber()
           && (given == stored || (type->allows(stored) && given == jsonNumberOf(stored)));
}

/// "0.00001" for "1e-05", digit by digit, since a decimal is exact and has no exponent.
QString withoutExponent(const QString& number)
{
    static const QRegularExpression form(R"(\A(-?)(\d+)(?:\.(\d+))?[eE]([+-]?\d{1,3})\z)");
    static const QRegularExpression leadingZeros(R"(\A0+(?=\d))");
    const QRegularExpressionMatch match = form.match(number);
    if (!match.hasMatch())
        return number;
    const qsizetype point = match.capturedLength(2) + match.captured(4).toInt();
    QString digits = (match.captured(2) + match.captured(3)).leftJustified(point, '0');
    if (point <= 0)
        digits.prepend("0." + QString(-point, '0'));
    else if (point < digits.size())
        digits.insert(point, '.');
    return match.captured(1) + digits.remove(leadingZeros);
}

/// Works on nodes, so that a long list costs one edit and not one for each value.
class ValueFiller
{
public:
    explicit ValueFiller(Version version) : m_version(version) {}

    const FillReport& report() const { return m_report; }

    Node fill(Node node, JsonValue json, const QString& place)
    {
        if (json.kind() == JsonKind::Null)
            return node;
        switch (node.type()) {
        case Class::Submodel:
            return withElementsFilled(node, Attr::SubmodelElements, json, place);
        case Class::SubmodelElementCollection:
            return withElementsFilled(node, Attr::Value, json, place);
        case Class::SubmodelElementList:
            return withItemsFilled(node, json, place);
        case Class::Property:
        case Class::MultiLanguageProperty:
        case Class::ReferenceElement:
            return withAttribute(node, Attr::Value, json, place);
        default:
            break;
        }
        const std::span<const Attr> known = valueAttributesOf(node.type());
        if (known.empty() || json.kind() != JsonKind::Object)
            return misshapen(node, place);
        for (const JsonValue member : json) {
            const std::optional<Attr> attr = attrNamed(member.name());
            if (!attr || std::ranges::count(known, *attr) == 0)
                reportUnknown(place + '/' + fromUtf8(member.name()));
            else if (member.kind() != JsonKind::Null)
                node = withAttribute(node, *attr, member, place);
        }
        return node;
    }

    void reportUnknown(const QString& place)
    {
        m_report.mismatches.append(Tr::tr("%1: the document has nothing of this name.").arg(place));
    }

private:
    Node misshapen(const Node& node, const QString& place)
    {
        m_report.mismatches.append(
            Tr::tr("%1: the value has the wrong form for “%2”.").arg(place, labelOf(node.type())));
        return node;
    }

    Node withElementsFilled(const Node& container, Attr list, JsonValue json, const QString& place)
    {
        // The specification also shows annotations as an array of objects with one member each.
        const bool isWrapped = json.kind() == JsonKind::Array
                               && (list == Attr::Annotations || list == Attr::Statements);
        if (json.kind() != JsonKind::Object && !isWrapped)
            return misshapen(container, place);
        if (isWrapped) {
            Node filled = container;
            for (const JsonValue item : json)
                filled = withElementsFilled(filled, list, item, place);
            return filled;
        }
        NodeList elements = container.list(list);
        QHash<QString, qsizetype> indexOfName;
        for (qsizetype index = elements.size() - 1; index >= 0; --index)
            indexOfName.insert(elements[index].text(Attr::IdShort), index);
        for (const JsonValue member : json) {
            const QString name = fromUtf8(member.name());
            if (const qsizetype index = indexOfName.value(name, -1); index >= 0)
                elements[index] = fill(elements[index], member, place + '/' + name);
            else
                reportUnknown(place + '/' + name);
        }
        return withChanged(container, list, elements);
    }

    Node withItemsFilled(const Node& list, JsonValue json, const QString& place)
    {
        if (json.kind() != JsonKind::Array)
            return misshapen(list, place);
        NodeList items = list.list(Attr::Value);
        qsizetype index = 0;
        for (const JsonValue item : json) {
            const QString itemPlace = place + QString("[%1]").arg(index);
            if (index == items.size())
                items.append(blankItemFor(list));
            if (!items[index]) {
                items.removeLast();
                reportUnknown(itemPlace);
                break;
            }
            items[index] = fill(items[index], item, itemPlace);
            ++index;
        }
        return withChanged(list, Attr::Value, items);
    }

    static Node withChanged(const Node& container, Attr list, const NodeList& items)
    {
        const bool isSame =
            std::ranges::equal(items, container.list(list), {}, &Node::identity, &Node::identity);
        return isSame ? container : container.with(list, items);
    }

    Node withAttribute(const Node& node, Attr attr, JsonValue json, const QString& place)
    {
        const Field& field = *fieldOf(node.type(), attr);
        if (isA(field.target, Class::SubmodelElement))
            return withElementsFilled(node, attr, json, place);
        if (field.shape == Shape::Text)
            return json.isContainer() ? misshapen(node, place)
                                      : withText(node, field, fromUtf8(json.text()), place);
        const std::optional<Value> value = readValue(field, json);
        return value ? withValue(node, attr, *value) : misshapen(node, place);
    }

    Node withText(const Node& node, const Field& field, QString text, const QString& place)
    {
        const xs::Type* type = field.text == TextType::TypedValue
                                   ? xs::typeNamed(node.text(Attr::ValueType))
                                   : nullptr;
        // To JSON, 5.0 and 5 are the same number.
        static const QRegularExpression emptyFraction(R"(\.0+\z)");
        if (type && (type->family == xs::Family::Integer || type->family == xs::Family::Decimal))
            text = withoutExponent(text);
        if (type && type->family == xs::Family::Integer)
            text.remove(emptyFraction);
        if (node.has(field.attr) && isSameValue(text, node.text(field.attr), type))
            return node;
        if (type ? type->allows(text) : ruleOf(field.text, m_version).allows(text))
            return withValue(node, field.attr, text);
        constexpr qsizetype shown = 80;
        m_report.mismatches.append(
            Tr::tr("%1: “%2” is not valid as %3.")
                .arg(place, text.left(shown).simplified(),
                     type ? type->name.toString() : labelOf(node.type(), field.attr)));
        return node;
    }

    Node withValue(const Node& node, Attr attr, const Value& value)
    {
        if (node.value(attr) == value)
            return node;
        ++m_report.changed;
        // The id belongs to the value that was there before.
        return node.with(attr, value).without(Attr::ValueId);
    }

    static std::optional<Value> readValue(const Field& field, JsonValue json)
    {
        const auto objectIn = [&](JsonValue each) {
            const Node node =
                each.kind() == JsonKind::Object ? readJsonObject(each, field.target) : Node();
            return node.has(Attr::Foreign) || node.members().empty() ? Node() : node;
        };
        NodeList items;
        if (field.shape == Shape::Object)
            return objectIn(json) ? std::optional<Value>(objectIn(json)) : std::nullopt;
        if (json.kind() != JsonKind::Array)
            return std::nullopt;
        for (const JsonValue item : json) {
            if (field.target != Class::LangStringTextType || item.kind() != JsonKind::Object)
                items.append(objectIn(item));
            else
                items += translationsIn(item);
        }
        return std::ranges::any_of(items, std::logical_not()) ? std::nullopt
                                                              : std::optional(unlessEmpty(items));
    }

    /// With the null node for each member that is no translation.
    static NodeList translationsIn(JsonValue object)
    {
        NodeList texts;
        for (const JsonValue text : object)
            texts.append(text.kind() == JsonKind::String
                             ? build::langString(Class::LangStringTextType, fromUtf8(text.name()),
                                                 fromUtf8(text.text()))
                             : Node());
        return texts;
    }

    Version m_version;
    FillReport m_report;
};

/// The submodels that a file is for, each with its values.
QList<std::pair<qsizetype, JsonValue>> sharesOf(JsonValue root, const NodeList& submodels,
                                                const Path& chosen, ValueFiller& filler)
{
    const QStringList names = valueOnlyNamesOf(submodels);
    const qsizetype only =
        chosen.isEmpty() ? (submodels.size() == 1 ? 0 : -1) : chosen.first().index;
    if (only >= 0) {
        const std::optional<JsonValue> byName = root.member(names[only].toStdString());
        return {{only, byName && !findElement(submodels[only], names[only]) ? *byName : root}};
    }
    QList<std::pair<qsizetype, JsonValue>> shares;
    for (const JsonValue member : root) {
        if (const qsizetype index = names.indexOf(fromUtf8(member.name())); index >= 0)
            shares.emplace_back(index, member);
        else
            filler.reportUnknown(fromUtf8(member.name()));
    }
    return shares;
}

} // namespace

Result<FillReport> fillValues(Transaction& change, const Path& submodel, const QByteArray& json)
{
    const Result<QByteArray> utf8 = decodeToUtf8(json);
    const Result<JsonDocument> parsed = utf8 ? JsonDocument::parse(*utf8) : utf8.failure();
    if (!parsed)
        return parsed.failure();
    const JsonValue root = parsed->root();
    if (root.kind() != JsonKind::Object || root.member("modelType")
        || root.member("assetAdministrationShells"))
        return Failure{Tr::tr("This is not ValueOnly JSON of a submodel.")};

    ValueFiller filler(change.version());
    const NodeList submodels = change.environment().list(Attr::Submodels);
    for (const auto& [index, values] : sharesOf(root, submodels, submodel, filler)) {
        const Path path{{Attr::Submodels, index}};
        const Node filled = filler.fill(change.at(path), values, titleOf(submodels[index]));
        change.set(path, Attr::SubmodelElements, filled.value(Attr::SubmodelElements));
    }
    return filler.report();
}

Result<FillReport> fillValuesFromFile(Transaction& change, const Path& submodel,
                                      const QString& path)
{
    const Result<QByteArray> json = readWholeFile(path);
    const Result<FillReport> report = json ? fillValues(change, submodel, *json) : json.failure();
    return report ? report : report.failure().inFile(path);
}

} // namespace nacre
