#include "views/actions/units.h"

#include "model/authoring/concepts.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "views/widgets/banner.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

namespace nacre {
namespace {

void offerUnitForAll(OpenDocument& open, const authoring::Parting& parting, const Path& element,
                     const QString& unit)
{
    auto* banner =
        new Banner(Tone::Neutral,
                   Tr::tr("“%1” now has a concept of its own, so that these keep their unit: %2.")
                       .arg(oneLine(titleAt(open.environment(), element), 60),
                            namesOfUsers(open.environment(), parting.others)));
    const std::optional<Path> shared =
        open.document().resolver().find(parting.formerId, Class::ConceptDescription);
    if (shared && !authoring::isStandardId(parting.formerId))
        banner->addButton(Tr::tr("Change It for All"), [&open, shared, element, unit] {
            open.document().undoStack().undo();
            open.document().perform(Tr::tr("Change the unit for all"), [&](Transaction& change) {
                authoring::setConceptUnit(change, *shared, unit);
                change.focusOn(element);
            });
        });
    banner->addCloseButton();
    // The offer takes back the last step, so it goes with the next.
    QObject::connect(&open.document(), &Document::changed, banner, [banner] { retire(banner); });
    open.addBanner(banner);
}

} // namespace

void changeUnit(OpenDocument& open, const Path& element, const QString& unit)
{
    authoring::Parting parting;
    open.document().perform(
        Tr::tr("Change the unit of %1").arg(titleAt(open.environment(), element)),
        [&](Transaction& change) {
            parting =
                authoring::setUnit(change, element, unit, {{}, open.display(), preferences::ids()});
        });
    if (!parting.others.isEmpty())
        offerUnitForAll(open, parting, element, unit);
    else if (!parting.formerId.isEmpty())
        open.say(Tr::tr("Others define %1, so this value now has a concept of its own.")
                     .arg(oneLine(parting.formerId, 80)));
}

QString namesOfUsers(const Node& environment, const QList<Path>& users)
{
    constexpr qsizetype mostNamed = 3;
    QStringList names;
    for (const Path& user : users.mid(0, mostNamed)) {
        const QString path = idShortPathOf(environment, user);
        names.append(oneLine(
            path.count('/') > 1 ? path.section('/', 0, 0) + "/…/" + path.section('/', -1) : path,
            80));
    }
    const QString list = names.join(", ");
    return users.size() > mostNamed
               ? list + ' ' + Tr::tr("and %1 more").arg(users.size() - mostNamed)
               : list;
}

} // namespace nacre
