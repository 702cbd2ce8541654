#include "model/aid/interface_checks.h"

#include "model/aid/addresses.h"
#include "model/aid/modbus.h"
#include "model/base/tr.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/traversal.h"
#include "model/validation/fixes.h"

namespace nacre::aid {
namespace {

constexpr Rule malformedBase{"aid-base", Severity::Warning,
                             QT_TRANSLATE_NOOP("nacre", "Address does not fit the protocol")};
constexpr Rule malformedHref{"aid-href", Severity::Warning, malformedBase.topic};
constexpr Rule unknownScheme{"aid-security", Severity::Warning,
                             QT_TRANSLATE_NOOP("nacre", "Security scheme is not defined")};
constexpr Rule foreignTerm{"aid-foreign-term", Severity::Warning,
                           QT_TRANSLATE_NOOP("nacre", "Term of another protocol")};
constexpr Rule termOfOtherType{"aid-term", Severity::Warning,
                               QT_TRANSLATE_NOOP("nacre", "Term does not fit the data type")};
constexpr Rule quantityTooSmall{"aid-quantity", Severity::Warning,
                                QT_TRANSLATE_NOOP("nacre", "Too few registers for the type")};
constexpr Rule overlappingRegisters{"aid-overlap", Severity::Warning,
                                    QT_TRANSLATE_NOOP("nacre", "Registers overlap")};

/// The href as it was probably meant, or empty.
QString mendedHref(QString href, Protocol protocol)
{
    if (protocol == Protocol::OpcUa)
        href = "/?id=" + href.section("?id=", -1).replace('#', "%23").replace('&', "%26");
    else if (protocol == Protocol::Mqtt)
        href = (href.startsWith('/') ? "." : "") + href.replace('#', "%23");
    else if (protocol == Protocol::Bacnet)
        href.prepend('/');
    else
        href.replace(' ', "%20");
    return isValidHref(href, protocol) ? href : QString();
}

class InterfaceCheck
{
public:
    InterfaceCheck(const Node& submodel, const Node& assetInterface, Report& report)
        : m_submodel(submodel),
          m_interface(assetInterface),
          m_facts(factsOf(protocolOf(assetInterface))),
          m_report(report)
    {}

    void run()
    {
        checkEndpoint();
        const Report::Scope properties = m_report.enter(pathTowards(m_interface, datapointsTerm));
        const NodeList& datapoints = datapointsOf(m_interface);
        for (qsizetype index = 0; index < datapoints.size(); ++index) {
            const Report::Scope scope = m_report.enter(Step{Attr::Value, index});
            checkSchema(datapoints[index]);
            checkForm(datapoints[index], index);
        }
        checkOverlaps(datapoints);
    }

private:
    struct Span {
        int unit;
        modbus::Table table;
        int first;
        int end;
        qsizetype datapoint;

        auto operator<=>(const Span&) const = default;
    };

    void checkEndpoint()
    {
        const Node& endpoint = term(m_interface, u"EndpointMetadata");
        const Report::Scope scope = m_report.enter(pathTowards(m_interface, u"EndpointMetadata"));
        if (const QString base = termText(endpoint, u"base");
            !base.isEmpty() && !isValidBase(base, m_facts.protocol)) {
            const Report::Scope field = m_report.enter(pathTowards(endpoint, u"base"));
            m_report.add(
                malformedBase, Attr::Value,
                m_facts.protocol == Protocol::Other
                    ? Tr::tr("“%1” is not an address. It must begin with a scheme such as http://.")
                          .arg(excerpt(base))
                    : Tr::tr("“%1” is not a base address for %2. One looks like %3")
                          .arg(excerpt(base), m_facts.name, m_facts.baseExample));
        }
        checkForeignTerms(endpoint);
        checkSchemeList(endpoint, u"security", 1);
        const NodeList& schemes = term(endpoint, u"securityDefinitions").list(Attr::Value);
        for (qsizetype index = 0; index < schemes.size(); ++index) {
            const Report::Scope scheme = m_report.enter(
                pathTowards(endpoint, u"securityDefinitions") / Step{Attr::Value, index});
            checkSchemeList(schemes[index], u"oneOf", 2);
            checkSchemeList(schemes[index], u"allOf", 2);
            if (const Node& issuer = term(schemes[index], u"uav_issueToken")) {
                const Report::Scope field =
                    m_report.enter(pathTowards(schemes[index], u"uav_issueToken"));
                checkSchemeReference(issuer);
            }
        }
    }

