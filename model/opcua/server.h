#pragma once

#include "model/base/result.h"

#include <QDateTime>
#include <QProcess>

#include <optional>

namespace nacre {

/// A read-only OPC UA server: resources/opcua/serve.js on Node.js and node-opcua. It gets its
/// NodeSet through a pipe, so that nothing of a document reaches the disk, and ends with that pipe.
class OpcUaServer : public QObject
{
    Q_OBJECT

public:
    struct Address {
        QString host = "127.0.0.1";
        quint16 port = 4840; ///< 0 for any that is free.
    };

    explicit OpcUaServer(QObject* parent = nullptr);
    ~OpcUaServer() override;

    /// Once for each object.
    void start(const QByteArray& nodeSet, const Address& address);

    struct Update {
        QString nodeId; ///< Of the property's object.
        QString value;
        QString valueType;
        QDateTime time;
        QString status = "Good"; ///< The name of a status code.
    };
    /// Once it listens. A value that does not fit its type becomes a bad status.
    void update(const Update& news);

signals:
    void listening(const QString& url);
    /// A line that node-opcua has printed.
    void warned(const QString& line);
    /// It could not start, or has ended by itself.
    void failed(const nacre::Failure& failure);

private:
    void readOutput();

    QProcess m_process;
    std::optional<Failure> m_failure;
};

} // namespace nacre
