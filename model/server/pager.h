#pragma once

#include "model/server/repository.h"

namespace nacre::server {

/// Goes through a list of a server page by page. It gives each item once, and ends however the
/// server ends its lists.
class Pager
{
public:
    /// With a body, the list is the answer to that query.
    explicit Pager(QString route, QString filter = {}, QByteArray body = {});

    bool isAtEnd() const { return m_isAtEnd; }
    /// Whether the server has answered with a list.
    bool isOffered() const { return m_isOffered; }
    Result<> next(Client& client, const std::function<void(JsonValue)>& take);

private:
    QString m_route;
    QString m_filter;
    QByteArray m_body;
    QString m_cursor;
    QSet<QString> m_cursors;
    QSet<QString> m_ids;
    int m_pagesWithoutNews = 0;
    bool m_isAtEnd = false;
    bool m_isOffered = false;
};

} // namespace nacre::server