    void checkSchemeList(const Node& holder, QStringView name, qsizetype least)
    {
        const NodeList& items = term(holder, name).list(Attr::Value);
        if (items.isEmpty())
            return;
        const Report::Scope list = m_report.enter(pathTowards(holder, name));
        if (items.size() < least)
            m_report.add(unknownScheme, std::nullopt,
                         Tr::tr("A combination needs at least two schemes."));
        for (qsizetype index = 0; index < items.size(); ++index) {
            const Report::Scope item = m_report.enter(Step{Attr::Value, index});
            checkSchemeReference(items[index]);
        }
    }

    Node referenceToScheme(const Node& scheme) const
    {
        NodeList keys{build::key(Class::Submodel, m_submodel.text(Attr::Id))};
        for (const Node& each : {m_interface, term(m_interface, u"EndpointMetadata"),
                                 term(m_interface, definitionsTerm), scheme})
            keys.append(build::key(each.type(), each.text(Attr::IdShort)));
        return build::modelReference(keys);
    }

    void checkSchemeReference(const Node& element)
    {
        const Node& reference = element.child(Attr::Value);
        const Node scheme = schemeNamed(m_interface, schemeNameIn(element));
        if (!reference
            || (scheme && referenceText(reference) == referenceText(referenceToScheme(scheme))))
            return;
        Problem& problem = m_report.add(
            unknownScheme, Attr::Value,
            Tr::tr("The reference to “%1” must lead to a security definition of this interface.")
                .arg(excerpt(schemeNameIn(element))));
        for (const Node& each :
             scheme ? NodeList{scheme} : term(m_interface, definitionsTerm).list(Attr::Value))
            problem.offer(
                fix::replaceKeeping(Tr::tr("Refer to “%1”").arg(excerpt(each.text(Attr::IdShort))),
                                    Attr::Value, referenceToScheme(each))
                    .as(scheme ? Fix::Use::Automatic : Fix::Use::Choice));
    }

    void checkForeignTerms(const Node& holder)
    {
        if (m_facts.protocol == Protocol::Other
            || holder.type() != Class::SubmodelElementCollection)
            return;
        const NodeList& terms = holder.list(Attr::Value);
        for (qsizetype index = 0; index < terms.size(); ++index) {
            const QString& name = terms[index].text(Attr::IdShort);
            const QStringView prefix = QStringView(name).left(name.indexOf('_'));
            const auto owner =
                std::ranges::find(allProtocols(), prefix, &ProtocolFacts::termPrefix);
            if (prefix.isEmpty() || owner == allProtocols().end()
                || owner->protocol == m_facts.protocol)
                continue;
            const Report::Scope scope = m_report.enter(Step{Attr::Value, index});
            m_report.add(foreignTerm, std::nullopt,
                         Tr::tr("“%1” belongs to %2, but this interface speaks %3.")
                             .arg(excerpt(name), owner->name, m_facts.name));
        }
    }

    void checkSchema(const Node& schema)
    {
        static const QList<std::pair<QString, QStringList>> typesByTerm{
            {"min_max", {"number", "integer", "float"}},
            {"lengthRange", {"string"}},
            {"items", {"array"}},
            {"itemsRange", {"array"}},
            {"properties", {"object"}}};
        const QString type = termText(schema, u"type");
        for (const auto& [name, types] : typesByTerm) {
            const Node& element = term(schema, name);
            if (!element)
                continue;
            const Report::Scope scope = m_report.enter(pathTowards(schema, name));
            if (!type.isEmpty() && !types.contains(type))
                m_report.add(termOfOtherType, std::nullopt,
                             Tr::tr("“%1” is for the data type %2, not for %3.")
                                 .arg(name, types.first(), excerpt(type)));
            if (name == u"items")
                checkSchema(element);
            for (qsizetype index = 0;
                 name == u"properties" && index < element.list(Attr::Value).size(); ++index) {
                const Report::Scope member = m_report.enter(Step{Attr::Value, index});
                checkSchema(element.list(Attr::Value)[index]);
            }
        }
    }

