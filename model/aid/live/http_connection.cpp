#include "model/aid/addresses.h"
#include "model/aid/live/connection.h"
#include "model/aid/live/http_security.h"
#include "model/aid/payloads.h"
#include "model/base/tr.h"
#include "model/validation/problem.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QRegularExpression>
#include <QSslConfiguration>

namespace nacre::aid {
namespace {

constexpr qint64 largestAnswer = qint64{1} << 20;

/// Fills in the defaults of the datapoint's uriVariables. A query variable without one is left out.
Result<QString> expandedHref(const QString& href, const Node& datapoint)
{
    static const QRegularExpression placeholder(R"(\{([?&]?)([^{}]*)\})");
    QHash<QString, QString> defaults;
    for (const Node& variable : term(datapoint, u"uriVariables").list(Attr::Value))
        defaults.insert(
            exactNameOf(variable),
            QUrl::toPercentEncoding(termText(variable, u"default") + termText(variable, u"const")));
    QString expanded = href;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(href)) {
        const QString sign = match.captured(1);
        QStringList parts;
        for (const QString& name : match.captured(2).split(',')) {
            if (!defaults.value(name).isEmpty())
                parts.append(sign.isEmpty() ? defaults[name] : name + '=' + defaults[name]);
            else if (sign.isEmpty())
                return Failure{
                    Tr::tr("The address variable “%1” has no default.").arg(excerpt(name))};
        }
        expanded.replace(match.captured(), parts.isEmpty()
                                               ? QString()
                                               : sign + parts.join(sign.isEmpty() ? ',' : '&'));
    }
    return expanded;
}

void setHeader(QNetworkRequest& request, const QString& name, const QString& value)
{
    static const QRegularExpression token(R"(\A[\w!#$%&'*+.^`|~-]+\z)");
    // These could make the request reach another host, or do more than read.
    static const QRegularExpression reserved(
        "\\A(host|content-length|transfer-encoding|x-.*method.*)\\z",
        QRegularExpression::CaseInsensitiveOption);
    if (name.contains(token) && !name.contains(reserved))
        request.setRawHeader(name.toLatin1(), QString(value).remove('\r').remove('\n').toUtf8());
}

class HttpConnection final : public PollingConnection
{
public:
    HttpConnection(const Node& assetInterface, const Access& access)
        : PollingConnection(assetInterface, access)
    {
        // A proxy would be another host that gets the credentials.
        m_network.setProxy(QNetworkProxy::NoProxy);
        m_network.setRedirectPolicy(QNetworkRequest::SameOriginRedirectPolicy);
        m_deadline.setSingleShot(true);
        connect(&m_deadline, &QTimer::timeout, this, [this] { giveUp(silenceMessage()); });
    }

    ~HttpConnection() override
    {
        if (m_reply)
            m_reply->disconnect(this);
    }

private:
    void authorize(QNetworkRequest& request, const Node& scheme) const
    {
        const QString kind = termText(scheme, u"scheme");
        QString value = access().secret;
        if (kind == u"basic" && !access().user.isEmpty())
            value = "Basic " + QString(access().user + ':' + value).toUtf8().toBase64();
        else if (value.isEmpty() || !takesToken(scheme))
            return;

        const QString name = termText(scheme, u"name");
        const QString place = termText(scheme, u"in");
        if (goesIntoUrl(scheme)) {
            QUrl target = request.url();
            target.setQuery((target.hasQuery() ? target.query(QUrl::FullyEncoded) + '&' : QString())
                            + QUrl::toPercentEncoding(name) + '=' + QUrl::toPercentEncoding(value));
            request.setUrl(target);
        } else if (place == u"cookie") {
            setHeader(request, "Cookie", name + '=' + value);
        } else {
            const bool isBearer = kind == u"bearer" || kind == u"oauth2";
            setHeader(request, name.isEmpty() ? "Authorization" : name,
                      isBearer ? "Bearer " + value : value);
        }
    }

