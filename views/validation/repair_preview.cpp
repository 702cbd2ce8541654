#include "views/validation/repair_preview.h"

#include "model/base/tr.h"
#include "views/validation/place_delegate.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QAbstractTableModel>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>

namespace nacre {
namespace {

class RepairTable final : public QAbstractTableModel
{
public:
    explicit RepairTable(QList<Repair> repairs) : m_repairs(std::move(repairs)) {}

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_repairs.size());
    }

    int columnCount(const QModelIndex&) const override { return 3; }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
            return {};
        const Repair& repair = m_repairs[index.row()];
        const QString text = QStringList{repair.place, repair.problem, repair.fix}[index.column()];
        return role == Qt::DisplayRole ? oneLine(text) : plainToolTip(text);
    }

    QVariant headerData(int section, Qt::Orientation, int role) const override
    {
        const QStringList titles{Tr::tr("Place"), Tr::tr("Problem"), Tr::tr("Change")};
        return role == Qt::DisplayRole ? titles.value(section) : QVariant();
    }

private:
    QList<Repair> m_repairs;
};

} // namespace

bool confirmRepairs(QWidget* parent, const QString& title, const QString& introduction,
                    const QList<Repair>& repairs)
{
    RepairTable table(repairs);
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    QTreeView* view = flatView(Tr::tr("Changes"), &table);
    view->setFrameShape(QFrame::StyledPanel);
    view->header()->setSectionResizeMode(QHeaderView::Interactive);
    view->setItemDelegateForColumn(0, new PlaceDelegate(view));
    const int character = view->fontMetrics().averageCharWidth();
    view->setColumnWidth(0, character * 34);
    view->setColumnWidth(1, character * 86);
    const QString count =
        Tr::tr("Changes to make: %L1. One Undo takes them all back.").arg(repairs.size());
    layOutDialog(dialog, (introduction + "\n\n" + count).trimmed(), view,
                 dialogButtons(&dialog, Tr::tr("Apply")));
    resizeInText(dialog, 164, 31);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace nacre
