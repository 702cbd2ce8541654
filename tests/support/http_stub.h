#pragma once

#include <QMutex>
#include <QThread>

#include <functional>

namespace nacre::test {

/// An HTTP server on loopback with a thread of its own, so that a test may block while it answers.
class HttpStub
{
public:
    /// Gets the request, and gives all bytes to send before closing. A null array means
    /// to stay silent, and an empty one to drop the connection.
    using Handler = std::function<QByteArray(const QByteArray& head)>;

    explicit HttpStub(Handler handler);
    ~HttpStub();
    Q_DISABLE_COPY_MOVE(HttpStub)

    quint16 port() const { return m_port; }
    /// Without a slash at its end.
    QString address() const;
    QByteArrayList requests() const;

    /// `headers` are whole lines.
    static QByteArray response(int status, const QByteArray& body, const QByteArray& headers = {});
    static QByteArray targetOf(const QByteArray& head);

private:
    Handler m_handler;
    QThread m_thread;
    quint16 m_port = 0;
    mutable QMutex m_mutex;
    QByteArrayList m_requests;
};

/// A port on loopback on which nothing listens.
quint16 unusedPort();

} // namespace nacre::test