    Result<QNetworkRequest> requestFor(qsizetype row) const
    {
        const Node& datapoint = datapoints()[row];
        const QString method = termText(datapoint, u"forms/htv_methodName").toUpper();
        if (!method.isEmpty() && method != u"GET")
            return Failure{
                Tr::tr("Nacre only reads, so it sends no %1 request.").arg(excerpt(method))};
        const Result<QString> href = hrefOf(row);
        const Result<QString> expanded = href ? expandedHref(*href, datapoint) : href;
        if (!expanded)
            return expanded.failure();
        // AID appends an href to the base, whether or not either has a slash there.
        const QString base =
            access().address.endsWith('/') ? access().address.chopped(1) : access().address;
        QNetworkRequest request(
            QUrl(originOf(*expanded).isEmpty()
                     ? base + '/' + expanded->mid(expanded->startsWith('/') ? 1 : 0)
                     : *expanded));
        const QString contentType = contentTypeOf(datapoint, assetInterface());
        setHeader(request, "Accept",
                  contentType.isEmpty() ? "application/json, */*;q=0.5" : contentType);
        for (const Node& header : term(datapoint, u"forms/htv_headers").list(Attr::Value))
            setHeader(request, termText(header, u"htv_fieldName"),
                      termText(header, u"htv_fieldValue"));
        const Result<NodeList> schemes = schemesToApply(assetInterface(), datapoint, access());
        if (!schemes)
            return schemes.failure();
        for (const Node& scheme : *schemes)
            authorize(request, scheme);
        if (!access().caFile.isEmpty()) {
            QSslConfiguration tls = request.sslConfiguration();
            tls.setCaCertificates(QSslCertificate::fromPath(access().caFile));
            request.setSslConfiguration(tls);
        }
        return request;
    }

    void read(qsizetype row) override
    {
        const Result<QNetworkRequest> request = requestFor(row);
        if (!request) {
            finish(request.failure());
            return;
        }
        m_whyGivenUp.clear();
        m_hasReachedDevice = false;
        m_reply = m_network.get(*request);
        m_deadline.start(access().timeout);
        connect(m_reply, &QNetworkReply::requestSent, this, [this] { m_hasReachedDevice = true; });
        connect(m_reply, &QNetworkReply::finished, this, [this, row] { takeAnswer(row); });
        connect(m_reply, &QNetworkReply::readyRead, this, [this] {
            if (m_reply->bytesAvailable() > largestAnswer)
                giveUp(Tr::tr("The answer is larger than 1 MiB."));
        });
    }

    void giveUp(const QString& why)
    {
        m_whyGivenUp = why;
        m_reply->abort();
    }

    void takeAnswer(qsizetype row)
    {
        m_deadline.stop();
        QNetworkReply* reply = std::exchange(m_reply, nullptr);
        reply->disconnect(this);
        reply->deleteLater();
        const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        const QString why = m_whyGivenUp.isEmpty() ? reply->errorString() : m_whyGivenUp;
        const QString charset = parameterOf(reply->rawHeader("Content-Type"), "charset");
        if (reply->error() == QNetworkReply::NoError && status < 300)
            finish(textOfPayload(reply->readAll(), charset.isEmpty() ? charsetOf(row) : charset));
        else if (reply->error() == QNetworkReply::InsecureRedirectError)
            finish(Failure{
                Tr::tr("The device redirects to another address, which Nacre does not follow.")});
        else if (status >= 300) // Qt's own text would show the URL, with an API key in it.
            finish(Failure{Tr::tr("The device answers with HTTP status %1.").arg(status)});
        else if (status > 0 || m_hasReachedDevice) // The next datapoint may well answer.
            finish(Failure{why});
        else
            abandonRound({why});
    }

    QNetworkAccessManager m_network;
    QNetworkReply* m_reply = nullptr;
    QTimer m_deadline;
    QString m_whyGivenUp;
    bool m_hasReachedDevice = false;
};

} // namespace

std::unique_ptr<Connection> makeHttpConnection(const Node& assetInterface, const Access& access)
{
    return std::make_unique<HttpConnection>(assetInterface, access);
}

} // namespace nacre::aid
