#include "model/aid/thing_reader.h"

#include "model/aid/addresses.h"
#include "model/aid/thing_terms.h"
#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/formats/encoding.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/xs_value.h"
#include "model/templates/instantiation.h"
#include "model/validation/problem.h"

namespace nacre::aid {
namespace {

using JsonKind = JsonValue::Kind;

QString textOfMember(JsonValue object, std::string_view name)
{
    const std::optional<JsonValue> member =
        object.kind() == JsonKind::Object ? object.member(name) : std::nullopt;
    return member && member->kind() == JsonKind::String ? fromUtf8(member->text()) : QString();
}

/// The items of an array, or a single value as the only one.
QList<JsonValue> itemsOf(const std::optional<JsonValue>& value)
{
    QList<JsonValue> items;
    if (value && value->kind() == JsonKind::Array) {
        for (const JsonValue item : *value)
            items.append(item);
    } else if (value && value->kind() != JsonKind::Null) {
        items.append(*value);
    }
    return items;
}

QList<JsonValue> membersOf(const std::optional<JsonValue>& object)
{
    QList<JsonValue> members;
    if (object && object->kind() == JsonKind::Object) {
        for (const JsonValue member : *object)
            members.append(member);
    }
    return members;
}

bool isDeeperThan(JsonValue value, int depth)
{
    for (const JsonValue inner : value) {
        if (depth == 0 || isDeeperThan(inner, depth - 1))
            return true;
    }
    return false;
}

QString valueTypeOfJson(JsonValue value)
{
    if (value.kind() == JsonKind::Number)
        return xs::isValid(fromUtf8(value.text()), u"xs:integer") ? "xs:integer" : "xs:double";
    return value.kind() == JsonKind::Boolean ? "xs:boolean" : "xs:string";
}

const Slot* slotForTerm(const Slot& container, QString name)
{
    static const QHash<QString, QString> otherSpellings{
        {"bacv_usesService", "bacv_useService"},
        {"bacv_isIso8601", "bacv_isISO8601"},
        {"bacv_hasLogicalValue", "bacv_hasLogicalVal"},
        {"bacv_hasProtocolValue", "bacv_hasProtocolVal"}};
    name.replace("modbus:", "modv:").replace(':', '_');
    const bool isAidsOwn =
        name == u"key" || name == u"valueSemantics" || name == u"iolv_referenceToProperty";
    return isAidsOwn ? nullptr : container.child(otherSpellings.value(name, name));
}

/// The form with the lowest rank is the best for reading a value.
int readingRankOf(JsonValue form)
{
    const QList<JsonValue> operations = itemsOf(form.member("op"));
    const auto offers = [&](std::string_view name) {
        return std::ranges::any_of(operations, [&](JsonValue op) { return op.text() == name; });
    };
    // A subprotocol such as longpoll answers only when the value changes.
    if (operations.isEmpty() || offers("readproperty"))
        return form.member("subprotocol") ? 1 : 0;
    return offers("observeproperty") ? 2 : 3;
}

/// Maps the members of a Thing Description to the terms of its interfaces.
class InterfaceBuilder
{
public:
    InterfaceBuilder(JsonValue thing, QString fallbackTitle)
        : m_thing(thing), m_base(textOfMember(thing, "base")), m_title(std::move(fallbackTitle))
    {
        for (const JsonValue context : itemsOf(thing.member("@context"))) {
            for (const JsonValue prefix : membersOf(context))
                m_prefixes.insert(fromUtf8(prefix.name()), fromUtf8(prefix.text()));
        }
        if (const QString language = m_prefixes.value("@language"); !language.isEmpty())
            m_language = language;
        m_prefixes.insert("bacv", factsOf(Protocol::Bacnet).vocabulary);
        QSet<QString> taken;
        for (const JsonValue scheme : membersOf(thing.member("securityDefinitions"))) {
            const QString name = fromUtf8(scheme.name());
            m_schemeNames.insert(name, *taken.insert(uniqueName(toIdShort(name), taken)));
        }
        findChannels();
    }

    /// An address that stands for each protocol in use.
    const QStringList& channels() const { return m_channels; }

