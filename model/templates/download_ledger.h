#pragma once

#include "model/base/result.h"

#include <QDir>
#include <QJsonObject>

namespace nacre {

/// Remembers which templates each downloaded file gave, so that it is not fetched again.
///
/// Under version 1 of the ledger, releases of one template overwrote each other. Its templates are
/// therefore fetched again, and what the user has edited in them is kept.
class DownloadLedger
{
public:
    explicit DownloadLedger(const QString& storeFolder);

    /// Empty unless all of them are still in the store.
    QStringList namesFrom(const QString& path, const QString& hash) const;
    Result<> record(const QString& path, const QString& hash, const QStringList& names);

    /// Keeps a copy of each template of version 1, before the download may replace it.
    Result<> beginRepair();
    /// After a whole download, which gave `names`.
    Result<> finishRepair(const QStringList& names);

private:
    Result<> save() const;

    QDir m_folder;
    QJsonObject m_files;
    QStringList m_unrepaired;
};

} // namespace nacre
