#pragma once

#include "model/metamodel/node.h"
#include "model/metamodel/xs_value.h"

// What a wrong text was probably meant to be.

namespace nacre {

/// The valid values that `text` can be read as: none, one, or several if it is ambiguous.
QStringList interpretationsOf(const QString& text, const xs::Type& type);
/// False for “2.500” as an integer too: only 2500 fits, but it may be the type that is wrong.
bool hasOneInterpretation(const QString& text, const xs::Type& type);

struct Quantity {
    QString number;
    QString unit;
};

/// For a text such as “48 V”, whose number has one interpretation of that type.
std::optional<Quantity> quantityOf(const QString& text, const xs::Type& type);
/// The narrowest usual type that holds the values of the node as they are, and says no more than
/// its present type: a number stays a number, and a time a time.
QString typeHolding(const Node& typed);

/// The literal that differs only in case, spacing or prefix, or is an older name. Else empty.
QString nearestLiteral(const QString& text, TextType type, Version version);
/// "de-DE" for "de_DE", "en" for "en?". Empty if the text holds no tag.
QString nearestLanguageTag(const QString& text);
/// With the characters escaped that a URI must not hold.
QString asUriReference(const QString& text);
/// At most `length` characters.
QString shortened(const QString& text, qsizetype length);
QString withoutIllegalCharacters(const QString& text);

} // namespace nacre
