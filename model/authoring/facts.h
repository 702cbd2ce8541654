#pragma once

#include "model/authoring/author.h"
#include "model/editing/actions/attaching.h"

// Maker, designation, order code and a few more stand on the nameplate and in other submodels.

namespace nacre::authoring {

/// Sets a fact, such as "fact/order-code", wherever the shell's submodels state it. The nameplate
/// gets the element if it lacks it. An empty text changes nothing. False if no element takes it.
bool setFact(Transaction& change, const Path& shell, const QString& term, const QString& text,
             const Author& author);

/// Sets a value whose translations, if it changes, would still say the old thing. They go.
void replaceValue(Transaction& change, const Path& element, const QString& text,
                  const DisplayOptions& display);

/// Into the nameplate of the product at `place`, or else its technical data. False if neither has
/// or allows a logo.
bool setLogo(Transaction& change, const Path& place, const LocalFile& file, const Author& author);
/// Call after a value has been edited. If it is a fact on the nameplate, it goes to the other
/// submodels that had none or the same. Gives whether there were such.
bool shareFact(Transaction& change, const product::Source& before, const Path& element);
/// Gives the submodel's empty facts the values that the rest of its product states.
void fillKnownFacts(Transaction& change, const Path& submodel, const Author& author);

/// The elements in which the product states a fact, that of the nameplate first.
QList<product::Element> statementsOf(const product::Product& product, const QString& term);
/// The shared fact that the element states for its product, such as "fact/order-code"; else empty.
QString sharedFactAt(const product::Source& source, const Path& element);

/// A fact that the submodels of a shell state in different ways, or that only some have filled in.
struct Disagreement {
    QString term;
    QStringList texts; ///< The nameplate's comes first.
};

QList<Disagreement> disagreementsIn(const product::Source& source, const Path& shell);

} // namespace nacre::authoring
