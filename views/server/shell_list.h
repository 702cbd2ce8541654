#pragma once

#include "model/server/listing.h"
#include "views/server/sessions.h"

#include <QAbstractTableModel>

namespace nacre {

/// The shells of a server, fetched in the background as far as the user scrolls.
class ShellList : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;
    ~ShellList() override;

    /// Without a session, the list is empty.
    void start(const SessionPtr& session, const QString& wanted);
    /// Asks for the next rows. This is not fetchMore(), which a tree view calls until it has all.
    void extend();
    bool isBusy() const { return m_isBusy; }
    bool isComplete() const { return !m_run || (!m_isBusy && m_run->listing.isAtEnd()); }
    QString idAt(int row) const { return m_rows.at(row).id; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void stateChanged();
    void failed(const nacre::Failure& failure);

private:
    struct Run {
        SessionPtr session;
        server::ShellListing listing;
        std::atomic<bool> isWanted = true;
    };

    void take(const Result<QList<server::ShellRow>>& rows);

    std::shared_ptr<Run> m_run;
    QList<server::ShellRow> m_rows;
    bool m_isBusy = false;
};

} // namespace nacre
