#pragma once

#include "model/editing/transaction.h"

namespace nacre {

/// A node of another class with all that both classes hold in the same way.
Node recast(const Node& node, Class type);
/// `language` is that of the value.
Node toMultiLanguage(const Node& property, const QString& language);
/// With the text in `language`. The other translations are kept as extensions.
Node toProperty(const Node& multiLanguage, const QString& language);

/// The class that the element can become: Property and multi-language property turn into each
/// other, and so do a list and a collection whose elements are all alike.
std::optional<Class> conversionOf(const Node& environment, const Path& element);
/// `language` is that of a plain value. Other translations are kept as extensions.
void convertElement(Transaction& change, const Path& element, const QString& language);
/// The same for an element that is an item of a list, whose type the caller then sees to.
void convertElementTo(Transaction& change, const Path& element, Class type,
                      const QString& language);

} // namespace nacre
