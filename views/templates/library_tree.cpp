#include "views/templates/library_tree.h"

#include "model/base/tr.h"
#include "views/templates/slot_items.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

#include <QDir>
#include <QHeaderView>

namespace nacre {

LibraryTree::LibraryTree()
{
    setAccessibleName(Tr::tr("Templates"));
    setColumnCount(2);
    setHeaderHidden(true);
    setFrameShape(QFrame::NoFrame);
    setIndentation(14);
    setDragDropMode(QAbstractItemView::DragOnly);
    setExpandsOnDoubleClick(false);
    setContextMenuPolicy(Qt::CustomContextMenu);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::itemExpanded, this, &LibraryTree::unfold);
}

void LibraryTree::showTemplates(const QList<TemplatePtr>& templates, const QString& language)
{
    clear();
    m_templates = templates;
    m_language = language;
    for (const TemplatePtr& each : templates) {
        auto* item = new QTreeWidgetItem(
            this, {oneLine(each->title(language)), oneLine(each->summary().version, 10)});
        // Titles repeat, within the user's folder and between it and the built-in ones.
        const QString file = QDir::toNativeSeparators(each->summary().file);
        item->setIcon(0, file.isEmpty() ? iconOf(Class::Submodel) : iconNamed("own-template"));
        item->setToolTip(
            0,
            plainToolTip(
                QStringList{each->title(language), each->summary().id, file}.join('\n').trimmed()));
        item->setForeground(1, palette().placeholderText());
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    }
}

void LibraryTree::filter(const QString& text)
{
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const Template& each = *m_templates[row];
        const QString known =
            QStringList{each.name(), each.title(m_language), each.description(m_language),
                        each.summary().id, each.summary().semanticIds.join(' ')}
                .join(' ');
        topLevelItem(row)->setHidden(
            !std::ranges::all_of(text.split(' '), [&](const QString& word) {
                return known.contains(word, Qt::CaseInsensitive);
            }));
    }
}

bool LibraryTree::goToMatch()
{
    for (int row = 0; row < topLevelItemCount(); ++row) {
        if (!topLevelItem(row)->isHidden()) {
            setCurrentItem(topLevelItem(row));
            return true;
        }
    }
    return false;
}

TemplatePart LibraryTree::partOf(QTreeWidgetItem* item) const
{
    if (!item)
        return {};
    const TemplatePtr source = item->parent() ? partOf(item->parent()).source
                                              : m_templates.value(indexOfTopLevelItem(item));
    return source ? TemplatePart{source, item->parent() ? slotOfItem(*item) : &source->root()}
                  : TemplatePart();
}

QMimeData* LibraryTree::mimeData(const QList<QTreeWidgetItem*>& items) const
{
    return new TemplateMimeData(partOf(items.first()));
}

void LibraryTree::unfold(QTreeWidgetItem* item)
{
    // A recursive slot repeats what is above it, and would never end.
    if (item->childCount() > 0 || partOf(item).slot->isRecursive)
        return;
    for (const Slot* slot : partOf(item).slot->children) {
        QTreeWidgetItem* child = addSlotItem(item, *slot, m_language);
        child->setText(1, QString("%1..%2")
                              .arg(slot->cardinality.min)
                              .arg(slot->cardinality.max == Cardinality::many
                                       ? "*"
                                       : QString::number(slot->cardinality.max)));
        child->setToolTip(1, slot->cardinality.label());
        if (!slot->children.isEmpty() && !slot->isRecursive)
            child->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    }
}

} // namespace nacre
