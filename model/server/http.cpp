#include "model/server/http.h"

#include "model/base/awaiting.h"
#include "model/base/input_file.h"
#include "model/base/limits.h"
#include "model/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QThreadStorage>

namespace nacre::server {
namespace {

constexpr int patienceMs = 60'000;

/// Each thread keeps its connections open for the next request.
QNetworkAccessManager& networkOfThread()
{
    static QThreadStorage<QNetworkAccessManager*> networks;
    if (!networks.hasLocalData())
        networks.setLocalData(new QNetworkAccessManager);
    return *networks.localData();
}

QNetworkRequest qtRequestOf(const Request& request, const QString& caFile)
{
    QNetworkRequest made{QUrl(request.url).adjusted(QUrl::RemoveUserInfo)};
    made.setHeader(QNetworkRequest::UserAgentHeader, "Nacre/" NACRE_VERSION);
    made.setRawHeader("Accept", request.accept);
    if (!request.body.isEmpty())
        made.setRawHeader("Content-Type", request.contentType);
    if (const auto& [name, value] = request.credentials; !name.isEmpty())
        made.setRawHeader(name, value.simplified());
    made.setTransferTimeout(patienceMs);
    made.setDecompressedSafetyCheckThreshold(limits::payloadBytes);
    // Each thread has a connection of its own, so HTTP/2 would gain nothing.
    made.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    made.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                      QNetworkRequest::ManualRedirectPolicy);
    // The thread's next request may be for another login.
    made.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    if (!caFile.isEmpty()) {
        QSslConfiguration tls = made.sslConfiguration();
        tls.addCaCertificates(certificatesIn(caFile));
        made.setSslConfiguration(tls);
    }
    return made;
}

Failure silenceOf(const QNetworkReply& reply)
{
    const QString host = reply.url().authority();
    if (reply.error() == QNetworkReply::SslHandshakeFailedError)
        return {Tr::tr("There is no secure connection to %1: %2. If a CA of your own has signed "
                       "its certificate, name that CA's file.")
                    .arg(host, reply.errorString())};
    const bool isLate = reply.error() == QNetworkReply::OperationCanceledError;
    return {Tr::tr("Cannot reach %1: %2.")
                .arg(host, isLate ? Tr::tr("no answer in time") : reply.errorString())};
}

QString explanationIn(const QByteArray& body)
{
    constexpr qsizetype longest = 300;
    const QJsonDocument json = QJsonDocument::fromJson(body);
    QStringList texts;
    for (const QJsonValue message : json.isArray() ? json.array() : json["messages"].toArray())
        texts.append(message["text"].toString());
    for (const char* member : {"error_description", "message", "error"}) {
        if (texts.isEmpty() && !json[member].toString().isEmpty())
            texts.append(json[member].toString());
    }
    return texts.join(' ').simplified().left(longest);
}

} // namespace

Failure Answer::refusal() const
{
    const QString cause =
        status == 401   ? Tr::tr("The server asks for a login, or does not accept this one.")
        : status == 403 ? Tr::tr("The server does not allow this with your login.")
                        : Tr::tr("The server answers with status %1.").arg(status);
    return {QString(cause + ' ' + explanationIn(body)).trimmed(), request};
}

Result<Answer> exchange(const Request& request, const QString& caFile, const GoesOn& goesOn)
{
    if (!goesOn())
        return Failure::cancellation();
    const QNetworkRequest made = qtRequestOf(request, caFile);
    const std::unique_ptr<QNetworkReply> reply(
        request.method == "GET"
            ? networkOfThread().get(made)
            : networkOfThread().sendCustomRequest(made, request.method, request.body));
    if (const Result<> whole = awaitReply(*reply, goesOn); !whole)
        return whole.failure();
    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    // A success that has broken off is none.
    if (status == 0 || (status < 300 && reply->error() != QNetworkReply::NoError))
        return silenceOf(*reply);
    const QUrl target = reply->attribute(QNetworkRequest::RedirectionTargetAttribute).toUrl();
    return Answer{status,
                  reply->readAll(),
                  reply->rawHeader("Content-Type"),
                  target.isEmpty() ? QString()
                                   : made.url().resolved(target).toString(QUrl::FullyEncoded),
                  reply->rawHeader("Retry-After"),
                  request.method + ' ' + made.url().toString(QUrl::RemoveQuery)};
}

Result<Answer> demanded(const Result<Answer>& answer)
{
    return answer && !answer->isOk() ? answer->refusal() : answer;
}

Result<> doneIfOk(const Result<Answer>& answer)
{
    return answer && answer->isOk() ? Result(Done{}) : demanded(answer).failure();
}

QList<QSslCertificate> certificatesIn(const QString& path)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    return bytes ? QSslCertificate::fromData(*bytes,
                                             bytes->contains("-----BEGIN") ? QSsl::Pem : QSsl::Der)
                 : QList<QSslCertificate>();
}

QString base64Url(const QByteArray& bytes)
{
    return bytes.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
}

QString formOf(const QList<std::pair<QString, QString>>& fields)
{
    QStringList parts;
    for (const auto& [name, value] : fields) {
        if (!value.isEmpty())
            parts.append(name + '=' + QUrl::toPercentEncoding(value));
    }
    return parts.join('&');
}

} // namespace nacre::server
