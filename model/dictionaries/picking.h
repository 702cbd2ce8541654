#pragma once

#include "model/authoring/author.h"
#include "model/dictionaries/library.h"

// What a document gets when the user picks something from a dictionary.

namespace nacre::dictionaries {

/// Sets the element's semanticId and adds the concept. A property without a value, or with one
/// that fits, also gets the value type.
void giveMeaning(Transaction& change, const Path& element, const Entry& property);

/// Adds an element and its concept to a submodel or a collection. In a technical data submodel it
/// goes among the values. `typed` is its value as people type it. It is refused if it does not fit
/// the type, the unit or the value list, since Nacre converts nothing.
Result<Path> addProperty(Transaction& change, const Path& container, const Entry& property,
                         const QString& typed, const Library& library,
                         const authoring::Author& author);

/// As far as the dictionaries have them.
QList<Entry> propertiesOf(const Entry& productClass, const Library& library);

struct Classification {
    QString system;
    QString release;
    QString classId;
    QString code;
    Texts names = {};
};

/// Into a technical data submodel of the newest template.
void addClassification(Transaction& change, const Path& submodel, const Classification& stated,
                       const authoring::Author& author);
/// Gives the shell a new technical data submodel, with the class and these of its properties.
Path addClass(Transaction& change, const Path& shell, const Entry& productClass,
              const QList<Entry>& properties, const Library& library,
              const authoring::Author& author);

/// A template's instance with values for the elements of these idShorts. An empty text is left out.
Node withValues(const Node& instance, const QHash<QString, Value>& values);

} // namespace nacre::dictionaries
