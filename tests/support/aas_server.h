#pragma once

#include "tests/support/http_stub.h"

#include <QJsonObject>
#include <QMap>
#include <QRecursiveMutex>
#include <QUrlQuery>

namespace nacre::test {

/// A repository and registry below /api/v3.0 with the worst of the real servers' quirks: it leaves
/// blobs out unless asked, repeats each page's last item, always gives a cursor, refuses names with
/// a slash, renames attachments, and sends errors without a body.
class AasServer
{
public:
    /// May answer in the server's place, as a handler of HttpStub does. Null lets the request pass.
    using Fault = std::function<QByteArray(const QByteArray& request)>;

    QString address() const { return m_stub.address(); }
    QByteArrayList requests() const { return m_stub.requests(); }
    /// The methods and targets of all requests but GET, since the last call.
    QByteArrayList takeWrites();
    void setFault(const Fault& fault);
    void offerRegistry();
    void put(const QByteArray& route, const QJsonObject& item);
    QJsonObject item(const QByteArray& route, const QString& id) const;

private:
    QByteArray answer(const QByteArray& request);
    QByteArray answerList(const QByteArray& route, const QUrlQuery& query) const;
    QByteArray answerElement(QJsonObject& submodel, const QStringList& way,
                             const QByteArray& method, const QByteArray& body);

    mutable QRecursiveMutex m_mutex;
    Fault m_fault;
    QByteArrayList m_writes;
    QMap<QByteArray, QMap<QString, QJsonObject>> m_items{
        {"shells", {}}, {"submodels", {}}, {"concept-descriptions", {}}};
    QHash<QString, QByteArray> m_files;
    HttpStub m_stub{[this](const QByteArray& request) { return answer(request); }};
};

} // namespace nacre::test
