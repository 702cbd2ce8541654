#include "views/authoring/concept_users.h"

#include "model/authoring/concepts.h"
#include "model/base/tr.h"
#include "views/actions/units.h"
#include "views/widgets/background.h"
#include "views/widgets/banner.h"

namespace nacre {

QWidget* makeConceptUsers(OpenDocument& open, const Path& path)
{
    if (!open.at(path).is(Class::ConceptDescription))
        return nullptr;
    auto* banner = new Banner(Tone::Warning, {});
    banner->hide();
    const auto refresh = [&open, path, banner] {
        const auto nameUsers = [environment = open.environment(), path] {
            const QList<Path> users =
                authoring::usersOfConcept(environment, environment.at(path).text(Attr::Id));
            return users.size() < 2 ? QString() : namesOfUsers(environment, users);
        };
        computeFor(banner, nameUsers, [banner](const QString& names) {
            banner->setMessage(
                Tone::Warning,
                Tr::tr("A change here holds for all that use this concept: %1. To change one "
                       "alone, type the unit beside its value.")
                    .arg(names));
            banner->setHidden(names.isEmpty());
        });
    };
    QObject::connect(&open, &OpenDocument::refreshed, banner, refresh);
    refresh();
    return banner;
}

} // namespace nacre
