#include "model/base/tr.h"
#include "model/editing/actions/clip.h"
#include "model/editing/naming.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/actions/pasting.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QListWidget>
#include <QPushButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace nacre {
namespace {

QList<SelectedItem> chooseIdentifiables(QWidget* parent, const Node& environment)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Import from a File"));
    auto* list = new QListWidget;
    list->setIconSize({16, 16});
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setAccessibleName(Tr::tr("Shells and submodels"));
    QList<SelectedItem> selectedItems;
    for (const Attr attr : {Attr::AssetAdministrationShells, Attr::Submodels}) {
        for (Step step{attr, 0}; const Node& node = environment.at(step); ++step.index) {
            auto* item = new QListWidgetItem(
                iconOf(node.type()), oneLine(titleOf(node) + "  –  " + node.text(Attr::Id)), list);
            item->setCheckState(Qt::Unchecked);
            selectedItems.append({{step}});
        }
    }
    QDialogButtonBox* buttons = dialogButtons(&dialog, Tr::tr("Import"));
    QList<SelectedItem> chosen;
    const auto collect = [&] {
        chosen.clear();
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked)
                chosen.append(selectedItems[row]);
        }
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!chosen.isEmpty());
    };
    collect();
    QObject::connect(list, &QListWidget::itemChanged, &dialog, collect);
    layOutDialog(dialog,
                 Tr::tr("Tick what to import. A shell brings its submodels along, "
                        "and both bring their concepts and attachments."),
                 list, buttons);
    resizeInText(dialog, 106, 28);
    return dialog.exec() == QDialog::Accepted ? chosen : QList<SelectedItem>();
}

void importFromFile(MainWindow& window, OpenDocument& open)
{
    const QString path = askForFile(open.widget(), Tr::tr("Import from a File"), documentFilter());
    const QString name = QFileInfo(path).fileName();
    const std::optional<LoadedFile> file = window.readDocument(path);
    if (!file || (file->origin.isEncrypted && !mayTakeEncryptedContent(open)))
        return;
    Clip clip =
        clipOf(file->snapshot, chooseIdentifiables(open.widget(), file->snapshot.environment));
    if (clip.nodes.isEmpty())
        return;
    clip.keepsIds = true;
    const Destination destination =
        destinationFor(open.environment(), open.current(), clip.nodes.first())
            .value_or(Destination());
    pasteInto(open, Tr::tr("Import from %1").arg(name), clip, destination);
}

} // namespace

void installImporting(MainWindow& window)
{
    window.commands().add(
        {"file.import", Tr::tr("&Import from a File…"), Menu::File, 20, {}, "import"},
        [&window](OpenDocument& open) { importFromFile(window, open); });
}

} // namespace nacre
