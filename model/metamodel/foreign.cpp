#include "model/metamodel/foreign.h"

namespace nacre {
namespace {

/// Kinds are held as text like everything else in a node, but never leave the program.
QString encodeKind(auto kind)
{
    return QChar(u'0' + static_cast<int>(kind));
}

template <typename Kind>
Kind decodeKind(const Node& node)
{
    return static_cast<Kind>(node.text(Attr::Kind).toInt());
}

} // namespace

Node makeForeign(ForeignKind kind, const QString& name, const QString& text,
                 const NodeList& children)
{
    return Node(Class::Foreign, {{Attr::Kind, encodeKind(kind)},
                                 {Attr::Name, unlessEmpty(name)},
                                 {Attr::Value, unlessEmpty(text)},
                                 {Attr::Foreign, unlessEmpty(children)}});
}

ForeignKind foreignKindOf(const Node& foreign)
{
    return decodeKind<ForeignKind>(foreign);
}

Node makeMisspelling(MisspellingKind kind, const QString& name)
{
    return Node(Class::Misspelling, {{Attr::Kind, encodeKind(kind)}, {Attr::Name, name}});
}

MisspellingKind misspellingKindOf(const Node& misspelling)
{
    return decodeKind<MisspellingKind>(misspelling);
}

} // namespace nacre
