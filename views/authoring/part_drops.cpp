#include "views/authoring/part_drops.h"

#include "model/authoring/new_parts.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/product/product.h"
#include "views/actions/pasting.h"
#include "views/extension/clip_mime_data.h"
#include "views/extension/product_source.h"
#include "views/templates/shared_library.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/file_drop.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/window/main_window.h"

#include <QMenu>

namespace nacre {
namespace {

void addParts(OpenDocument& open, const Path& place, const NodeList& shells)
{
    Transaction change(open.document().snapshot());
    for (const Node& shell : shells) {
        if (const Result<> added = authoring::addPart(change, place, shell, authorFor(open));
            !added) {
            showFailure(open.widget(), Tr::tr("Nothing was added."), added.failure());
            return;
        }
    }
    open.document().commit(Tr::tr("Add parts"), change);
}

void addPartsFromFiles(OpenDocument& open, const Path& place, const QStringList& paths)
{
    NodeList shells;
    for (const QString& path : paths) {
        const std::optional<LoadedFile> file = MainWindow::of(open).readDocument(path);
        if (!file || (file->origin.isEncrypted && !mayTakeEncryptedContent(open)))
            return;
        const NodeList& own = file->snapshot.environment.list(Attr::AssetAdministrationShells);
        if (own.size() != 1) {
            showFailure(
                open.widget(), Tr::tr("Nothing was added."),
                Failure{
                    Tr::tr("It must hold one shell. Open it, and drag the shell that you mean.")}
                    .inFile(path));
            return;
        }
        shells += own;
    }
    addParts(open, place, shells);
}

/// None unless all that is dragged are shells.
NodeList draggedShells(const QMimeData& data)
{
    const ClipMimeData* clip = ClipMimeData::cast(&data);
    NodeList shells;
    for (const SelectedItem& item :
         clip && clip->source() ? clip->selectedItems() : QList<SelectedItem>()) {
        shells.append(clip->source()->at(item.path));
        if (!shells.last().is(Class::AssetAdministrationShell))
            return {};
    }
    return shells;
}

bool isPartDrop(const Drop& drop)
{
    const QStringList files = drop.files();
    const bool arePackages = !files.isEmpty() && std::ranges::all_of(files, isPackageName);
    return drop.target
           && authoring::takesParts(drop.target->environment(), drop.destination.container)
           && (arePackages || !draggedShells(drop.data).isEmpty());
}

void performPartDrop(const Drop& drop)
{
    if (const NodeList shells = draggedShells(drop.data); shells.isEmpty())
        addPartsFromFiles(*drop.target, drop.destination.container, drop.files());
    else if (!ClipMimeData::cast(&drop.data)->isFromEncryptedFile()
             || mayTakeEncryptedContent(*drop.target))
        addParts(*drop.target, drop.destination.container, shells);
}

void offerParts(OpenDocument& open, const SelectedItem& selected, QMenu& menu)
{
    constexpr qsizetype mostOffered = 30;
    const Path place = selected.path;
    if (!authoring::takesParts(open.environment(), place))
        return;
    QMenu* parts =
        menu.addMenu(iconOf(Class::AssetAdministrationShell), Tr::tr("Part That Has a Shell"));
    const Node owner = product::Product::around(sourceOf(open), place).shell.node;
    for (const OpenDocument* each : MainWindow::of(open).documents()) {
        if (each != &open && each->document().origin().isEncrypted)
            continue;
        for (const Node& shell : each->environment().list(Attr::AssetAdministrationShells)) {
            if (shell.identity() != owner.identity() && parts->actions().size() < mostOffered)
                parts->addAction(plainMenuText(oneLine(titleOf(shell), 60)), &open,
                                 [&open, place, shell] { addParts(open, place, {shell}); });
        }
    }
    parts->addAction(Tr::tr("From Files…"), &open, [&open, place] {
        addPartsFromFiles(open, place,
                          askForFiles(open.widget(), Tr::tr("Add parts"), documentFilter()));
    });
}

} // namespace

void installPartDrops(MainWindow& window)
{
    window.hooks().drops.push_back({DropPriority::ImportFile, isPartDrop, performPartDrop});
    window.hooks().addMenu.emplace_back(offerParts);
}

} // namespace nacre
