#pragma once

#include "model/authoring/author.h"

// Maker, designation and order code stand on the nameplate and in the technical data.

namespace nacre::authoring {

/// Sets a fact, such as "fact/order-code", wherever the shell's submodels state it. The nameplate
/// gets the element if it lacks it. An empty text changes nothing. False if no element takes it.
bool setFact(Transaction& change, const Path& shell, const QString& term, const QString& text,
             const Author& author);

/// Sets a value whose translations, if it changes, would still say the old thing. They go.
void replaceValue(Transaction& change, const Path& element, const QString& text,
                  const DisplayOptions& display);

/// A fact that the submodels of a shell state in different ways, or that only some have filled in.
struct Disagreement {
    QString term;
    QStringList texts; ///< The nameplate's comes first.
};

QList<Disagreement> disagreementsIn(const product::Source& source, const Path& shell);

} // namespace nacre::authoring
