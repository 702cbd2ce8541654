#include "model/editing/dependencies.h"

#include "model/metamodel/traversal.h"

#include <QSet>

namespace nacre {

NodeList conceptsUsedBy(const NodeList& nodes, const Resolver& resolver)
{
    QSet<QString> seen;
    NodeList found = nodes;
    for (const Node& node : nodes) {
        if (node.is(Class::ConceptDescription))
            seen.insert(node.text(Attr::Id));
    }
    for (qsizetype next = 0; next < found.size(); ++next) {
        forEachNode(Node(found[next]), [&](const Path&, const Node& node) {
            if (node.type() != Class::Reference)
                return;
            const std::optional<Path> path =
                resolver.find(firstKeyValue(node), Class::ConceptDescription);
            const Node target = path ? resolver.environment().at(*path) : Node();
            if (target.is(Class::ConceptDescription) && !seen.contains(target.text(Attr::Id))) {
                seen.insert(target.text(Attr::Id));
                found.append(target);
            }
        });
    }
    return found.mid(nodes.size());
}

QList<Attachment> attachmentsUsedBy(const NodeList& nodes, const Package& package)
{
    QMap<QString, Attachment> used;
    for (const Node& root : nodes) {
        forEachNode(root, [&](const Path&, const Node& node) {
            const std::optional<Attr> attr = fileAttributeOf(node);
            if (const Attachment* file = attr ? package.findByValue(node.text(*attr)) : nullptr)
                used.insert(file->part.name, *file);
        });
    }
    return used.values();
}

std::optional<Attr> fileAttributeOf(const Node& node)
{
    if (node.type() == Class::File)
        return Attr::Value;
    return node.type() == Class::Resource ? std::optional(Attr::Path) : std::nullopt;
}

} // namespace nacre
