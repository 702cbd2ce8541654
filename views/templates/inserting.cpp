#include "views/templates/inserting.h"

#include "model/authoring/new_product.h"
#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "views/templates/shared_library.h"
#include "views/tree/tree_panel.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/preferences.h"
#include "views/window/document_view.h"
#include "views/window/main_window.h"

namespace nacre {

namespace {

/// The shell that the entry is shown below, or else the entry.
Path placeOfShell(const SelectedItem& selected)
{
    return selected.link.isEmpty() ? selected.path : selected.link.first(1);
}

} // namespace

TemplateMimeData::TemplateMimeData(TemplatePart dragged) : part(std::move(dragged))
{
    setData("application/x-nacre-template", part.source->name().toUtf8());
}

void insertPart(OpenDocument& open, const Destination& destination, const TemplatePart& part,
                const SlotChoice& chosen)
{
    if (const std::optional<Failure>& failure = part.source->failure()) {
        showFailure(open.widget(), Tr::tr("The template cannot be read."), *failure);
        return;
    }
    const InstantiationOptions options{preferences::ids(),
                                       [&](const Slot& slot) { return chosen.contains(&slot); }};
    Path added;
    const auto insert = [&](Transaction& change) {
        added = part.slot == &part.source->root()
                    ? authoring::addSubmodel(change, destination, part.source, authorFor(open),
                                             options.wants)
                    : instantiate(change, destination, part, options);
    };
    open.document().perform(Tr::tr("Add %1").arg(part.slot->label(open.display().language)),
                            insert);
    // The user names an element of their own, as after any other Add.
    if (part.slot->isFree && open.at(added).has(Attr::IdShort)) {
        open.reveal(added);
        MainWindow::of(open).currentView()->tree().startRenaming();
    }
}

void insertAtSelection(MainWindow& window, const TemplatePart& part, const SlotChoice& chosen)
{
    const bool isWhole = part.slot == &part.source->root();
    if (!window.current() && isWhole)
        window.addDocument({newDocument(preferences::ids())});
    OpenDocument* open = window.current();
    std::optional<Destination> destination;
    if (open && isWhole)
        destination = {placeOfShell(open->current())};
    else if (open)
        destination = destinationFor(open->environment(), open->current(), instanceOf(*part.slot));
    if (!destination) {
        showInformation(&window, Tr::tr("This is only a part of a template."),
                        Tr::tr("Select a submodel or a collection to put it into."));
        return;
    }
    open->widget()->setFocus();
    insertPart(*open, *destination, part, chosen);
}

void insertSet(MainWindow& window, const QString& title, const QList<TemplatePtr>& members)
{
    OpenDocument& open = window.current() ? *window.current()
                                          : window.addDocument({newDocument(preferences::ids())});
    const Path place = placeOfShell(open.current());
    open.document().perform(Tr::tr("Add %1").arg(title), [&](Transaction& change) {
        for (const TemplatePtr& member : members)
            authoring::addSubmodel(change, {place}, member, authorFor(open));
    });
}

void acceptTemplateDrops(MainWindow& window)
{
    const auto accepts = [](const Drop& drop) {
        const auto* data = qobject_cast<const TemplateMimeData*>(&drop.data);
        return data
               && (data->part.slot == &data->part.source->root()
                   || (drop.target
                       && canHold(drop.target->at(drop.destination.container),
                                  instanceOf(*data->part.slot))));
    };
    const auto perform = [&window](const Drop& drop) {
        const TemplatePart part = static_cast<const TemplateMimeData&>(drop.data).part;
        if (drop.target)
            insertPart(*drop.target, drop.destination, part);
        else
            insertAtSelection(window, part);
    };
    window.hooks().drops.push_back({DropPriority::OwnContent, accepts, perform});
}

} // namespace nacre
