#pragma once

#include "model/metamodel/foreign.h"

// An old file is read as a tree of Class::Foreign nodes, in which JSON members, XML elements and
// XML attributes look alike.

namespace nacre::legacy {

inline const QString& nameIn(const Node& old)
{
    return old.text(Attr::Name);
}

inline const NodeList& membersIn(const Node& old)
{
    return old.list(Attr::Foreign);
}

/// The first member with one of these names, or the null node.
Node memberIn(const Node& old, std::initializer_list<QStringView> names);
/// The text directly in the node. Empty for JSON's null, and for the indentation of XML.
QString ownText(const Node& old);
/// Whether a member merely says what kind of text its holder has, or repeats the rest of it, such
/// as a key's `type` and `index`.
bool isBookkeeping(const Node& member, const Node& holder);
/// The texts at and below the node, without the bookkeeping.
QStringList contentOf(const Node& old);
/// The id in an identification, in a whole asset, or in a reference to an asset. May be empty.
QString identifierIn(const Node& old);
/// The class that the node names in its `modelType`, else its XML tag.
QString classNameIn(const Node& old);
/// Everything in the node as indented lines, for people to read. Empty if it holds no text.
QString outlineOf(const Node& old);
/// An object or array as JSON, and anything else by its text.
QString jsonOf(const Node& old);

} // namespace nacre::legacy
