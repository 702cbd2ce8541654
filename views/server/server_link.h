#pragma once

#include "model/server/pull.h"
#include "views/extension/open_document.h"

namespace nacre {

class MainWindow;

/// Ties a document to the server that it came from or went to.
class ServerLink : public QObject
{
    Q_OBJECT

public:
    /// Null for a document that has none.
    static ServerLink* of(const OpenDocument& open);
    /// `base` is what the document and the server have in common now.
    static void tie(OpenDocument& open, const server::Connection& connection, const Snapshot& base);

    /// As it is saved now, or as it was if it has been removed or leads elsewhere.
    server::Connection connection() const;
    const Snapshot& base() const { return m_base; }

    bool isHome = false; ///< The document came from there, so that is where Save goes.

private:
    using QObject::QObject;

    server::Connection m_connection;
    Snapshot m_base;
};

/// Opens what `fetch` brings in a tab of its own.
void openFromServer(MainWindow& window, const server::Connection& connection,
                    const std::function<Result<server::Fetched>(server::Client&)>& fetch);

} // namespace nacre
