#include "views/catalogues/article_model.h"

#include "model/base/tr.h"
#include "views/widgets/plain_text.h"

namespace nacre {
namespace {

QStringList articleHeadings()
{
    return {Tr::tr("Article number"), Tr::tr("Type"), Tr::tr("Designation"), Tr::tr("Manufacturer"),
            Tr::tr("Class")};
}

} // namespace

ArticleRow ArticleRow::of(const catalogues::Article& article, const QString& language)
{
    return {{article.number, article.type, dictionaries::bestText(article.designations, language),
             article.manufacturer, article.classes()},
            article.searchText()};
}

ArticleModel::ArticleModel(QList<ArticleRow> rows, QObject* parent)
    : QAbstractTableModel(parent), m_rows(std::move(rows))
{
    setFilter({});
}

void ArticleModel::setFilter(const QString& words)
{
    beginResetModel();
    m_shown.clear();
    for (qsizetype row = 0; row < m_rows.size(); ++row) {
        if (catalogues::hasAllWords(m_rows.at(row).searchText, words))
            m_shown.append(row);
    }
    endResetModel();
}

void ArticleModel::tick(qsizetype shownRow, bool isTicked)
{
    const QString& number = m_rows.at(m_shown.at(shownRow)).cells.first();
    if (isTicked)
        m_ticked.insert(number);
    else
        m_ticked.remove(number);
}

void ArticleModel::tickShown(bool isTicked)
{
    for (qsizetype row = 0; row < m_shown.size(); ++row)
        tick(row, isTicked);
    if (!m_shown.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, 0));
}

int ArticleModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_shown.size());
}

int ArticleModel::columnCount(const QModelIndex& parent) const
{
    static const int count = int(articleHeadings().size());
    return parent.isValid() ? 0 : count;
}

QVariant ArticleModel::data(const QModelIndex& index, int role) const
{
    const QStringList& cells = m_rows.at(m_shown.at(index.row())).cells;
    if (role == Qt::CheckStateRole && index.column() == 0)
        return m_ticked.contains(cells.first()) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ToolTipRole)
        return plainToolTip(cells[index.column()]);
    return role == Qt::DisplayRole ? oneLine(cells[index.column()]) : QVariant();
}

QVariant ArticleModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? articleHeadings().value(section)
               : QVariant();
}

Qt::ItemFlags ArticleModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == 0);
}

bool ArticleModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::CheckStateRole)
        return false;
    tick(index.row(), value.toInt() == Qt::Checked);
    emit dataChanged(index, index);
    return true;
}

} // namespace nacre
