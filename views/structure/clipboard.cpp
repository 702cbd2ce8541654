#include "model/base/tr.h"
#include "model/editing/actions/restructuring.h"
#include "views/actions/pasting.h"
#include "views/actions/selection_text.h"
#include "views/extension/clip_mime_data.h"
#include "views/extension/edit_job.h"
#include "views/widgets/preferences.h"
#include "views/window/main_window.h"

#include <QApplication>
#include <QClipboard>

namespace nacre {

namespace {

void moveWithin(OpenDocument& open, const QList<SelectedItem>& selectedItems,
                const Destination& destination)
{
    open.document().perform(
        Tr::tr("Move %1").arg(nameOfItems(open, selectedItems)),
        [&](Transaction& change) { moveItems(change, selectedItems, destination); });
}

bool pasteClip(OpenDocument& open, const Clip& clip, const Destination& destination)
{
    const QString name = clip.nodes.size() == 1 ? titleOf(clip.nodes.first())
                                                : Tr::tr("%1 entries").arg(clip.nodes.size());
    return pasteInto(open, Tr::tr("Paste %1").arg(name), clip, destination);
}

/// What was cut stays in place until it is pasted, so that references to it can follow.
void finishCut(OpenDocument& open, const ClipMimeData& cut, const Destination& destination)
{
    OpenDocument& source = *cut.source();
    const QList<SelectedItem> selectedItems = cut.selectedItems();
    if (&source == &open && !canMove(open.environment(), selectedItems, destination)) {
        open.say(Tr::tr("Something cannot be moved into itself."));
        return;
    }
    if (&source == &open) {
        moveWithin(open, selectedItems, destination);
    } else {
        Clip clip = clipOf(source.document().snapshot(), selectedItems);
        clip.keepsIds = true;
        if (!pasteClip(open, clip, destination))
            return;
        source.document().perform(Tr::tr("Cut %1").arg(nameOfItems(source, selectedItems)),
                                  [&](Transaction& change) { deleteItems(change, selectedItems); });
    }
    QApplication::clipboard()->setMimeData(new ClipMimeData(open, open.selection()));
}

bool mayTake(const OpenDocument& open, const QMimeData* data)
{
    const ClipMimeData* own = ClipMimeData::cast(data);
    return !own || !own->isFromEncryptedFile() || mayTakeEncryptedContent(open);
}

void pasteFromClipboard(OpenDocument& open)
{
    // First, since the clipboard may change while the user is asked.
    if (!mayTake(open, QApplication::clipboard()->mimeData()))
        return;
    const QMimeData* data = QApplication::clipboard()->mimeData();
    const std::optional<Clip> clip = data ? ClipMimeData::clipIn(*data) : std::nullopt;
    if (!clip || clip->nodes.isEmpty()) {
        if (!data || !open.hooks().perform({*data, &open, {open.current().path}}))
            open.say(Tr::tr("The clipboard holds no shell, submodel, element or concept."));
        return;
    }
    const ClipMimeData* own = ClipMimeData::cast(data);
    // Copy and paste on the same row means another one beside it, not inside it.
    const bool isOnItself = own && own->holds(open.at(open.current().path));
    const std::optional<Destination> destination =
        isOnItself ? destinationAfter(open.current())
                   : destinationFor(open.environment(), open.current(), clip->nodes.first());
    const bool isWhole = std::ranges::all_of(
        clip->nodes, [](const Node& node) { return node.is(Class::Identifiable); });
    if (!destination || (!isWhole && !canHoldAll(open.at(destination->container), clip->nodes)))
        open.say(Tr::tr("This place cannot hold that (%1). Select one that can.")
                     .arg(labelOf(clip->nodes.first().type())));
    else if (own && own->isCut() && !own->selectedItems().isEmpty())
        finishCut(open, *own, *destination);
    else
        pasteClip(open, *clip, *destination);
}

bool isMove(const Drop& drop)
{
    const ClipMimeData* own = ClipMimeData::cast(&drop.data);
    return own && own->source() == drop.target && drop.action == Qt::MoveAction;
}

bool acceptsClip(const Drop& drop)
{
    if (!drop.target)
        return false;
    if (isMove(drop))
        return canMove(drop.target->environment(), ClipMimeData::cast(&drop.data)->selectedItems(),
                       drop.destination);
    const std::optional<Clip> clip = ClipMimeData::clipIn(drop.data);
    return clip && canHoldAll(drop.target->at(drop.destination.container), clip->nodes);
}

void dropClip(const Drop& drop)
{
    if (isMove(drop))
        moveWithin(*drop.target, ClipMimeData::cast(&drop.data)->selectedItems(), drop.destination);
    else if (mayTake(*drop.target, &drop.data))
        pasteClip(*drop.target, *ClipMimeData::clipIn(drop.data), drop.destination);
}

} // namespace

void installClipboard(MainWindow& window)
{
    Commands& commands = window.commands();
    const auto put = [](bool isCut) {
        return [isCut](OpenDocument& open) {
            QApplication::clipboard()->setMimeData(new ClipMimeData(open, open.selection(), isCut));
        };
    };
    commands.add({"edit.cut", Tr::tr("Cu&t"), Menu::Edit, 10, QKeySequence::Cut, "cut", true},
                 put(true), hasSelection);
    commands.add({"edit.copy", Tr::tr("&Copy"), Menu::Edit, 10, QKeySequence::Copy, "copy", true},
                 put(false), hasSelection);
    commands.add(
        {"edit.paste", Tr::tr("&Paste"), Menu::Edit, 10, QKeySequence::Paste, "paste", true},
        pasteFromClipboard);
    commands.add(
        {"edit.duplicate", Tr::tr("D&uplicate"), Menu::Edit, 10, Qt::CTRL | Qt::Key_D, {}, true},
        [](OpenDocument& open) {
            const QList<SelectedItem> selectedItems = open.selection();
            runEditJob(
                open, Tr::tr("Duplicate %1").arg(nameOfItems(open, selectedItems)),
                [&, ids = preferences::ids()](Transaction& change, const Progress& progress) {
                    duplicate(change, selectedItems, ids, progress);
                });
        },
        hasSelection);
    window.hooks().drops.push_back({DropPriority::OwnContent, acceptsClip, dropClip});
}

} // namespace nacre
