#include "model/aid/addresses.h"
#include "model/aid/live/connection.h"
#include "model/aid/modbus.h"
#include "model/base/tr.h"

#include <QModbusTcpClient>

#include <array>

namespace nacre::aid {
namespace {

QString describeRefusal(QModbusPdu::ExceptionCode code)
{
    if (code == QModbusPdu::IllegalDataAddress)
        return Tr::tr("The device has no such register.");
    if (code == QModbusPdu::IllegalFunction)
        return Tr::tr("The device does not know this function.");
    return Tr::tr("The device answers with Modbus exception %1.").arg(static_cast<int>(code));
}

class ModbusConnection final : public PollingConnection
{
public:
    ModbusConnection(const Node& assetInterface, const Access& access)
        : PollingConnection(assetInterface, access)
    {
        m_deadline.setSingleShot(true);
        connect(&m_deadline, &QTimer::timeout, this, [this] { breakOff(silenceMessage()); });
    }

    ~ModbusConnection() override
    {
        m_isWaiting = false;
        delete m_client;
    }

private:
    void read(qsizetype row) override
    {
        const Result<QString> href = hrefOf(row);
        const modbus::Numbers numbers = access().sendsNumbersUnchanged
                                            ? modbus::Numbers::Unchanged
                                            : modbus::Numbers::AsDescribed;
        const Result<modbus::Request> request =
            href ? modbus::requestOf(datapoints()[row], assetInterface(), numbers) : href.failure();
        if (!request) {
            finish(request.failure());
            return;
        }
        m_request = *request;
        m_isWaiting = true;
        // A description may allow a slow device more time, but five milliseconds would fail any.
        m_patience = std::max(
            access().timeout,
            std::chrono::milliseconds(termText(datapoints()[row], u"forms/modv_timeout").toInt()));
        m_deadline.start(m_patience);
        if (m_client && m_client->state() == QModbusDevice::ConnectedState)
            send();
        else
            dial();
    }

    void dial()
    {
        constexpr int usualPort = 502;
        hangUp();
        m_client = new QModbusTcpClient(this);
        m_client->setConnectionParameter(QModbusDevice::NetworkAddressParameter,
                                         url().host().contains(':') ? '[' + url().host() + ']'
                                                                    : url().host());
        m_client->setConnectionParameter(QModbusDevice::NetworkPortParameter,
                                         url().port(usualPort));
        m_client->setNumberOfRetries(0);
        connect(m_client, &QModbusDevice::stateChanged, this, [this](QModbusDevice::State state) {
            if (state == QModbusDevice::ConnectedState)
                send();
        });
        connect(m_client, &QModbusDevice::errorOccurred, this,
                [this] { breakOff(m_client->errorString()); });
        if (!m_client->connectDevice() && m_client)
            breakOff(m_client->errorString());
    }

    void hangUp()
    {
        if (QModbusTcpClient* client = std::exchange(m_client, nullptr)) {
            client->disconnect(this);
            client->deleteLater();
        }
    }

    void breakOff(const QString& why)
    {
        m_deadline.stop();
        hangUp();
        if (std::exchange(m_isWaiting, false))
            abandonRound({why});
    }

    void send()
    {
        constexpr std::array tables{QModbusDataUnit::Coils, QModbusDataUnit::DiscreteInputs,
                                    QModbusDataUnit::InputRegisters,
                                    QModbusDataUnit::HoldingRegisters};
        bool hasUnit = false;
        const int unit = url().path().section('/', 1, 1).toInt(&hasUnit);
        // The deadline comes first, so that silence has one message.
        m_client->setTimeout(static_cast<int>(
            std::min<qint64>(2 * m_patience.count(), std::numeric_limits<int>::max())));
        QModbusReply* reply =
            m_client->sendReadRequest({tables[static_cast<std::size_t>(m_request.table)],
                                       m_request.address, static_cast<quint16>(m_request.quantity)},
                                      m_request.unit.value_or(hasUnit ? unit : 1));
        if (reply)
            connect(reply, &QModbusReply::finished, this, [this, reply, client = m_client] {
                reply->deleteLater();
                if (m_isWaiting && client == m_client)
                    takeAnswer(*reply);
            });
        else if (m_client)
            breakOff(m_client->errorString());
    }

    void takeAnswer(const QModbusReply& reply)
    {
        if (reply.error() != QModbusDevice::NoError
            && reply.error() != QModbusDevice::ProtocolError) {
            breakOff(reply.errorString());
            return;
        }
        m_deadline.stop();
        m_isWaiting = false;
        // Bits come in whole bytes.
        finish(reply.error() == QModbusDevice::NoError
                   ? modbus::decode(reply.result().values().mid(0, m_request.quantity), m_request)
                   : Failure{describeRefusal(reply.rawResult().exceptionCode())});
    }

    QModbusTcpClient* m_client = nullptr;
    modbus::Request m_request;
    std::chrono::milliseconds m_patience{};
    QTimer m_deadline;
    bool m_isWaiting = false;
};

} // namespace

std::unique_ptr<Connection> makeModbusConnection(const Node& assetInterface, const Access& access)
{
    return std::make_unique<ModbusConnection>(assetInterface, access);
}

} // namespace nacre::aid
