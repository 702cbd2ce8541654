#include "model/aid/addresses.h"
#include "model/aid/modbus_form.h"
#include "model/aid/payloads.h"
#include "model/aid/thing_description.h"
#include "model/aid/thing_terms.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/xs_value.h"
#include "model/validation/problem.h"

#include <QJsonArray>
#include <QUrl>

namespace nacre::aid {
namespace {

const QJsonValue absent(QJsonValue::Undefined);

QJsonValue jsonOfText(const QString& text, const QString& valueType)
{
    const xs::Type* type = xs::typeNamed(valueType);
    if (type && type->family == xs::Family::Boolean)
        return type->allows(text.toLower()) ? QJsonValue(text == u"1" || text.toLower() == u"true")
                                            : absent;
    if (!type || !type->isNumber())
        return text;
    bool isNumber = false;
    if (const qint64 whole = text.toLongLong(&isNumber); isNumber)
        return whole;
    const double real = text.toDouble(&isNumber);
    return isNumber && std::isfinite(real) ? QJsonValue(real) : absent;
}

/// Where the W3C schema is stricter than AID. Undefined if the value cannot stay.
QJsonValue fittedToSchema(const QJsonValue& value, const Slot& slot)
{
    const QString text = value.toString();
    if (slot.name == u"type" && (text == u"float" || text == u"double"))
        return "number";
    if (slot.name == u"scheme" && text.startsWith(u"uav_"))
        return thingTermOf(text);
    const bool isClosed = slot.name == u"type" || slot.name == u"in" || slot.name == u"qop";
    return isClosed && !slot.allowedValues.contains(text) ? absent : value;
}

class ThingWriter
{
public:
    explicit ThingWriter(const Node& assetInterface) : m_interface(assetInterface) {}

    QJsonObject thing()
    {
        const Slot& slot = interfaceSlotOf(Protocol::Other);
        QJsonObject thing = objectOf(
            m_interface, slot, {"EndpointMetadata", "InteractionMetadata", "ExternalDescriptor"});
        if (thing["title"].toString().isEmpty())
            thing["title"] = titleOf(m_interface);
        if (const QString base = termText(m_interface, baseTerm); !base.isEmpty())
            thing["base"] = base;
        addSecurity(thing, slotBelow(slot, definitionsTerm));
        for (const QString kind : {"properties", "actions", "events"}) {
            QJsonObject affordances;
            for (const Node& each :
                 term(term(m_interface, u"InteractionMetadata"), kind).list(Attr::Value)) {
                const bool isRepeat = affordances.contains(exactNameOf(each));
                affordances.insert(isRepeat ? each.text(Attr::IdShort) : exactNameOf(each),
                                   affordance(each, kind == u"actions"));
            }
            if (!affordances.isEmpty())
                thing[kind] = affordances;
        }
        if (protocolOf(m_interface) == Protocol::Modbus) {
            // The binding's JSON Schema allows this spelling alone, without the closing "#".
            m_prefixes.insert("modv", factsOf(Protocol::Modbus).vocabulary.chopped(1));
            m_notices += modbus::noticesForConsumers(m_interface);
        }
        QJsonArray context{"https://www.w3.org/2022/wot/td/v1.1"};
        if (!m_prefixes.isEmpty())
            context.append(m_prefixes);
        thing["@context"] = context;
        return thing;
    }

    QList<Notice> notices() const
    {
        QList<Notice> all = m_notices;
        for (const auto [name, count] : m_unwritten.asKeyValueRange())
            all.append({"aid-not-written",
                        Tr::tr("“%1” has no valid form in a Thing Description. Places: %2")
                            .arg(excerpt(name), QString::number(count))});
        return all;
    }

private:
    QJsonValue listOf(const Node& list, const Slot& slot)
    {
        QJsonArray items;
        for (const Node& item : list.list(Attr::Value)) {
            const QJsonValue value = valueOf(item, *slot.children.first());
            if (!value.isUndefined() && (value.isObject() || !items.contains(value)))
                items.append(value);
        }
        return items.isEmpty() ? absent : items;
    }