    /// `keys` lead to the interface.
    Node interfaceFor(const QString& channel, const NodeList& keys)
    {
        m_channel = channel;
        m_keys = keys;
        const Slot& slot = interfaceSlotOf(protocolOfAddress(channel));
        Node assetInterface = emptyOf(slot).withAppended(
            Attr::Value, instanceOf(*slot.child(u"title")).with(Attr::Value, m_title));
        static const QStringList readElsewhere{
            "@context",   "id",      "version", "title", "base", "security", "securityDefinitions",
            "properties", "actions", "events"};
        assetInterface = withMembers(assetInterface, m_thing, slot, readElsewhere);
        if (const QString title = textOfMember(m_thing, "title"); !title.isEmpty())
            assetInterface = withTermText(assetInterface, slot, u"title", title);
        return assetInterface.withAppended(Attr::Value, endpoint(*slot.child(u"EndpointMetadata")))
            .withAppended(Attr::Value, interactions(*slot.child(u"InteractionMetadata")));
    }

    QList<Notice> notices() const
    {
        QList<Notice> all;
        for (const auto [name, places] : m_unheld.asKeyValueRange())
            all.append({"aid-not-held", Tr::tr("AID cannot hold “%1”. Places: %2")
                                            .arg(excerpt(name), QString::number(places.size()))});
        if (m_schemeNames.isEmpty())
            all.append(
                {"aid-no-security",
                 Tr::tr("No security is described, so the interface says that it has none.")});
        return all;
    }

private:
    static QString familyOf(const QString& address)
    {
        const Protocol protocol = protocolOfAddress(address);
        return protocol == Protocol::Other ? originOf(address).section(':', 0, 0)
                                           : factsOf(protocol).name;
    }

    QString channelOf(JsonValue form) const
    {
        const QString origin = originOf(textOfMember(form, "href"));
        return origin.isEmpty() || familyOf(origin) == familyOf(m_base) ? m_base : origin + '/';
    }

    void findChannels()
    {
        for (const char* kind : {"properties", "actions", "events"}) {
            for (const JsonValue affordance : membersOf(m_thing.member(kind))) {
                for (const JsonValue form : formsOf(affordance)) {
                    const QString channel = channelOf(form);
                    if (std::ranges::count(m_channels, familyOf(channel), familyOf) == 0)
                        m_channels.append(channel);
                }
            }
        }
        if (m_channels.isEmpty())
            m_channels.append(m_base);
    }

    static QList<JsonValue> formsOf(JsonValue affordance)
    {
        return itemsOf(affordance.kind() == JsonKind::Object ? affordance.member("forms")
                                                             : std::nullopt);
    }

    void noteUnheld(const QString& name, JsonValue place)
    {
        m_unheld[name].insert(place.position());
    }

    static Node emptyOf(const Slot& slot) { return instanceOf(slot).without(Attr::Value); }

    Node schemeReference(const QString& name) const
    {
        NodeList keys = m_keys;
        for (const QString& each : {QString("EndpointMetadata"), QString("securityDefinitions"),
                                    m_schemeNames.value(name, toIdShort(name))})
            keys.append(build::key(Class::SubmodelElementCollection, each));
        return build::modelReference(keys);
    }

    Node listFrom(JsonValue value, const Slot& slot)
    {
        NodeList items;
        for (const JsonValue item : itemsOf(value)) {
            const Node element = elementFrom(item, *slot.children.first());
            if (!element)
                return {};
            items.append(element);
        }
        Node list = emptyOf(slot);
        if (list.has(Attr::ValueTypeListElement) && !items.isEmpty()) {
            QSet<QString> types;
            for (const Node& item : std::as_const(items))
                types.insert(item.text(Attr::ValueType));
            // A list has one value type, which mixed JSON values do not have.
            if (types.size() > 1 && types != QSet<QString>{"xs:integer", "xs:double"})
                return {};
            const QString type = types.size() > 1 ? "xs:double" : *types.cbegin();
            list = list.with(Attr::ValueTypeListElement, type);
            for (Node& item : items)
                item = item.with(Attr::ValueType, type);
        }
        return list.with(Attr::Value, unlessEmpty(items));
    }

