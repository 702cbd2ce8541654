#include "model/opcua/server.h"

#include "model/base/node_opcua.h"
#include "model/base/tr.h"
#include "model/opcua/ua_values.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace nacre {
OpcUaServer::OpcUaServer(QObject* parent) : QObject(parent)
{
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    connect(&m_process, &QProcess::readyRead, this, &OpcUaServer::readOutput);
    connect(
        &m_process, &QProcess::errorOccurred, this,
        [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                emit failed(lackOfNode());
        },
        Qt::QueuedConnection);
    connect(&m_process, &QProcess::finished, this, [this] {
        readOutput();
        emit failed(m_failure.value_or(Failure{Tr::tr("The server has ended unexpectedly.")}));
    });
}

OpcUaServer::~OpcUaServer()
{
    m_process.disconnect(this);
    m_process.kill();
    m_process.waitForFinished();
}

void OpcUaServer::start(const QByteArray& nodeSet, const Address& address)
{
    startNodeOpcUa(m_process, "serve.js", {address.host, QString::number(address.port)});
    if (m_process.state() != QProcess::NotRunning) {
        m_process.write(nodeSet);
        m_process.putChar('\0');
    }
}

void OpcUaServer::update(const Update& news)
{
    const std::optional<ua::Variant> value = ua::typedValue(news.value, news.valueType);
    const QString lack = value ? "BadNoValue" : "BadTypeMismatch";
    const QString xml = value ? value->xml : QString();
    const QJsonObject line{
        {"id", QString(news.nodeId.section("s=", 2) + "@value")},
        {"xml", xml},
        {"status", xml.isEmpty() && !news.status.startsWith(u"Bad") ? lack : news.status},
        {"time", news.time.toMSecsSinceEpoch()}};
    m_process.write(QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n');
}

void OpcUaServer::readOutput()
{
    while (m_process.canReadLine()) {
        const QString line = QString::fromUtf8(m_process.readLine()).trimmed();
        const QString word = line.section(' ', 0, 0);
        const QString rest = line.section(' ', 1);
        if (word == u"nacre:listening")
            emit listening(rest);
        else if (word == u"nacre:no-package")
            m_failure = lackOfNodeOpcUa();
        else if (word == u"nacre:port-taken")
            m_failure = {Tr::tr("Port %1 is in use. Choose another.").arg(rest)};
        else if (word == u"nacre:failed")
            m_failure = {Tr::tr("The server cannot start: %1").arg(rest)};
        // At each start, node-opcua warns of a padding that only retired security policies use.
        else if (!line.isEmpty() && !line.contains(u":verify_pcks1"))
            emit warned(line);
    }
}

} // namespace nacre
