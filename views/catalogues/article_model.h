#pragma once

#include "model/catalogues/bmecat.h"

#include <QAbstractTableModel>

namespace nacre {

/// The little that is kept of each product of a catalogue while the user chooses.
struct ArticleRow {
    QStringList cells; ///< The article number comes first.
    QString searchText;

    static ArticleRow of(const catalogues::Article& article, const QString& language);
};

/// The products that match a filter, each with a tick. Ticks outlast the filter.
class ArticleModel : public QAbstractTableModel
{
public:
    ArticleModel(QList<ArticleRow> rows, QObject* parent);

    void setFilter(const QString& words);
    void tickShown(bool isTicked);
    const QSet<QString>& ticked() const { return m_ticked; }
    qsizetype total() const { return m_rows.size(); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void tick(qsizetype shownRow, bool isTicked);

    QList<ArticleRow> m_rows;
    QList<qsizetype> m_shown;
    QSet<QString> m_ticked;
};

} // namespace nacre