    /// The null node if the slot cannot take the value.
    Node elementFrom(JsonValue value, const Slot& slot)
    {
        const QString text = fromUtf8(value.text());
        if (slot.type() == Class::SubmodelElementList)
            return listFrom(value, slot);
        if (slot.type() == Class::ReferenceElement)
            return value.kind() == JsonKind::String
                       ? instanceOf(slot).with(Attr::Value, schemeReference(text))
                       : Node();
        if (slot.type() == Class::Property && !value.isContainer()
            && value.kind() != JsonKind::Null) {
            const Node property = instanceOf(slot).with(
                Attr::Value, slot.name == u"scheme" ? QString(text).replace("uav:", "uav_") : text);
            const bool fits = !isUntyped(slot) && xs::isValid(text, property.text(Attr::ValueType));
            return fits ? property : property.with(Attr::ValueType, valueTypeOfJson(value));
        }
        if (slot.type() != Class::SubmodelElementCollection || value.kind() != JsonKind::Object)
            return {};
        if (!isNameMap(slot))
            return withMembers(emptyOf(slot), value, slot);
        NodeList members;
        QSet<QString> taken;
        for (const JsonValue member : value) {
            if (const Node element = elementFrom(member, *slot.children.first()))
                members.append(
                    withExactName(element, *slot.children.first(), fromUtf8(member.name()), taken));
            else
                noteUnheld(fromUtf8(member.name()), member);
        }
        return emptyOf(slot).with(Attr::Value, unlessEmpty(members));
    }

    static Node withBound(const Node& schema, const Slot& slot, const RangeTerms& terms,
                          JsonValue member, bool isWhole)
    {
        const QString text = fromUtf8(member.text());
        return withTermChanged(schema, slot, terms.name, [&](Node range) {
            if (terms.name == u"min_max" && lacksValue(range) && isWhole)
                range = range.with(Attr::ValueType, "xs:integer");
            if (!xs::isValid(text, range.text(Attr::ValueType)))
                range = range.with(Attr::ValueType, "xs:double");
            range = range.with(fromUtf8(member.name()) == terms.min ? Attr::Min : Attr::Max, text);
            NodeList bounds = slot.child(terms.name)->prototype.list(Attr::SupplementalSemanticIds);
            return range.with(Attr::SupplementalSemanticIds,
                              range.has(Attr::Min) && range.has(Attr::Max)
                                  ? bounds
                                  : bounds.mid(range.has(Attr::Min) ? 0 : 1, 1));
        });
    }

    Node withDescriptions(const Node& node, JsonValue object) const
    {
        QMap<QString, QString> texts{{m_language, textOfMember(object, "description")}};
        for (const JsonValue each : membersOf(object.member("descriptions")))
            texts.insert(fromUtf8(each.name()), fromUtf8(each.text()));
        NodeList list;
        for (const auto [language, text] : texts.asKeyValueRange()) {
            if (!text.isEmpty())
                list.append(build::langString(Class::LangStringTextType, language, text));
        }
        return node.with(Attr::Description, unlessEmpty(list));
    }

    Node withTypes(Node node, JsonValue types) const
    {
        for (const JsonValue type : itemsOf(types)) {
            const QString name = fromUtf8(type.text());
            const QString prefix = m_prefixes.value(name.section(':', 0, 0));
            if (!name.isEmpty() && name != u"Thing" && node.has(Attr::SemanticId))
                node = node.withAppended(
                    Attr::SupplementalSemanticIds,
                    build::externalReference(prefix.isEmpty() || !name.contains(':')
                                                 ? name
                                                 : prefix + name.section(':', 1)));
        }
        return node;
    }

