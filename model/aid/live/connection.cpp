#include "model/aid/live/connection.h"

#include "model/aid/addresses.h"
#include "model/aid/live/opcua_connection.h"
#include "model/aid/payloads.h"
#include "model/base/tr.h"
#include "model/validation/problem.h"

#include <QEventLoop>

namespace nacre::aid {
namespace {

QString comparableOrigin(const QString& address)
{
    static const QHash<QString, QString> usualPorts{{"http", ":80"},
                                                    {"https", ":443"},
                                                    {"modbus+tcp", ":502"},
                                                    {"mqtt", ":1883"},
                                                    {"mqtts", ":8883"}};
    const QString origin = originOf(address).toLower();
    const QString port = usualPorts.value(origin.section(':', 0, 0));
    return origin.endsWith(port) ? origin.chopped(port.size()) : origin;
}

} // namespace

bool isReadable(Protocol protocol)
{
    return protocol == Protocol::Http || protocol == Protocol::Modbus || protocol == Protocol::Mqtt
           || protocol == Protocol::OpcUa;
}

QString addressOf(const Node& assetInterface)
{
    QString address = termText(assetInterface, baseTerm);
    for (const Node& datapoint : datapointsOf(assetInterface)) {
        if (!address.isEmpty())
            break;
        address = originOf(termText(datapoint, u"forms/href"));
    }
    return address;
}

std::pair<bool, bool> credentialsWantedBy(const Node& assetInterface)
{
    // A broker or an OPC UA server may ask for a login whatever the description says.
    const Protocol protocol = protocolOf(assetInterface);
    if (protocol == Protocol::Mqtt || protocol == Protocol::OpcUa)
        return {true, true};
    if (protocol == Protocol::Modbus)
        return {false, false};
    QSet<QString> kinds;
    for (const Node& scheme : term(assetInterface, definitionsTerm).list(Attr::Value))
        kinds.insert(termText(scheme, u"scheme"));
    return {kinds.contains("basic"), kinds.intersects({"basic", "bearer", "apikey", "oauth2"})};
}

Result<std::unique_ptr<Connection>> Connection::open(const Node& assetInterface,
                                                     const Access& access)
{
    const Protocol described = protocolOf(assetInterface);
    const Protocol protocol =
        described == Protocol::Other ? protocolOfAddress(access.address) : described;
    if (!isReadable(protocol))
        return Failure{Tr::tr("Nacre reads values over HTTP, Modbus TCP, MQTT and OPC UA only.")};
    if (hasPlaceholder(access.address))
        return Failure{
            Tr::tr("Fill in the placeholders of “%1” first.").arg(excerpt(access.address))};
    if (!isValidBase(access.address, protocol) || !QUrl(access.address).isValid())
        return Failure{Tr::tr("“%1” is not a base address for %2. One looks like %3")
                           .arg(excerpt(access.address), factsOf(protocol).name,
                                factsOf(protocol).baseExample)};
    if (protocol == Protocol::Http)
        return makeHttpConnection(assetInterface, access);
    if (protocol == Protocol::OpcUa)
        return std::unique_ptr<Connection>(new OpcUaConnection(assetInterface, access));
#ifdef NACRE_NO_LIVE_PROTOCOLS
    return Failure{Tr::tr("This Nacre was built without Modbus and MQTT.")};
#else
    return protocol == Protocol::Modbus ? makeModbusConnection(assetInterface, access)
                                        : makeMqttConnection(assetInterface, access);
#endif
}

Connection::Connection(Node assetInterface, Access access)
    : m_interface(std::move(assetInterface)), m_access(std::move(access)), m_url(m_access.address)
{}

Result<QString> Connection::hrefOf(qsizetype row) const
{
    const QString href = termText(datapoints()[row], u"forms/href");
    if (href.isEmpty())
        return Failure{Tr::tr("It has no address.")};
    const QString origin = comparableOrigin(href);
    if (!origin.isEmpty() && origin != comparableOrigin(addressOf(m_interface))
        && origin != comparableOrigin(m_access.address))
        return Failure{Tr::tr("It lies at %1, which is not the address that was confirmed.")
                           .arg(excerpt(originOf(href)))};
    return origin.isEmpty() ? href
                            : originOf(m_access.address) + href.sliced(originOf(href).size());
}

void Connection::report(qsizetype row, const Result<QString>& value)
{
    emit sampled(row, {value ? *value : QString(), value ? QString() : value.failure().cause,
                       QDateTime::currentDateTime()});
}

QString Connection::charsetOf(qsizetype row) const
{
    return parameterOf(contentTypeOf(datapoints()[row], m_interface), "charset");
}

QString Connection::silenceMessage() const
{
    return Tr::tr("No answer within %1 ms.").arg(m_access.timeout.count());
}

PollingConnection::PollingConnection(Node assetInterface, Access access)
    : Connection(std::move(assetInterface), std::move(access))
{
    for (const Node& datapoint : datapoints())
        m_pause = std::max(m_pause, std::chrono::milliseconds(
                                        termText(datapoint, u"forms/modv_pollingTime").toInt()));
    m_next.setSingleShot(true);
    connect(&m_next, &QTimer::timeout, this, [this] { read(m_row); });
    if (!datapoints().isEmpty())
        m_next.start(0);
}

void PollingConnection::finish(const Result<QString>& value)
{
    report(m_row, value);
    advance();
}

void PollingConnection::abandonRound(const Failure& failure)
{
    for (; m_row + 1 < datapoints().size(); ++m_row)
        report(m_row, failure);
    finish(failure);
}

void PollingConnection::advance()
{
    m_row = (m_row + 1) % datapoints().size();
    m_next.start(m_row == 0 ? m_pause : std::chrono::milliseconds(0));
}

Result<QList<Sample>> readOnce(const Node& assetInterface, const Access& access)
{
    const Result<std::unique_ptr<Connection>> connection = Connection::open(assetInterface, access);
    if (!connection)
        return connection.failure();
    QList<Sample> samples(datapointsOf(assetInterface).size());
    qsizetype pending = samples.size();
    QEventLoop loop;
    QObject::connect(connection->get(), &Connection::sampled, &loop,
                     [&](qsizetype row, const Sample& sample) {
                         if (samples[row].time.isValid())
                             return;
                         samples[row] = sample;
                         if (--pending == 0)
                             loop.quit();
                     });
    if (pending > 0)
        loop.exec();
    return samples;
}

} // namespace nacre::aid