    QJsonValue valueOf(const Node& element, const Slot& slot)
    {
        if (element.type() != slot.type())
            return absent;
        if (slot.type() == Class::SubmodelElementList)
            return listOf(element, slot);
        if (slot.type() == Class::ReferenceElement)
            return schemeNamed(m_interface, schemeNameIn(element))
                       ? QJsonValue(schemeNameIn(element))
                       : absent;
        if (slot.type() == Class::Property) {
            const Node& typed = isUntyped(slot) ? element : slot.prototype;
            return element.has(Attr::Value)
                       ? fittedToSchema(
                             jsonOfText(element.text(Attr::Value), typed.text(Attr::ValueType)),
                             slot)
                       : absent;
        }
        if (!isNameMap(slot))
            return objectOf(element, slot);
        QJsonObject members;
        for (const Node& member : element.list(Attr::Value))
            members.insert(exactNameOf(member), valueOf(member, *slot.children.first()));
        return members;
    }

    void addAnnotations(QJsonObject& object, const Node& node, const Slot& slot) const
    {
        const NodeList& texts = node.list(Attr::Description);
        QJsonObject byLanguage;
        for (const Node& each : texts)
            byLanguage.insert(each.text(Attr::Language), each.text(Attr::Text));
        if (!texts.isEmpty())
            object["description"] = textIn(texts, "en");
        if (texts.size() > 1)
            object["descriptions"] = byLanguage;

        const Slot& own =
            node.identity() == m_interface.identity() ? interfaceSlotOf(protocolOf(node)) : slot;
        const NodeList& marks = own.prototype.list(Attr::SupplementalSemanticIds);
        QJsonArray types;
        for (const Node& each : node.list(Attr::SupplementalSemanticIds)) {
            // A Thing Description must not call itself a model.
            if (std::ranges::count(marks, plainIdOf(each), plainIdOf) == 0
                && plainIdOf(each) != u"tm:ThingModel")
                types.append(
                    plainIdOf(each).replace(factsOf(Protocol::Bacnet).vocabulary, "bacv:"));
        }
        if (!types.isEmpty())
            object["@type"] = types.size() == 1 ? types.first() : types;
    }

    void addTerm(QJsonObject& object, const Node& element, const Slot& slot)
    {
        if (const auto range = std::ranges::find(rangeTerms, slot.name, &RangeTerms::name);
            range != rangeTerms.end()) {
            const QString valueType = slot.prototype.text(Attr::ValueType);
            for (const auto& [attr, name] :
                 {std::pair(Attr::Min, range->min), {Attr::Max, range->max}}) {
                const bool fits = xs::isValid(element.text(attr),
                                              range->name == u"min_max" ? "xs:double" : valueType);
                object.insert(name, fits ? jsonOfText(element.text(attr), valueType) : absent);
            }
            return;
        }
        const QString name = thingTermOf(slot.name);
        const QJsonValue value = slot.name == u"valueSemantics" ? absent : valueOf(element, slot);
        if (value.isUndefined()) {
            if (element.has(Attr::Value))
                ++m_unwritten[slot.name];
            return;
        }
        object[name] = value;
        if (const auto owner = std::ranges::find(allProtocols(), name.section(':', 0, 0),
                                                 &ProtocolFacts::termPrefix);
            owner != allProtocols().end())
            m_prefixes.insert(owner->termPrefix, owner->vocabulary);
    }

    QJsonObject objectOf(const Node& node, const Slot& slot, const QStringList& skipped = {})
    {
        QJsonObject object;
        addAnnotations(object, node, slot);
        QSet<const void*> known;
        for (const Slot* child : slot.children) {
            const Node& element = term(node, child->name);
            if (!element || known.contains(element.identity()))
                continue;
            known.insert(element.identity());
            if (child->name != u"key" && !skipped.contains(child->name))
                addTerm(object, element, *child);
        }
        for (const Node& element : node.list(Attr::Value)) {
            if (!known.contains(element.identity()))
                ++m_unwritten[titleOf(element)];
        }
        return object;
    }

    void addTopic(QJsonObject& form, bool isAction)
    {
        const QString topic = topicOf(form["href"].toString(), termText(m_interface, baseTerm));
        if (topic.isEmpty())
            return;
        const QString packet = form.value("mqv:controlPacket").toString();
        const bool publishes = packet.isEmpty() ? isAction : packet == u"publish";
        form[publishes ? "mqv:topic" : "mqv:filter"] = topic;
        m_prefixes.insert("mqv", factsOf(Protocol::Mqtt).vocabulary);
    }

