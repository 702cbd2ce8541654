#pragma once

#include "views/editors/shared_dictionaries.h"
#include "views/extension/open_document.h"

// Concepts that a document lacks, shown from the dictionaries.

namespace nacre {

/// Shows the definition below an element's fields, and its unit in the tree.
Advisor* makeDictionaryAdvisor(OpenDocument& open, SharedDictionaries& shared);
/// For the page of a submodel: how many there are, and the way to add them.
QWidget* makeLackingConceptsSection(OpenDocument& open, const Path& path,
                                    SharedDictionaries& shared);
/// Lists those of the whole document, and adds them if the user agrees.
void offerLackingConcepts(OpenDocument& open);

} // namespace nacre
