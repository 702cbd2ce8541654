#include "views/templates/library_tree.h"

#include "model/base/tr.h"
#include "model/product/joining.h"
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
    // The parts of a set differ at the end of their titles.
    setTextElideMode(Qt::ElideMiddle);
    setDragDropMode(QAbstractItemView::DragOnly);
    setExpandsOnDoubleClick(false);
    setContextMenuPolicy(Qt::CustomContextMenu);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::itemExpanded, this, &LibraryTree::unfold);
}

void LibraryTree::showTemplates(const QList<QList<TemplatePtr>>& families, const QString& language)
{
    m_wholes.clear();
    clear();
    m_families = families;
    m_language = language;
    for (const QList<TemplatePtr>& family : families) {
        const Template::Summary& summary = family.first()->summary();
        const QString detail =
            summary.number().isEmpty() ? summary.version : summary.number().section(' ', 1);
        showWhole(*new QTreeWidgetItem(
                      this, {oneLine(family.first()->title(language)), oneLine(detail, 10)}),
                  family.first());
    }
}

void LibraryTree::showWhole(QTreeWidgetItem& item, const TemplatePtr& source)
{
    const Template::Summary& summary = source->summary();
    const QString file = QDir::toNativeSeparators(summary.file);
    m_wholes.insert(&item, source);
    item.setIcon(0, file.isEmpty() ? iconOf(Class::Submodel) : iconNamed("own-template"));
    const QString name =
        product::joinedFilled({source->title(m_language), summary.number(), summary.version});
    for (const int column : {0, 1})
        item.setToolTip(column,
                        plainToolTip(product::joinedFilled({name, summary.id, file}, "\n")));
    item.setForeground(1, palette().placeholderText());
    item.setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
}

void LibraryTree::addReleases(QTreeWidgetItem& item)
{
    const QList<TemplatePtr> family = m_families.value(indexOfTopLevelItem(&item));
    for (const TemplatePtr& each : family.size() > 1 ? family : QList<TemplatePtr>()) {
        const Template::Summary& summary = each->summary();
        const QString name = summary.file.isEmpty() ? Tr::tr("Built in")
                             : summary.version.isEmpty()
                                 ? Tr::tr("Release without a number")
                                 : Tr::tr("Release %1").arg(oneLine(summary.version, 10));
        showWhole(*new QTreeWidgetItem(&item, {name}), each);
    }
}

void LibraryTree::filter(const QString& text)
{
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QString known;
        for (const TemplatePtr& each : m_families[row]) {
            const Template::Summary& summary = each->summary();
            known += QStringList{
                summary.name,
                each->title(m_language),
                each->title("en"),
                each->description(m_language),
                summary.number(),
                summary.id,
                summary.semanticIds.join(' '),
                {}}.join(' ');
        }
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
    if (const TemplatePtr source = m_wholes.value(item))
        return {source, &source->root()};
    const TemplatePtr source = partOf(item->parent()).source;
    return source ? TemplatePart{source, slotOfItem(*item)} : TemplatePart();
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
    // Of several releases, each unfolds into its own structure.
    addReleases(*item);
    if (item->childCount() > 0)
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
