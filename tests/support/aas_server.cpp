#include "tests/support/aas_server.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace nacre::test {
namespace {

QByteArray bareStatus(int status)
{
    return HttpStub::response(status, "");
}

QByteArray asAnswer(const QJsonObject& json, int status = 200)
{
    return HttpStub::response(status, QJsonDocument(json).toJson());
}

QJsonObject asSent(QJsonObject item, const QUrlQuery& query)
{
    QJsonArray elements = item["submodelElements"].toArray();
    for (QJsonValueRef each : elements) {
        if (QJsonObject element = each.toObject();
            element["modelType"] == "Blob" && !query.hasQueryItem("extent")) {
            element.remove("value");
            each = element;
        }
    }
    item["submodelElements"] = elements.isEmpty() ? QJsonValue::Undefined : QJsonValue(elements);
    return item;
}

/// Lets `use` read and change the element that the idShorts lead to.
bool withElement(QJsonObject& container, const QStringList& names,
                 const std::function<void(QJsonObject&)>& use)
{
    if (names.isEmpty()) {
        use(container);
        return true;
    }
    const QString list = container.contains("submodelElements") ? "submodelElements" : "value";
    QJsonArray elements = container[list].toArray();
    for (QJsonValueRef each : elements) {
        if (QJsonObject element = each.toObject();
            element["idShort"] == names.first() && withElement(element, names.mid(1), use)) {
            each = element;
            container[list] = elements;
            return true;
        }
    }
    return false;
}

QByteArray formField(const QByteArray& body, const QByteArray& name)
{
    const qsizetype start = body.indexOf("\r\n\r\n", body.indexOf("name=\"" + name + '"')) + 4;
    return body.mid(start, body.indexOf("\r\n" + body.left(body.indexOf('\r')), start) - start);
}

} // namespace

QByteArrayList AasServer::takeWrites()
{
    const QMutexLocker lock(&m_mutex);
    return std::exchange(m_writes, {});
}

void AasServer::setFault(const Fault& fault)
{
    const QMutexLocker lock(&m_mutex);
    m_fault = fault;
}

void AasServer::offerRegistry()
{
    const QMutexLocker lock(&m_mutex);
    m_items = {{"shell-descriptors", {}}};
}

void AasServer::put(const QByteArray& route, const QJsonObject& item)
{
    const QMutexLocker lock(&m_mutex);
    m_items[route].insert(item["id"].toString(), item);
}

QJsonObject AasServer::item(const QByteArray& route, const QString& id) const
{
    const QMutexLocker lock(&m_mutex);
    return m_items.value(route).value(id);
}

QByteArray AasServer::answerList(const QByteArray& route, const QUrlQuery& query) const
{
    const int first = query.queryItemValue("cursor").toInt();
    const int limit = query.queryItemValue("limit").toInt();
    QJsonArray page;
    for (const QJsonObject& each : m_items[route].values().mid(first, limit))
        page.append(asSent(each, query));
    return asAnswer(
        {{"result", page},
         {"paging_metadata", QJsonObject{{"cursor", QString::number(first + limit - 1)}}}});
}

QByteArray AasServer::answerElement(QJsonObject& submodel, const QStringList& way,
                                    const QByteArray& method, const QByteArray& body)
{
    QByteArray result = bareStatus(404);
    withElement(submodel, way.value(1).split('.'), [&](QJsonObject& element) {
        const QString value = element["value"].toString();
        if (method == "GET") {
            result = m_files.contains(value) ? HttpStub::response(200, m_files[value]) : result;
        } else if (way.size() == 2) {
            element = QJsonDocument::fromJson(body).object();
            result = bareStatus(204);
        } else if (const QString name = formField(body, "fileName"); name.contains('/')) {
            result = bareStatus(400);
        } else {
            const QString stored = QString("%1-%2").arg(m_files.size()).arg(name);
            m_files.insert(stored, formField(body, "file"));
            element["value"] = stored;
            result = bareStatus(204);
        }
    });
    return result;
}

QByteArray AasServer::answer(const QByteArray& request)
{
    const QMutexLocker lock(&m_mutex);
    if (const QByteArray faulty = m_fault ? m_fault(request) : QByteArray(); !faulty.isNull())
        return faulty;
    const QByteArray method = request.left(request.indexOf(' '));
    const QByteArray body = request.mid(request.indexOf("\r\n\r\n") + 4);
    const QUrl url(HttpStub::targetOf(request));
    const QStringList way = url.path().split('/').mid(3);
    const QByteArray route = way.value(0).toLatin1();
    if (!url.path().startsWith("/api/v3.0/") || !m_items.contains(route))
        return bareStatus(404);
    const QJsonObject sent = QJsonDocument::fromJson(body).object();
    const QString id =
        way.size() == 1 ? sent["id"].toString()
                        : QByteArray::fromBase64(way[1].toLatin1(), QByteArray::Base64UrlEncoding);
    if (method != "GET")
        m_writes.append(method + ' '
                        + QStringList(QStringList{route, id} + way.mid(2)).join('/').toUtf8());
    QMap<QString, QJsonObject>& items = m_items[route];
    if (method == "POST")
        return items.contains(id) ? bareStatus(409) : asAnswer(*items.insert(id, sent), 201);
    if (way.size() == 1)
        return answerList(route, QUrlQuery(url));
    if (!items.contains(id))
        return bareStatus(404);
    if (way.size() > 2)
        return way[2] == "submodel-elements" ? answerElement(items[id], way.mid(2), method, body)
                                             : bareStatus(501);
    if (method == "GET")
        return asAnswer(asSent(items[id], QUrlQuery(url)));
    if (method == "PUT")
        items[id] = sent;
    else
        items.remove(id);
    return bareStatus(204);
}

} // namespace nacre::test
