#include "model/opcua/server.h"

#include "model/base/data_folder.h"
#include "model/base/tr.h"

#include <QDir>

namespace nacre {
namespace {

QString serverHome()
{
    return QDir::toNativeSeparators(dataFolder(QStandardPaths::AppLocalDataLocation) + "/opcua");
}

QString installCommand()
{
    return QString("npm install --prefix \"%1\" node-opcua@2.182.2").arg(serverHome());
}

Failure lackOfNode()
{
    return {Tr::tr("Serving needs Node.js 20, which was not found. Install it from nodejs.org or "
                   "with your package manager, then run: %1")
                .arg(installCommand())};
}

QProcessEnvironment serverEnvironment()
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    QStringList folders{environment.value("NODE_PATH"), serverHome() + "/node_modules",
                        QCoreApplication::applicationDirPath() + "/node_modules"};
    folders.removeAll(QString());
    environment.insert("NODE_PATH", folders.join(QDir::listSeparator()));
    environment.insert("FORCE_COLOR", "0");
    return environment;
}

} // namespace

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
    QFile script(":/opcua/serve.js");
    if (!script.open(QIODevice::ReadOnly))
        qFatal("The server's script is not compiled in.");
    m_process.setProcessEnvironment(serverEnvironment());
    // Node looks for packages from the working folder upwards, so that must be the user's own.
    QDir().mkpath(serverHome());
    m_process.setWorkingDirectory(serverHome());
    m_process.start("node", {"--eval", QString::fromUtf8(script.readAll()), "--", address.host,
                             QString::number(address.port)});
    if (m_process.state() != QProcess::NotRunning) {
        m_process.write(nodeSet);
        m_process.putChar('\0');
    }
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
            m_failure = {Tr::tr("Serving needs the package node-opcua. To get it, run: %1")
                             .arg(installCommand())};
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
