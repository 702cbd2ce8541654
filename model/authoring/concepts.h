#pragma once

#include "model/authoring/author.h"

// Unit and data type stand in a concept, which several elements may share.

namespace nacre::authoring {

/// The elements whose semanticId is this id.
QList<Path> usersOfConcept(const Node& environment, const QString& id);
/// Whether a dictionary or the IDTA defines what the id means, so that nobody else may.
bool isStandardId(const QString& id);

/// For all who use the concept.
void setConceptUnit(Transaction& change, const Path& description, const QString& unit);

/// What became of the concept that an element had.
struct Parting {
    QString formerId = {};   ///< Empty if the element has kept its concept, or had none.
    QList<Path> others = {}; ///< Those who still use it.
};

/// Changes the unit of this element alone, or of all items of its list. Where others share its
/// concept, or a standard defines that, it gets a concept of its own.
Parting setUnit(Transaction& change, const Path& element, const QString& unit,
                const Author& author);

/// Call after the element, which was `former`, has got another name or display name. A concept that
/// is its alone, and says nothing but that name, gets the new one. The display name of
/// such a value follows its idShort.
void renameConceptAlong(Transaction& change, const Node& former, const Path& element,
                        const QString& language);

/// Call after the type or kind of these elements, or of these lists' items, has changed. A concept
/// that fitted the old type gets the new one, as a copy if others use it too. A standard's stays.
void carryConceptsAlong(Transaction& change, const Node& before, const QList<Path>& elements,
                        const IdGenerator& ids);

} // namespace nacre::authoring
