#pragma once

#include "model/server/pager.h"

namespace nacre::server {

struct ShellRow {
    QString id;
    QString name;
    QString assetId;
};

/// The shells of a server, or those that a text finds, a few at a time.
class ShellListing
{
public:
    /// `wanted` is a part of a name, id or asset id, or a query of the API in JSON.
    explicit ShellListing(const QString& wanted = {});

    bool isAtEnd() const { return m_sources.isEmpty(); }
    /// Those of the next page that are new, which may be none.
    Result<QList<ShellRow>> more(Client& client);

private:
    enum class Use : std::uint8_t {
        Shortcut, ///< Finds the likely ones first. A server may refuse or ignore the filter.
        Query,    ///< Finds all, if the server can.
        Scan,
    };
    struct Source {
        Pager pager;
        Use use;
    };

    Result<QList<ShellRow>> exactMatches(Client& client);
    Result<QList<ShellRow>> nextPage(Client& client);

    QString m_wanted;
    bool m_isQuery;
    bool m_hasLookedForIds;
    bool m_hasFoundAList = false;
    QList<Source> m_sources;
    QSet<QString> m_listed;
};

/// By the repository and by discovery.
Result<QStringList> shellsOfAsset(Client& client, const QString& assetId);

} // namespace nacre::server