    Node withMembers(Node node, JsonValue object, const Slot& slot, const QStringList& skipped = {})
    {
        QSet<const Slot*> filled;
        for (const JsonValue member : membersOf(object)) {
            const QString name = fromUtf8(member.name());
            if (skipped.contains(name) || name == u"description" || name == u"descriptions"
                || (member.kind() == JsonKind::Null && name != u"const"))
                continue;
            const auto range = std::ranges::find_if(rangeTerms, [&](const RangeTerms& each) {
                return name == each.min || name == each.max;
            });
            const Slot* child = slotForTerm(slot, name);
            if (name == u"@type") {
                node = withTypes(node, member);
            } else if (range != rangeTerms.end() && slot.child(range->name)
                       && member.kind() == JsonKind::Number) {
                node = withBound(node, slot, *range, member,
                                 textOfMember(object, "type") == u"integer");
            } else if (const Node element = child && !filled.contains(child)
                                                ? elementFrom(member, *child)
                                                : Node()) {
                filled.insert(child);
                node = node.withAppended(Attr::Value, element);
            } else {
                noteUnheld(name, member);
            }
        }
        return withDescriptions(node, object);
    }

    Node schemeFrom(JsonValue scheme, const Slot& definitions)
    {
        const QString kind = textOfMember(scheme, "scheme").replace("uav:", "uav_");
        const auto slot = std::ranges::find(definitions.children, kind, [](const Slot* each) {
            return each->child(u"scheme")->defaultValue;
        });
        // An application's own scheme has no semanticId that Nacre could know.
        const bool isKnown = slot != definitions.children.end();
        const Slot& shape = isKnown ? **slot : *definitions.children.first();
        const Node empty = isKnown ? emptyOf(shape) : emptyOf(shape).without(Attr::SemanticId);
        return withMembers(empty, scheme, shape)
            .with(Attr::IdShort, m_schemeNames[fromUtf8(scheme.name())]);
    }

    Node endpoint(const Slot& slot)
    {
        Node node = withTermText(instanceOf(slot), slot, u"base", m_channel);
        NodeList schemes;
        for (const JsonValue scheme : membersOf(m_thing.member("securityDefinitions"))) {
            if (scheme.kind() == JsonKind::Object)
                schemes.append(schemeFrom(scheme, *slot.child(u"securityDefinitions")));
        }
        if (!schemes.isEmpty())
            node = withTermChanged(node, slot, u"securityDefinitions",
                                   [&](const Node& old) { return old.with(Attr::Value, schemes); });
        return withTermChanged(node, slot, u"security", [&](Node list) {
            const std::optional<JsonValue> stated = m_thing.member("security");
            const Node read = stated && !schemes.isEmpty()
                                  ? elementFrom(*stated, *slot.child(u"security"))
                                  : Node();
            const QString first =
                schemes.isEmpty() ? "nosec_sc" : schemes.first().text(Attr::IdShort);
            return read.has(Attr::Value)
                       ? read
                       : std::move(list).updated({{Attr::Value, 0}}, [&](const Node& item) {
                             return item.with(Attr::Value, schemeReference(first));
                         });
        });
    }

    /// AID holds one form for each protocol; the one that reads goes first.
    std::optional<JsonValue> formInChannel(JsonValue affordance)
    {
        QList<JsonValue> forms = formsOf(affordance);
        forms.removeIf([this](JsonValue form) {
            return form.kind() != JsonKind::Object
                   || familyOf(channelOf(form)) != familyOf(m_channel);
        });
        std::ranges::stable_sort(forms, {}, readingRankOf);
        for (const JsonValue further : forms.mid(1))
            noteUnheld("forms[1…]", further);
        return forms.isEmpty() ? std::nullopt : std::optional(forms.first());
    }

    /// AID has no term for an MQTT topic, so that goes into the href.
    Node formFrom(JsonValue form, const Slot& slot, bool publishes)
    {
        const QString wanted = publishes ? "mqv:topic" : "mqv:filter";
        const QString other = publishes ? "mqv:filter" : "mqv:topic";
        QList<std::pair<QString, JsonValue>> topics;
        for (const QString& name : {wanted, other}) {
            for (const JsonValue item : itemsOf(form.member(name.toStdString())))
                topics.append({name, item});
        }
        if (protocolOfAddress(m_channel) != Protocol::Mqtt || topics.isEmpty()
            || topics.first().second.kind() != JsonKind::String)
            return elementFrom(form, slot);
        const QString topic = fromUtf8(topics.first().second.text());
        for (const auto& [name, item] : std::as_const(topics)) {
            if (fromUtf8(item.text()) != topic)
                noteUnheld(name, item);
        }
        const QString href = textOfMember(form, "href");
        // A relative href would go on from the path of the base.
        const bool needsOrigin = originOf(href).isEmpty() && !topicOf({}, m_channel).isEmpty();
        return withTermText(withMembers(emptyOf(slot), form, slot, {wanted, other}), slot, u"href",
                            topicOf(href, m_channel) == topic
                                ? href
                                : hrefOfTopic(topic, originOf(needsOrigin ? m_channel : href)));
    }

