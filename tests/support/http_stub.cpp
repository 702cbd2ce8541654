#include "tests/support/http_stub.h"

#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>

namespace nacre::test {
namespace {

/// What is no HTTP, such as the beginning of TLS, counts as whole.
bool isWholeRequest(const QByteArray& bytes)
{
    static const QRegularExpression length("\r\nContent-Length: (\\d+)",
                                           QRegularExpression::CaseInsensitiveOption);
    const qsizetype end = bytes.indexOf("\r\n\r\n");
    return end < 0
           || bytes.size() >= end + 4 + length.match(QString(bytes.first(end))).captured(1).toInt();
}

} // namespace

HttpStub::HttpStub(Handler handler) : m_handler(std::move(handler))
{
    auto* server = new QTcpServer;
    server->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, server, &QObject::deleteLater);
    QObject::connect(server, &QTcpServer::newConnection, server, [this, server] {
        QTcpSocket* socket = server->nextPendingConnection();
        QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] {
            if (!isWholeRequest(socket->peek(socket->bytesAvailable())))
                return;
            const QByteArray head = socket->readAll();
            {
                const QMutexLocker lock(&m_mutex);
                m_requests.append(head);
            }
            if (const QByteArray answer = m_handler(head); !answer.isNull()) {
                socket->write(answer);
                socket->disconnectFromHost();
            }
        });
    });
    m_thread.start();
    const auto listen = [this, server] {
        server->listen(QHostAddress::LocalHost);
        m_port = server->serverPort();
    };
    QMetaObject::invokeMethod(server, listen, Qt::BlockingQueuedConnection);
}

HttpStub::~HttpStub()
{
    m_thread.quit();
    m_thread.wait();
}

QString HttpStub::address() const
{
    return QString("http://127.0.0.1:%1").arg(m_port);
}

QByteArrayList HttpStub::requests() const
{
    const QMutexLocker lock(&m_mutex);
    return m_requests;
}

QByteArray HttpStub::response(int status, const QByteArray& body, const QByteArray& headers)
{
    return "HTTP/1.1 " + QByteArray::number(status) + " Status\r\nConnection: close\r\n" + headers
           + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
}

QByteArray HttpStub::targetOf(const QByteArray& head)
{
    return head.split(' ').value(1);
}

quint16 unusedPort()
{
    QTcpServer server;
    server.listen(QHostAddress::LocalHost);
    return server.serverPort();
}

} // namespace nacre::test
