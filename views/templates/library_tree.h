#pragma once

#include "views/templates/inserting.h"

#include <QTreeWidget>

namespace nacre {

/// The templates, each of which unfolds into its structure.
class LibraryTree final : public QTreeWidget
{
public:
    LibraryTree();

    void showTemplates(const QList<TemplatePtr>& templates, const QString& language);
    void filter(const QString& text);
    /// Moves to the first template that the filter leaves; false if there is none.
    bool goToMatch();
    TemplatePart partOf(QTreeWidgetItem* item) const;
    const QString& language() const { return m_language; }

protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

private:
    void unfold(QTreeWidgetItem* item);

    QList<TemplatePtr> m_templates;
    QString m_language;
};

} // namespace nacre
