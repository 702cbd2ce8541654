#pragma once

#include "views/templates/inserting.h"

#include <QTreeWidget>

namespace nacre {

/// The templates, each of which unfolds into its structure.
class LibraryTree final : public QTreeWidget
{
public:
    LibraryTree();

    /// Each family is one row, with its releases below it.
    void showTemplates(const QList<QList<TemplatePtr>>& families, const QString& language);
    void filter(const QString& text);
    /// Moves to the first template that the filter leaves; false if there is none.
    bool goToMatch();
    TemplatePart partOf(QTreeWidgetItem* item) const;
    const QString& language() const { return m_language; }

protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

private:
    void showWhole(QTreeWidgetItem& item, const TemplatePtr& source);
    void addReleases(QTreeWidgetItem& item);
    void unfold(QTreeWidgetItem* item);

    QList<QList<TemplatePtr>> m_families;
    QHash<const QTreeWidgetItem*, TemplatePtr> m_wholes; ///< The rows that stand for a template.
    QString m_language;
};

} // namespace nacre