    QJsonObject affordance(const Node& node, bool isAction)
    {
        const Slot& slot = datapointSlotOf(Protocol::Other);
        QJsonObject object = objectOf(node, slot);
        QJsonObject form = object["forms"].toObject();
        if (!form.contains("href")) {
            form["href"] = QString();
            m_notices.append(
                {"aid-no-href", Tr::tr("“%1” has no address, so its form points to the base.")
                                    .arg(excerpt(exactNameOf(node)))});
        }
        const bool hasOwnOrder =
            !parameterOf(form.value("contentType").toString(), "byteSeq").isEmpty();
        // A Thing Description has these on each form only.
        for (const QStringView name :
             {u"contentType", u"modv_mostSignificantByte", u"modv_mostSignificantWord"}) {
            const Node& shared = term(term(m_interface, u"EndpointMetadata"), name);
            if (shared && !hasOwnOrder && !form.contains(thingTermOf(name.toString())))
                addTerm(form, shared, *slot.child(u"forms")->child(name));
        }
        if (protocolOf(m_interface) == Protocol::Mqtt) {
            addTopic(form, isAction);
        } else if (protocolOf(m_interface) == Protocol::Modbus) {
            for (const QString& name : modbus::fitForm(form, object, node, m_interface))
                ++m_unwritten[name];
        }
        object["forms"] = QJsonArray{form};
        return object;
    }

    QJsonValue schemeOf(const Node& scheme, const Slot& definitions)
    {
        const QString kind = termText(scheme, u"scheme");
        const auto slot = std::ranges::find_if(definitions.children, [&](const Slot* each) {
            return kind.isEmpty() ? isTerm(scheme, each->name)
                                  : each->child(u"scheme")->defaultValue == kind;
        });
        if (slot == definitions.children.end())
            return kind.indexOf(':') > 0
                       ? QJsonValue(objectOf(scheme, *definitions.children.first()))
                       : absent;
        QJsonObject object = objectOf(scheme, **slot);
        if (!object.contains("scheme"))
            object["scheme"] = thingTermOf((*slot)->child(u"scheme")->defaultValue);
        const auto combines = [&](const char* name) {
            return object.value(name).toArray().size() >= 2;
        };
        if (object["scheme"] == "combo") {
            object.remove(combines("oneOf") ? "allOf" : "oneOf");
            if (!combines("oneOf") && !combines("allOf"))
                return absent;
        }
        if (object.value("in") == "uri" && object["scheme"] != "apikey")
            object.remove("in");
        return object;
    }

    void addSecurity(QJsonObject& thing, const Slot& slot)
    {
        QJsonObject definitions;
        for (const Node& scheme : term(m_interface, definitionsTerm).list(Attr::Value)) {
            const QJsonValue value = schemeOf(scheme, slot);
            if (value.isUndefined())
                ++m_unwritten[titleOf(scheme)];
            definitions.insert(scheme.text(Attr::IdShort), value);
        }
        QJsonArray used;
        for (const Node& scheme : schemesOf(m_interface)) {
            if (definitions.contains(scheme.text(Attr::IdShort)))
                used.append(scheme.text(Attr::IdShort));
        }
        if (used.isEmpty()) {
            definitions.insert("nosec_sc", QJsonObject{{"scheme", "nosec"}});
            used.append("nosec_sc");
            m_notices.append(
                {"aid-no-security",
                 Tr::tr("No security is described, so the interface says that it has none.")});
        }
        thing["securityDefinitions"] = definitions;
        thing["security"] = used;
    }

    const Node& m_interface;
    QJsonObject m_prefixes;
    QMap<QString, int> m_unwritten;
    QList<Notice> m_notices;
};

} // namespace

Thing exportThing(const Node& environment, const Path& assetInterface)
{
    const Node& submodel = environment.at(assetInterface.first());
    const Node& node = environment.at(assetInterface);
    ThingWriter writer(node);
    QJsonObject thing = writer.thing();

    // Each Thing needs an id of its own.
    const bool hasSiblings = submodel.list(Attr::SubmodelElements).size() > 1;
    const QString id =
        submodel.text(Attr::Id) + (hasSiblings ? '#' + toIdShort(titleOf(node)) : QString());
    if (xs::isValid(id, u"xs:anyURI") && !QUrl(id).isRelative())
        thing["id"] = id;
    const Node& administration = submodel.child(Attr::Administration);
    if (const QString& version = administration.text(Attr::Version); !version.isEmpty()) {
        const QString& revision = administration.text(Attr::Revision);
        thing["version"] =
            QJsonObject{{"instance", revision.isEmpty() ? version : version + '.' + revision}};
    }
    return {toIdShort(titleOf(node)) + ".td.json", thing, writer.notices()};
}

} // namespace nacre::aid
