#include "model/base/tr.h"
#include "views/dictionaries/dictionary_dialog.h"
#include "views/dictionaries/dictionary_manager.h"
#include "views/dictionaries/lacking_concepts.h"
#include "views/templates/shared_library.h"
#include "views/window/main_window.h"

namespace nacre {

void installDictionaries(MainWindow& window)
{
    reloadDictionaries(window);
    // A new document is not in the window yet, so it could not find these itself.
    SharedDictionaries& shared = SharedDictionaries::of(window);
    QObject::connect(&SharedLibrary::of(window), &SharedLibrary::changed, &window,
                     [&window] { reloadDictionaries(window); });
    QObject::connect(&window, &MainWindow::documentOpened, &window, [&shared](OpenDocument& open) {
        open.addAdvisor(makeDictionaryAdvisor(open, shared));
    });
    window.hooks().pageSections.emplace_back([&shared](OpenDocument& open, const Path& path) {
        return makeLackingConceptsSection(open, path, shared);
    });
    Commands& commands = window.commands();
    commands.add(
        {"dictionaries.insert", Tr::tr("From a Dictionary…"), Menu::Insert, 0, {}, "search"},
        insertFromDictionary);
    commands.add({"dictionaries.manage", Tr::tr("Dictionaries…"), Menu::Tools, 35},
                 [&window] { manageDictionaries(window, &window); });
    commands.add(
        {"dictionaries.complete", Tr::tr("Add Concepts from Dictionaries…"), Menu::Tools, 35},
        offerLackingConcepts);
}

} // namespace nacre
