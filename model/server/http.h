#pragma once

#include "model/base/result.h"

#include <QSslCertificate>

#include <functional>

namespace nacre::server {

/// Asked while a request waits. False cancels it.
using GoesOn = std::function<bool()>;
using Header = std::pair<QByteArray, QByteArray>;

struct Request {
    QString url; ///< Percent-encoded.
    QByteArray method = "GET";
    QByteArray body = {};
    QByteArray contentType = "application/json";
    QByteArray accept = "application/json";
    Header credentials = {};
};

struct Answer {
    int status;
    QByteArray body;
    QByteArray contentType;
    QString location;
    QByteArray retryAfter;
    QString request; ///< Method and address, for messages.

    bool isOk() const { return status >= 200 && status < 300; }
    /// With what the server says, in any of the shapes that servers give their errors.
    Failure refusal() const;
};

/// One request, on any thread. It blocks, follows no redirect, and fails only without an answer.
Result<Answer> exchange(const Request& request, const QString& caFile, const GoesOn& goesOn);
/// Also fails for an answer that is no success.
Result<Answer> demanded(const Result<Answer>& answer);
Result<> doneIfOk(const Result<Answer>& answer);

QList<QSslCertificate> certificatesIn(const QString& path);
/// Without padding, which some servers refuse.
QString base64Url(const QByteArray& bytes);
/// For a query or a form. Empty values are left out.
QString formOf(const QList<std::pair<QString, QString>>& fields);

} // namespace nacre::server
