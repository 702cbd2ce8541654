#pragma once

#include "model/dictionaries/entry.h"
#include "model/editing/transaction.h"

// Entries as parts of an AAS.

namespace nacre::dictionaries {

/// Each text is cut to `longest` characters.
NodeList langStringsOf(const Texts& texts, Class type, qsizetype longest);
/// Gives the element an idShort and display names.
Node withNames(const Node& element, const Texts& names);
/// The same elements, with idShorts that differ.
NodeList withUniqueNames(NodeList elements);

/// The xs: type of a property's values.
QString valueTypeOf(const Entry& property);
/// Valid even if the dictionary lacks an English name, a definition or a unit.
Node iec61360For(const Entry& entry);
/// `id` is how the document spells it, if that differs from the dictionary.
Node conceptFor(const Entry& entry, const QString& id = {});
/// Without a value. A block is an empty collection.
Node elementFor(const Entry& property);

/// Adds those whose ids the document lacks, in one edit.
void addConcepts(Transaction& change, const NodeList& concepts);

} // namespace nacre::dictionaries
