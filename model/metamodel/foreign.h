#pragma once

#include "model/metamodel/node.h"

// What a file holds beyond the metamodel travels with the node that it was found on:
//  - Attr::Foreign lists members that the class lacks, or that have the wrong shape. They are
//    written back. An item of an unknown class stays in its list, as a Class::Foreign node.
//  - Attr::Misspellings lists misspellings that the reader understood. Writing corrects them.

namespace nacre {

enum class ForeignKind : std::uint8_t {
    Text,
    Literal,   ///< A JSON number, boolean or null, by its spelling.
    Object,    ///< Its members are in Attr::Foreign; XML may add loose text as Attr::Value.
    Array,     ///< Its items are in Attr::Foreign.
    Attribute, ///< Of an XML element.
};

/// A piece of JSON or XML. Attr::Source holds its XML namespace if that is not the payload's.
Node makeForeign(ForeignKind kind, const QString& name, const QString& text,
                 const NodeList& children = {});
ForeignKind foreignKindOf(const Node& foreign);

enum class MisspellingKind : std::uint8_t {
    Null,             ///< JSON null for a member or an item.
    LiteralForText,   ///< A JSON number or boolean where text is due.
    TextForBoolean,   ///< Anything but true or false where JSON wants one of them.
    MissingModelType, ///< Where the place or the members allow only one class.
    WrongItemTag,     ///< In an XML list that allows only one class.
    OutOfOrder,       ///< The XML schema wants the member earlier, or only once.
};

/// `name` is the member that was misspelled.
Node makeMisspelling(MisspellingKind kind, const QString& name);
MisspellingKind misspellingKindOf(const Node& misspelling);

} // namespace nacre
