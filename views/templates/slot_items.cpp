#include "views/templates/slot_items.h"

#include "model/base/tr.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace nacre {
namespace {

void addChecklistItems(QTreeWidgetItem* parent, const QList<const Slot*>& offered,
                       const QString& language, bool areOptional)
{
    for (const Slot* slot : offered) {
        QTreeWidgetItem* item = addSlotItem(parent, *slot, language);
        const bool isFixed = slot->isRequired() && slot->eitherOr.isEmpty() && !areOptional;
        const bool hasTickedParent = !slotOfItem(*parent) || parent->checkState(0) == Qt::Checked;
        item->setFlags(item->flags().setFlag(Qt::ItemIsUserCheckable, !isFixed));
        item->setCheckState(0, isFixed && hasTickedParent ? Qt::Checked : Qt::Unchecked);
        if (!slot->isRecursive && !slot->isFree)
            addChecklistItems(item, slot->children, language, false);
        item->setExpanded(item->checkState(0) == Qt::Checked);
    }
}

/// An element needs its container, and a container brings its required elements.
void spreadTick(QTreeWidgetItem* item)
{
    const Qt::CheckState state = item->checkState(0);
    if (state == Qt::Checked && item->parent())
        item->parent()->setCheckState(0, state);
    for (int row = 0; row < item->childCount(); ++row) {
        QTreeWidgetItem* child = item->child(row);
        if (state == Qt::Unchecked || !child->flags().testFlag(Qt::ItemIsUserCheckable))
            child->setCheckState(0, state);
    }
}

} // namespace

QTreeWidgetItem* addSlotItem(QTreeWidgetItem* parent, const Slot& slot, const QString& language)
{
    auto* item =
        new QTreeWidgetItem(parent, {oneLine(slot.label(language)), slot.cardinality.label()});
    item->setIcon(0, iconOf(slot.type()));
    item->setForeground(1, parent->treeWidget()->palette().placeholderText());
    item->setToolTip(
        0, plainToolTip(QStringList{slot.name, slot.help(language)}.join('\n').trimmed()));
    attachSlot(*item, slot);
    return item;
}

void attachSlot(QTreeWidgetItem& item, const Slot& slot)
{
    item.setData(0, Qt::UserRole,
                 QVariant::fromValue(const_cast<void*>(static_cast<const void*>(&slot))));
}

const Slot* slotOfItem(const QTreeWidgetItem& item)
{
    return static_cast<const Slot*>(item.data(0, Qt::UserRole).value<void*>());
}

std::optional<SlotChoice> chooseSlots(QWidget* parent, const QString& title,
                                      const QList<const Slot*>& offered, const QString& language,
                                      bool offeredAreOptional)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Elements of %1").arg(oneLine(title)));
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(Tr::tr("Elements of the template"));
    tree->setColumnCount(2);
    tree->setHeaderHidden(true);
    tree->header()->setStretchLastSection(false);
    tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    tree->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    addChecklistItems(tree->invisibleRootItem(), offered, language, offeredAreOptional);
    QObject::connect(tree, &QTreeWidget::itemChanged, spreadTick);

    QDialogButtonBox* buttons = dialogButtons(&dialog, Tr::tr("Add"));
    QPushButton* tickAll = buttons->addButton(Tr::tr("Tick All"), QDialogButtonBox::ResetRole);
    tickAll->setAutoDefault(false);
    QObject::connect(tickAll, &QPushButton::clicked, tree, [tree] {
        for (QTreeWidgetItemIterator each(tree); *each; ++each) {
            if (!slotOfItem(**each)->isFree)
                (*each)->setCheckState(0, Qt::Checked);
        }
    });
    const auto offerAdding = [tree, buttons, offeredAreOptional] {
        buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(!offeredAreOptional
                         || *QTreeWidgetItemIterator(tree, QTreeWidgetItemIterator::Checked));
    };
    QObject::connect(tree, &QTreeWidget::itemChanged, buttons, offerAdding);
    offerAdding();
    layOutDialog(dialog, Tr::tr("Tick what to add. The rest can follow at any time."), tree,
                 buttons);
    resizeInText(dialog, 94, 37);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    SlotChoice chosen;
    for (QTreeWidgetItemIterator each(tree, QTreeWidgetItemIterator::Checked); *each; ++each)
        chosen.insert(slotOfItem(**each));
    return chosen;
}

} // namespace nacre
