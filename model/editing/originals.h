#pragma once

#include "model/metamodel/node.h"

// What Nacre replaces or removes on its own is kept in an extension "original:FIELD".

namespace nacre {

constexpr QStringView originalPrefix = u"original:";

/// A plain text as it is, and all else as JSON of the shape that it had.
QString originalText(const Value& content);
/// An extension for `referable`, under a name that none of its others has.
Node originalExtension(const Node& referable, const QString& field, const Value& content);
Node withOriginal(const Node& referable, const QString& field, const Value& content);
/// Whether `text` was replaced in that field.
bool hasOriginal(const Node& referable, Attr field, const QString& text);

/// Keeps a name that cannot stay the idShort: as display name, or else as an original.
Node withFormerName(const Node& referable, const QString& name);

} // namespace nacre