    void checkForm(const Node& datapoint, qsizetype index)
    {
        const Node& form = term(datapoint, u"forms");
        const Report::Scope scope = m_report.enter(pathTowards(datapoint, u"forms"));
        checkForeignTerms(form);
        checkSchemeList(form, u"security", 1);
        const QString href = termText(form, u"href");
        if (href.isEmpty())
            return;
        const Report::Scope field = m_report.enter(pathTowards(form, u"href"));
        if (!isValidHref(href, m_facts.protocol)) {
            const QString mended = mendedHref(href, m_facts.protocol);
            m_report
                .add(malformedHref, Attr::Value,
                     m_facts.protocol == Protocol::Other
                         ? Tr::tr("The address “%1” must not hold spaces.").arg(excerpt(href))
                         : Tr::tr("“%1” is not an address for %2. One looks like %3")
                               .arg(excerpt(href), m_facts.name, m_facts.hrefExample))
                .offer(mended.isEmpty() ? Fix()
                                        : fix::set(Attr::Value, mended).as(Fix::Use::OnRequest));
        } else if (m_facts.protocol == Protocol::Modbus && !hasPlaceholder(href)
                   && termText(form, u"modv_function") != u"readDeviceIdentification") {
            checkRegisters(datapoint, href, index);
        }
    }

    void checkRegisters(const Node& datapoint, const QString& href, qsizetype index)
    {
        const Result<modbus::Request> request = modbus::requestOf(datapoint, m_interface);
        if (!request) {
            m_report.add(malformedHref, Attr::Value, request.failure().cause);
            return;
        }
        if (!request->writes)
            m_spans.push_back({request->unit.value_or(-1), request->table, request->address,
                               request->address + request->quantity, index});
        if (request->isBits() || !request->type || request->quantity >= request->type->registers())
            return;
        modbus::Href wider = modbus::Href::parse(href);
        wider.quantity = QString::number(request->type->registers());
        m_report
            .add(
                quantityTooSmall, Attr::Value,
                Tr::tr("An %1 takes %2 registers, but the quantity is %3.")
                    .arg(request->type->name(), wider.quantity, QString::number(request->quantity)))
            .offer(fix::set(Attr::Value, wider.toString()).as(Fix::Use::OnRequest));
    }

    void checkOverlaps(const NodeList& datapoints)
    {
        std::ranges::sort(m_spans);
        const Span* widest = nullptr;
        for (const Span& span : m_spans) {
            const bool isSameTable =
                widest && widest->unit == span.unit && widest->table == span.table;
            if (isSameTable && span.first < widest->end) {
                const Report::Scope scope =
                    m_report.enter(Path{{Attr::Value, span.datapoint}}
                                   + pathTowards(datapoints[span.datapoint], u"forms/href"));
                m_report.add(overlappingRegisters, Attr::Value,
                             Tr::tr("These registers overlap those of “%1”.")
                                 .arg(excerpt(exactNameOf(datapoints[widest->datapoint]))));
            }
            if (!isSameTable || span.end > widest->end)
                widest = &span;
        }
    }

    const Node& m_submodel;
    const Node& m_interface;
    const ProtocolFacts& m_facts;
    Report& m_report;
    std::vector<Span> m_spans;
};

} // namespace

void checkInterfaces(const Node& submodel, const Snapshot&, Report& report)
{
    if (!isAidSubmodel(submodel))
        return;
    for (const Step step : elementStepsOf(submodel)) {
        const Report::Scope scope = report.enter(step);
        InterfaceCheck(submodel, submodel.at(step), report).run();
    }
}

} // namespace nacre::aid
