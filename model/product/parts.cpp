#include "model/product/parts.h"

#include "model/metamodel/meaning.h"
#include "model/product/vocabulary.h"

namespace nacre::product {

QList<ProductPart> partsOf(const Source& source, const Element& container)
{
    QList<ProductPart> parts;
    for (const Element& child : container.children()) {
        const Node& node = child.node;
        if (!node.is(Class::Entity)) {
            parts += partsOf(source, child);
            continue;
        }
        const QString name = textIn(node.list(Attr::DisplayName), source.display.language);
        parts.append({child, name.isEmpty() ? node.text(Attr::IdShort) : name,
                      node.text(Attr::GlobalAssetId), find(child, "part/count"),
                      partsOf(source, child)});
    }
    return parts;
}

} // namespace nacre::product
