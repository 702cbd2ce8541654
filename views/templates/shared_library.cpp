#include "views/templates/shared_library.h"

#include "model/built_in_templates.h"

namespace nacre {

SharedLibrary::SharedLibrary(QObject& window)
    : QObject(&window), m_library(withOlderVersions(usersLibrary()))
{}

SharedLibrary& SharedLibrary::of(QObject& window)
{
    auto* present = window.findChild<SharedLibrary*>(QString(), Qt::FindDirectChildrenOnly);
    return present ? *present : *new SharedLibrary(window);
}

void SharedLibrary::reload()
{
    m_library = withOlderVersions(usersLibrary());
    emit changed();
}

} // namespace nacre
