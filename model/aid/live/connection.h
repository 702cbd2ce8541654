#pragma once

#include "model/aid/terms.h"
#include "model/base/result.h"

#include <QDateTime>
#include <QObject>
#include <QTimer>
#include <QUrl>

#include <chrono>

namespace nacre::aid {

/// How to reach the device. None of it ever enters a document.
struct Access {
    QString address; ///< Stands in for the interface's base. No other host is ever contacted.
    QString user = {};
    QString secret = {}; ///< The password, token or API key.
    QString caFile = {}; ///< For TLS, trusted instead of the system's certificates.
    std::chrono::milliseconds timeout = std::chrono::seconds(3);
    /// For Modbus: the number in each href goes on the wire as it is, whatever is described.
    bool sendsNumbersUnchanged = false;
    /// For OPC UA: the SHA-256 of the server's certificate, which the user has confirmed.
    QString fingerprint = {};
};

/// A value or an error.
struct Sample {
    QString value;
    QString error;
    QDateTime time;
};

bool isReadable(Protocol protocol);
/// The base, or else the host of the first complete href.
QString addressOf(const Node& assetInterface);
/// Whether the security that is described asks for a user name, and for a secret.
std::pair<bool, bool> credentialsWantedBy(const Node& assetInterface);

/// Reads the datapoints of one interface over and over, until it is destroyed. It never writes
/// to the device and never blocks.
class Connection : public QObject
{
    Q_OBJECT

public:
    /// Connects once the event loop runs.
    static Result<std::unique_ptr<Connection>> open(const Node& assetInterface,
                                                    const Access& access);

signals:
    /// `row` counts the datapoints of the interface that was given.
    void sampled(qsizetype row, const nacre::aid::Sample& sample);
    /// Nothing is read until a connection is opened with this fingerprint.
    void certificateOffered(const QString& fingerprint, const QString& subject);

protected:
    Connection(Node assetInterface, Access access);

    const Node& assetInterface() const { return m_interface; }
    const NodeList& datapoints() const { return datapointsOf(m_interface); }
    const Access& access() const { return m_access; }
    const QUrl& url() const { return m_url; }

    /// A complete href moves to the confirmed address; one that lies elsewhere is refused.
    Result<QString> hrefOf(qsizetype row) const;
    void report(qsizetype row, const Result<QString>& value);
    /// The charset that the description gives for the datapoint, if any.
    QString charsetOf(qsizetype row) const;
    QString silenceMessage() const;

private:
    Node m_interface;
    Access m_access;
    QUrl m_url;
};

/// For protocols that ask: reads one datapoint after the other, pauses, and begins again.
class PollingConnection : public Connection
{
protected:
    PollingConnection(Node assetInterface, Access access);

    /// Must lead to one call of finish() or abandonRound().
    virtual void read(qsizetype row) = 0;
    void finish(const Result<QString>& value);
    /// For a failure of the connection, which the remaining datapoints share.
    void abandonRound(const Failure& failure);

private:
    void advance();

    QTimer m_next;
    qsizetype m_row = 0;
    std::chrono::milliseconds m_pause = std::chrono::seconds(1);
};

std::unique_ptr<Connection> makeHttpConnection(const Node& assetInterface, const Access& access);
std::unique_ptr<Connection> makeModbusConnection(const Node& assetInterface, const Access& access);
std::unique_ptr<Connection> makeMqttConnection(const Node& assetInterface, const Access& access);

/// Blocks until each datapoint has a value or an error.
Result<QList<Sample>> readOnce(const Node& assetInterface, const Access& access);

} // namespace nacre::aid
