#include "views/aid/mapping_commands.h"

#include "model/base/tr.h"
#include "model/live/mapping_edits.h"
#include "model/metamodel/labels.h"
#include "model/product/joining.h"
#include "views/aid/live_advisor.h"
#include "views/editors/reference_picker.h"
#include "views/extension/clip_mime_data.h"
#include "views/templates/shared_library.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/preferences.h"

namespace nacre {
namespace {

/// Empty unless one datapoint of the target's own document is dragged.
Path draggedDatapoint(const Drop& drop)
{
    const ClipMimeData* clip = ClipMimeData::cast(&drop.data);
    const QList<SelectedItem> items = clip && drop.target && clip->source() == drop.target
                                          ? clip->selectedItems()
                                          : QList<SelectedItem>();
    return items.size() == 1 && live::isDatapointAt(drop.target->environment(), items.first().path)
               ? items.first().path
               : Path();
}

} // namespace

void mapDatapoint(OpenDocument& open, const Path& datapoint, const Path& property)
{
    Transaction change(open.document().snapshot());
    if (const Result<> mapped =
            live::mapDatapoints(change, {{datapoint, property}}, preferences::ids());
        !mapped) {
        showFailure(open.widget(), Tr::tr("Nothing was mapped."), mapped.failure());
        return;
    }
    const QString name = aid::exactNameOf(open.at(datapoint));
    const QString title = titleAt(open.environment(), property);
    const QString doubts = product::joinedFilled(
        {live::doubtAbout(open.at(datapoint), open.at(property), open.document().resolver()),
         LiveAdvisor::of(open).values().mappingOf(property)
             ? Tr::tr("This replaces the property's present mapping.")
             : QString()},
        " ");
    if (!doubts.isEmpty()
        && ask(open.widget(), Tr::tr("Map %1 to %2?").arg(name, title), doubts, {Tr::tr("Map It")})
               != 0)
        return;
    open.document().commit(Tr::tr("Map a datapoint"), change);
    open.say(Tr::tr("%1 now feeds %2. Tools > Go Live shows its value.").arg(name, title));
}

void askWhereToMap(OpenDocument& open, const Path& datapoint)
{
    if (const Node reference = pickReference(open, Attr::Value, {}))
        mapDatapoint(open, datapoint,
                     open.document().resolver().resolve(reference).value_or(datapoint));
}

void mapWholeInterface(OpenDocument& open, const Path& assetInterface)
{
    Transaction change(open.document().snapshot());
    const QString title = Tr::tr("Make a submodel for live values");
    const Result<Path> added =
        runJob(open.widget(), title, [&, author = authorFor(open)](const Progress&) {
            return live::addOperationalData(change, assetInterface, author);
        });
    if (!added) {
        showFailure(open.widget(), Tr::tr("Nothing was mapped."), added.failure());
        return;
    }
    open.document().commit(title, change);
}

DropHandler datapointDrops()
{
    return {DropPriority::ImportFile,
            [](const Drop& drop) {
                return !draggedDatapoint(drop).isEmpty()
                       && drop.target->at(drop.destination.container).is(Class::Property)
                       && !aid::isAidSubmodel(drop.target->at(drop.destination.container.first(1)));
            },
            [](const Drop& drop) {
                mapDatapoint(*drop.target, draggedDatapoint(drop), drop.destination.container);
            }};
}

} // namespace nacre
