#include "views/templates/shared_library.h"

#include "model/built_in_templates.h"
#include "views/extension/open_document.h"
#include "views/widgets/preferences.h"

#include <QWidget>

namespace nacre {

SharedLibrary::SharedLibrary(QObject& window)
    : QObject(&window), m_library(withAllGuides(usersLibrary()))
{}

SharedLibrary& SharedLibrary::of(QObject& window)
{
    auto* present = window.findChild<SharedLibrary*>(QString(), Qt::FindDirectChildrenOnly);
    return present ? *present : *new SharedLibrary(window);
}

void SharedLibrary::reload()
{
    m_library = withAllGuides(usersLibrary());
    emit changed();
}

authoring::Author authorFor(QObject& window, const DisplayOptions& display)
{
    return {SharedLibrary::of(window).library(), display, preferences::ids()};
}

authoring::Author authorFor(const OpenDocument& open)
{
    return authorFor(*open.widget()->window(), open.display());
}

} // namespace nacre