    NodeList affordances(const char* kind)
    {
        const Slot& slot = datapointSlotOf(protocolOfAddress(m_channel));
        const bool areProperties = std::string_view(kind) == "properties";
        NodeList elements;
        QSet<QString> taken;
        for (const JsonValue affordance : membersOf(m_thing.member(kind))) {
            const std::optional<JsonValue> form = formInChannel(affordance);
            const bool isHomeless =
                formsOf(affordance).isEmpty() && m_channel == m_channels.first();
            if (affordance.kind() != JsonKind::Object || (!form && !isHomeless))
                continue;
            Node element = withMembers(areProperties ? emptyOf(slot) : Node(slot.type()),
                                       affordance, slot, {"forms"});
            if (form)
                element = element.withAppended(
                    Attr::Value,
                    formFrom(*form, *slot.child(u"forms"), std::string_view(kind) == "actions"));
            elements.append(withExactName(element, slot, fromUtf8(affordance.name()), taken));
        }
        return elements;
    }

    Node interactions(const Slot& slot)
    {
        Node node = emptyOf(slot);
        for (const char* kind : {"properties", "actions", "events"}) {
            const Slot& group = *slot.child(QString(kind));
            if (const NodeList elements = affordances(kind); !elements.isEmpty() || group.isInitial)
                node = node.withAppended(Attr::Value,
                                         emptyOf(group).with(Attr::Value, unlessEmpty(elements)));
        }
        return node;
    }

    JsonValue m_thing;
    QString m_base;
    QString m_title;
    QString m_language = "en";
    QHash<QString, QString> m_prefixes;
    QHash<QString, QString> m_schemeNames; ///< The idShort by the name.
    QStringList m_channels;
    QString m_channel;
    NodeList m_keys;
    QMap<QString, QSet<double>> m_unheld;
};

} // namespace

Result<ThingReader> ThingReader::parse(const QByteArray& bytes)
{
    // Each level of a schema takes two or three levels of an AAS file.
    constexpr int deepest = limits::nestingDepth / 4;
    QList<Notice> notices;
    const Result<QByteArray> utf8 = decodeToUtf8(bytes, &notices);
    Result<JsonDocument> json = utf8 ? JsonDocument::parse(*utf8) : utf8.failure();
    if (!json)
        return json.failure();
    const JsonValue thing = json->root();
    if (thing.kind() != JsonKind::Object
        || !(thing.member("@context") || thing.member("properties")))
        return Failure{
            Tr::tr("This is not a Thing Description: it has neither “@context” nor “properties”.")};
    if (isDeeperThan(thing, deepest))
        return Failure{Tr::tr("It is nested more than %1 levels deep.").arg(deepest)};
    return ThingReader(std::move(*json), notices);
}

QString ThingReader::id() const
{
    return textOfMember(m_json.root(), "id").trimmed();
}

QString ThingReader::version() const
{
    const std::optional<JsonValue> version = m_json.root().member("version");
    return version ? textOfMember(*version, "instance") : QString();
}

ThingReader::Content ThingReader::read(const QString& fallbackTitle,
                                       const Addressing& referenceFor) const
{
    InterfaceBuilder builder(m_json.root(), fallbackTitle);
    NodeList interfaces;
    for (const QString& channel : builder.channels()) {
        const NodeList keys = referenceFor(protocolOfAddress(channel)).list(Attr::Keys);
        interfaces.append(
            builder.interfaceFor(channel, keys).with(Attr::IdShort, keys.last().text(Attr::Value)));
    }
    return {interfaces, m_notices + builder.notices()};
}

} // namespace nacre::aid
