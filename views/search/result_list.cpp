#include "views/search/result_list.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/search/places.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

namespace nacre {

void ResultList::setResults(const OpenDocument& open, const QList<Path>& paths)
{
    const bool differs = paths != m_paths;
    if (differs)
        beginResetModel();
    m_environment = open.environment();
    m_display = open.display();
    m_paths = paths;
    if (differs)
        endResetModel();
    else if (!paths.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int ResultList::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_paths.size());
}

int ResultList::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 3;
}

QVariant ResultList::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Path& path = m_paths[index.row()];
    const Path referable = enclosingReferable(m_environment, path);
    const Node& node = m_environment.at(referable);
    if (role == Qt::DecorationRole && index.column() == 0)
        return iconOf(node.type());
    if (role != Qt::DisplayRole)
        return {};
    if (index.column() == 0)
        return oneLine(breadcrumbsOf(m_environment, path, m_display));
    if (index.column() == 2)
        return oneLine(shellTitlesOf(m_environment, path).join(", "));
    return path == referable ? oneLine(valueText(node, m_display))
                             : labelOf(node.type(), path[referable.size()].attr);
}

QVariant ResultList::headerData(int section, Qt::Orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Place"), Tr::tr("Found"), Tr::tr("Shell")}.value(section);
}

} // namespace nacre
