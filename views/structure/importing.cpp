#include "model/access_rules/rules_part.h"
#include "model/base/tr.h"
#include "model/partner/filtering.h"
#include "views/actions/pasting.h"
#include "views/tree/tick_tree.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>

namespace nacre {
namespace {

QSet<Path> chooseWhatToImport(QWidget* parent, const Node& environment)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Import from a File"));
    auto* tree = new TickTree(environment);
    tree->setAccessibleName(Tr::tr("Shells and submodels"));
    QDialogButtonBox* buttons = dialogButtons(&dialog, Tr::tr("Import"));
    QObject::connect(tree, &TickTree::tickedChanged, &dialog, [&] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!tree->ticked().isEmpty());
    });
    tree->setTickedPaths({});
    layOutDialog(dialog,
                 Tr::tr("Tick what to import, down to single elements. Concepts and attachments "
                        "come along with what uses them."),
                 tree, buttons);
    resizeInText(dialog, 106, 28);
    return dialog.exec() == QDialog::Accepted ? tree->ticked() : QSet<Path>();
}

void importFromFile(MainWindow& window, OpenDocument& open)
{
    const QString path = askForFile(open.widget(), Tr::tr("Import from a File"), documentFilter());
    const QString name = QFileInfo(path).fileName();
    const std::optional<LoadedFile> file = window.readDocument(path);
    if (!file || (file->origin.isEncrypted && !mayTakeEncryptedContent(open)))
        return;
    const QSet<Path> ticked = chooseWhatToImport(open.widget(), file->snapshot.environment);
    if (ticked.isEmpty())
        return;
    Clip clip = clipOfTicked(file->snapshot, ticked);
    clip.keepsIds = true;
    const Destination destination =
        destinationFor(open.environment(), open.current(), clip.nodes.first())
            .value_or(Destination());
    pasteInto(open, Tr::tr("Import from %1").arg(name), clip, destination);
    if (access::rulesPartOf(file->snapshot.package))
        open.say(Tr::tr("%1 suggests access rules. Tools › Access Rules can add them.").arg(name));
}

} // namespace

void installImporting(MainWindow& window)
{
    window.commands().add(
        {"file.import", Tr::tr("&Import from a File…"), Menu::File, 20, {}, "import"},
        [&window](OpenDocument& open) { importFromFile(window, open); });
}

} // namespace nacre
