#include "model/templates/download.h"

#include "model/base/awaiting.h"
#include "model/base/tr.h"
#include "model/templates/download_ledger.h"
#include "model/templates/release.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QRegularExpression>

namespace nacre {
namespace {

std::optional<Failure> rateLimitOf(const QNetworkReply& reply)
{
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const bool isUsedUp = reply.rawHeader("x-ratelimit-remaining") == "0";
    if (status != 429 && (status != 403 || (!isUsedUp && !reply.hasRawHeader("retry-after"))))
        return std::nullopt;
    constexpr int usualPause = 60;
    QDateTime time = QDateTime::currentDateTime().addSecs(
        std::max(reply.rawHeader("retry-after").toInt(), usualPause));
    if (isUsedUp && !reply.hasRawHeader("retry-after"))
        time = QDateTime::fromSecsSinceEpoch(reply.rawHeader("x-ratelimit-reset").toLongLong());
    return Failure{
        Tr::tr("%1 limits how often it may be asked. Try again after %2.")
            .arg(reply.url().host(), QLocale().toString(time.time(), QLocale::ShortFormat))};
}

Failure failureOf(const QNetworkReply& reply)
{
    if (const std::optional<Failure> limit = rateLimitOf(reply))
        return *limit;
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status >= 400)
        return {Tr::tr("The server answers %1 for %2. Check the address.")
                    .arg(QString::number(status), reply.url().toDisplayString())};
    const bool timedOut = reply.error() == QNetworkReply::OperationCanceledError;
    return {
        Tr::tr("Cannot reach %1: %2. Check the network and the proxy, or add the templates "
               "from a zip.")
            .arg(reply.url().host(), timedOut ? Tr::tr("no answer in time") : reply.errorString())};
}

Result<QByteArray> fetch(QNetworkAccessManager& network, const QUrl& url, const Progress& progress)
{
    constexpr int patienceMs = 30'000;
    QNetworkRequest request(url);
    request.setHeader(QNetworkRequest::UserAgentHeader, "Nacre/" NACRE_VERSION);
    request.setTransferTimeout(patienceMs);
    const std::unique_ptr<QNetworkReply> reply(network.get(request));

    const Result<> whole = awaitReply(*reply, [&] {
        const double total = reply->header(QNetworkRequest::ContentLengthHeader).toDouble();
        const auto received = static_cast<double>(reply->bytesAvailable());
        return progress.proceed(total > 0 ? std::min(received / total, 1.0) : 0);
    });
    if (!whole)
        return whole.failure();
    return reply->error() == QNetworkReply::NoError ? Result<QByteArray>(reply->readAll())
                                                    : failureOf(*reply);
}

/// Where a repository answers.
struct Repository {
    QUrl address;

    QUrl at(const QString& publicHost, const QString& publicPath, const QString& ownPath) const
    {
        const bool isPublic = address.host() == u"github.com";
        QUrl url = address;
        url.setHost(isPublic ? publicHost : address.host());
        url.setPath(isPublic ? publicPath : ownPath, QUrl::DecodedMode);
        return url;
    }

    /// One request lists all files, which matters with 60 anonymous ones an hour.
    QUrl listing() const
    {
        const QString path = "/repos" + address.path() + "/git/trees/main";
        QUrl url = at("api.github.com", path, "/api/v3" + path);
        url.setQuery("recursive=1");
        return url;
    }

    QUrl file(const QString& path) const
    {
        return at("raw.githubusercontent.com", address.path() + "/main/" + path,
                  address.path() + "/raw/main/" + path);
    }
};

/// The hash of each template package, by its path.
Result<QMap<QString, QString>> packagesIn(const QByteArray& listing)
{
    static const QRegularExpression wanted(R"(\Apublished/.*\.aasx\z)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QJsonDocument tree = QJsonDocument::fromJson(listing);
    if (!tree["tree"].isArray())
        return Failure{Tr::tr("The answer is no list of a repository's files. Check the address.")};
    if (tree["truncated"].toBool())
        return Failure{
            Tr::tr("The repository is too large to list. Add the templates from a zip.")};
    QMap<QString, QString> packages;
    for (const QJsonValue entry : tree["tree"].toArray()) {
        const QString path = entry["path"].toString();
        // Nacre fits a template to either version itself, so the twins for 3.1 are not needed.
        if (entry["type"] == "blob" && path.contains(wanted) && !isSideEdition(path))
            packages.insert(path, entry["sha"].toString());
    }
    if (packages.isEmpty())
        return Failure{Tr::tr("The repository has no templates below “published”.")};
    return packages;
}

Result<Intake> downloadRepository(QNetworkAccessManager& network, const Repository& repository,
                                  const TemplateStore& store, const Progress& progress)
{
    const Result<QByteArray> listing = fetch(network, repository.listing(), progress.stage(0, 0));
    const auto packages = listing ? packagesIn(*listing) : listing.failure();
    if (!packages)
        return packages.failure();
    DownloadLedger ledger(store.folder());
    if (const Result<> isSafe = ledger.beginRepair(); !isSafe)
        return isSafe.failure();
    Intake all;
    const double share = 1.0 / static_cast<double>(packages->size());
    double done = 0;
    for (const auto [path, hash] : packages->asKeyValueRange()) {
        const Progress stage = progress.stage(done, done + share);
        done += share;
        if (!stage.proceed(0))
            return Failure::cancellation();
        if (const QStringList known = ledger.namesFrom(path, hash); !known.isEmpty()) {
            all.names += known;
            continue;
        }
        const Result<QByteArray> bytes = fetch(network, repository.file(path), stage);
        if (!bytes)
            return bytes.failure();
        const Result<Intake> intake = store.addBytes(*bytes, path);
        if (const Result<> kept =
                intake ? ledger.record(path, hash, intake->names) : intake.failure();
            !kept)
            all.skipped.append(kept.failure());
        else
            all.names += intake->names;
    }
    all.names.removeDuplicates();
    const Result<> repaired = ledger.finishRepair(all.names);
    return repaired ? Result<Intake>(all) : repaired.failure();
}

} // namespace

Result<Intake> downloadTemplates(const QString& address, const TemplateStore& store,
                                 const Progress& progress)
{
    static const QRegularExpression ending(R"((\.git)?/*\z)");
    const QUrl url(address.trimmed().remove(ending), QUrl::StrictMode);
    if ((url.scheme() != u"https" && url.scheme() != u"http") || url.host().isEmpty())
        return Failure{Tr::tr("“%1” is no web address.").arg(address)};
    // Qt follows the system's proxy settings by itself.
    QNetworkAccessManager network;
    if (!url.path().endsWith(u".zip", Qt::CaseInsensitive))
        return downloadRepository(network, {url}, store, progress);
    constexpr double fetchShare = 0.7;
    const Result<QByteArray> zip = fetch(network, url, progress.stage(0, fetchShare));
    return zip ? store.addBytes(*zip, url.fileName(), progress.stage(fetchShare, 1))
               : zip.failure();
}

} // namespace nacre
