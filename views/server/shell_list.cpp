#include "views/server/shell_list.h"

#include "model/product/joining.h"
#include "views/widgets/background.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

namespace nacre {

ShellList::~ShellList()
{
    if (m_run)
        m_run->isWanted = false;
}

void ShellList::start(const SessionPtr& session, const QString& wanted)
{
    if (m_run)
        m_run->isWanted = false;
    beginResetModel();
    m_run.reset(session ? new Run{session, server::ShellListing(wanted)} : nullptr);
    m_rows.clear();
    m_isBusy = false;
    endResetModel();
    extend();
    emit stateChanged();
}

int ShellList::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int ShellList::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 2;
}

QVariant ShellList::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const server::ShellRow& row = m_rows.at(index.row());
    if (role == Qt::ToolTipRole)
        return plainToolTip(product::joinedFilled({row.name, row.id, row.assetId}, "\n"));
    if (role == Qt::DecorationRole && index.column() == 0)
        return iconOf(Class::AssetAdministrationShell);
    if (role != Qt::DisplayRole)
        return {};
    return oneLine(index.column() == 1 ? row.assetId : row.name.isEmpty() ? row.id : row.name);
}

QVariant ShellList::headerData(int section, Qt::Orientation, int role) const
{
    return role == Qt::DisplayRole ? QVariant(section == 0 ? Tr::tr("Name") : Tr::tr("Asset id"))
                                   : QVariant();
}

void ShellList::extend()
{
    if (m_isBusy || isComplete())
        return;
    m_isBusy = true;
    const auto work = [run = m_run] {
        server::Client client(*run->session,
                              Progress([run](double) { return run->isWanted.load(); }));
        return run->listing.more(client);
    };
    computeFor(this, work, [this, run = m_run](const Result<QList<server::ShellRow>>& rows) {
        if (run == m_run)
            take(rows);
    });
}

void ShellList::take(const Result<QList<server::ShellRow>>& rows)
{
    constexpr qsizetype screenful = 100;
    if (rows && !rows->isEmpty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(rows->size()) - 1);
        m_rows += *rows;
        endInsertRows();
    }
    m_isBusy = false;
    if (rows && (rows->isEmpty() || m_rows.size() < screenful))
        extend();
    emit stateChanged();
    if (!rows)
        emit failed(rows.failure());
}

} // namespace nacre
