#pragma once

#include "model/metamodel/class_table.h"

// What earlier generations called the things that metamodel 3 still has.

namespace nacre::legacy {

/// Null if the class has no place for a member of that name.
const Field* fieldForOldName(Class type, const QString& name);
/// From a `modelType`, an XML tag or a key type.
std::optional<Class> classForOldName(const QString& name);
/// The literal of an enumeration that means the same; empty if there is none.
QString literalFor(TextType type, const QString& old);
/// The nearest xs: type for one that metamodel 3 lacks.
QString widerValueType(const QString& old);

/// XML elements and JSON objects that only surround the items of a list.
bool isWrapper(const QString& name);

} // namespace nacre::legacy
