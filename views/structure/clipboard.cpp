#include "model/base/tr.h"
#include "model/document/actions/restructuring.h"
#include "views/common/clip_mime_data.h"
#include "views/common/preferences.h"
#include "views/structure/pasting.h"
#include "views/structure/selection_text.h"
#include "views/window/main_window.h"

#include <QApplication>
#include <QClipboard>

namespace nacre {

namespace {

void moveWithin(OpenDocument& open, const QList<Entry>& entries, const Spot& spot)
{
    open.document().perform(Tr::tr("Move %1").arg(nameOfEntries(open, entries)),
                            [&](Transaction& change) { moveEntries(change, entries, spot); });
}

void pasteClip(OpenDocument& open, const Clip& clip, const Spot& spot)
{
    const QString name = clip.nodes.size() == 1 ? titleOf(clip.nodes.first())
                                                : Tr::tr("%1 entries").arg(clip.nodes.size());
    pasteInto(open, Tr::tr("Paste %1").arg(name), clip, spot);
}

/// What was cut stays in place until it is pasted, so that references to it can follow.
void finishCut(OpenDocument& open, const ClipMimeData& cut, const Spot& spot)
{
    OpenDocument& source = *cut.source();
    const QList<Entry> entries = cut.entries();
    if (&source == &open && !canMove(open.environment(), entries, spot)) {
        open.say(Tr::tr("Something cannot be moved into itself."));
        return;
    }
    if (&source == &open) {
        moveWithin(open, entries, spot);
    } else {
        Clip clip = clipOf(source.document().snapshot(), entries);
        clip.keepsIds = true;
        pasteClip(open, clip, spot);
        source.document().perform(Tr::tr("Cut %1").arg(nameOfEntries(source, entries)),
                                  [&](Transaction& change) { deleteEntries(change, entries); });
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
    const std::optional<Spot> spot =
        isOnItself ? spotAfter(open.current())
                   : spotFor(open.environment(), open.current(), clip->nodes.first());
    const bool isWhole = std::ranges::all_of(
        clip->nodes, [](const Node& node) { return node.is(Class::Identifiable); });
    if (!spot || (!isWhole && !canHoldAll(open.at(spot->container), clip->nodes)))
        open.say(Tr::tr("This place cannot hold that (%1). Select one that can.")
                     .arg(labelOf(clip->nodes.first().type())));
    else if (own && own->isCut() && !own->entries().isEmpty())
        finishCut(open, *own, *spot);
    else
        pasteClip(open, *clip, *spot);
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
        return canMove(drop.target->environment(), ClipMimeData::cast(&drop.data)->entries(),
                       drop.spot);
    const std::optional<Clip> clip = ClipMimeData::clipIn(drop.data);
    return clip && canHoldAll(drop.target->at(drop.spot.container), clip->nodes);
}

void dropClip(const Drop& drop)
{
    if (isMove(drop))
        moveWithin(*drop.target, ClipMimeData::cast(&drop.data)->entries(), drop.spot);
    else if (mayTake(*drop.target, &drop.data))
        pasteClip(*drop.target, *ClipMimeData::clipIn(drop.data), drop.spot);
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
            const QList<Entry> entries = open.selection();
            open.performAsJob(Tr::tr("Duplicate %1").arg(nameOfEntries(open, entries)),
                              [&, ids = preferences::ids()](Transaction& change) {
                                  duplicate(change, entries, ids);
                              });
        },
        hasSelection);
    window.hooks().drops.push_back({acceptsClip, dropClip});
}

} // namespace nacre
