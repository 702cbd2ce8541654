#pragma once

#include "model/dictionaries/library.h"
#include "model/editing/transaction.h"

namespace nacre::dictionaries {

/// A concept that a document names but does not hold, and that a dictionary has.
struct LackingConcept {
    QString id; ///< As the document spells it.
    Entry entry;

    /// Its name and unit, and where these come from.
    QString description(const QString& language) const;
};

/// Those of the elements at and below `place`. One is left out if it would override a different
/// unit that an element states itself. It comes without its value list if the document words a
/// value another way, which that list would make an error.
QList<LackingConcept> lackingConcepts(const Resolver& document, const Library& library,
                                      const Path& place = {});
void addLackingConcepts(Transaction& change, const QList<LackingConcept>& lacking);

} // namespace nacre::dictionaries
