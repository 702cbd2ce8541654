#include "views/editors/shared_dictionaries.h"

#include "views/extension/open_document.h"

#include <QWidget>

namespace nacre {

SharedDictionaries& SharedDictionaries::of(QObject& window)
{
    auto* present = window.findChild<SharedDictionaries*>(QString(), Qt::FindDirectChildrenOnly);
    return present ? *present : *new SharedDictionaries(&window);
}

SharedDictionaries& SharedDictionaries::of(const OpenDocument& open)
{
    return of(*open.widget()->window());
}

void SharedDictionaries::setLibrary(dictionaries::Library library)
{
    m_library = std::move(library);
    emit changed();
}

} // namespace nacre
